import { Random } from '@oade/core';
import { expect, it } from 'vitest';
import { workspace } from './harness.js';

const { output } = workspace();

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
