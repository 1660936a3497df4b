import { Random } from '@oade/core';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { workspace } from './harness.js';

const { oade, output, write } = workspace();

/** More postcodes and towns than a model keeps apart, markers for unknown weights, and one wrong total. */
function parcels(): string {
  const random = new Random(1);
  const lines = Array.from({ length: 2000 }, (_, row) => {
    const [zip, net, tare] = [random.integer(600), 100 + random.integer(800), 10 + random.integer(80)];
    const isKnown = row % 2 === 0;
    return [`Z${zip}`, `town ${zip % 300}`, isKnown ? net : -999, tare, net + tare + Number(row === 0)].join(',');
  });
  return ['zip,town,net,tare,gross', ...lines, ''].join('\n');
}

it('lists the rules of a table, among rare labels and markers too', async () => {
  const input = parcels();
  expect(
    JSON.parse(await output('inspect - --json --kind zip=category --kind town=category', { input })).rules,
  ).toEqual([
    { text: 'gross = net + tare', share: 0.999 },
    { text: 'zip -> town', share: 1 },
  ]);
  expect(await output('inspect -', { input })).toMatch(/Rules.*\n +99\.9% {2}gross = net \+ tare\n/);
  expect(await output('inspect - --ignore tare,zip,gross', { input })).not.toContain('Rules');
});

it('puts declared rules first, or alone under --no-rules', async () => {
  const textsWith = async (flags: string): Promise<string[]> =>
    JSON.parse(await output(`inspect - --json ${flags}`, { input: parcels() })).rules.map(({ text }) => text);
  expect(await textsWith('--rule tare>=10 --ignore zip')).toEqual(['tare>=10', 'gross = net + tare']);
  expect(await textsWith('--rule tare>=10 --rule tare<gross --no-rules')).toEqual(['tare>=10', 'tare<gross']);
  expect(await textsWith('--no-rules')).toEqual([]);
});

it('refuses a bad rule before it trains, and any rule for a saved model', async () => {
  write('parcels.csv', parcels());
  expect(await oade('fit parcels.csv -o m.oade --set steps=100000000 --rule gross=net')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Rule "gross = net" is broken by 1000 of the 1000 rows'),
  });
  await output('fit parcels.csv -o m.oade --family independent');
  for (const line of ['sample --model m.oade', 'inspect m.oade']) {
    expect(await oade(`${line} --rule tare>=10`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--rule'),
    });
  }
  expect(await oade('sample --model m.oade --no-rules')).toMatchObject({ status: 0 });
});

it('shows the rules in a report, as text', async () => {
  const input = parcels().replace('gross', '<u>gross</u>');
  const page = parseHTML(
    await output('report - -o - --family independent --no-rules --rule "<u>gross</u>">tare', { input }),
  );
  const cells = [...page.document.querySelectorAll('#rules td')].map((cell) => cell.textContent);
  expect(cells).toEqual(['"<u>gross</u>">tare', '100%']);
  expect(page.document.querySelectorAll('u')).toHaveLength(0);
});
