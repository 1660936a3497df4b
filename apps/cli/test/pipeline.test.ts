import { beforeAll, expect, it } from 'vitest';
import { cellsOf, shopCsv, workspace } from './harness.js';

const { oade, output, start, write, read, files } = workspace();
const SLIPPED = 'id,drink,price,town\nA7,tea,2500,Malmö\nA8,café,8.2,Malmö\nA9,tea,8.4,Malmö\n';

beforeAll(async () => {
  write('shop.csv', shopCsv(600));
  write('slips.csv', SLIPPED);
  await output('fit shop.csv --effort fast -o shop.oade');
});

it('mends a table, logs the changes, and lists the rest', async () => {
  const { status, stdout, stderr } = await oade(
    'clean slips.csv -m shop.oade --key id -o mended.csv --changes log.csv',
  );
  expect([status, String(read('mended.csv'))]).toEqual([0, SLIPPED.replace('2500', '2.5')]);
  expect(String(read('log.csv'))).toBe('row,id,column,old,new,reason\n1,A7,price,2500,2.5,"1,000 times too large"\n');
  expect(cellsOf(stdout).map(([row, id]) => `${row} ${id}`)).toEqual(['row id', '3 A9']);
  expect(stderr).toContain('Mended 1 cell.\n1 cell is still suspect.');
  expect(stderr).not.toContain('2500');
});

it.each([
  ['-o slips.csv', 'destroy the input'],
  ['-o out.csv --changes slips.csv', 'Give --changes another name'],
  ['-o out.csv --changes ./out.csv', 'the same place'],
  ['--changes -', 'the same place'],
  ['-o out.csv --key ID2', 'no column "ID2"'],
])('refuses clean %s before anything is written', async (flags, cause) => {
  const { status, stderr } = await oade(`clean slips.csv -m shop.oade ${flags}`);
  expect([status, stderr, String(read('slips.csv'))]).toEqual([2, expect.stringContaining(cause), SLIPPED]);
  expect(files()).not.toContain('out.csv');
});

it('gates on the suspects, however many are listed, and says why', async () => {
  const [passed, failed] = [
    await oade('check slips.csv -m shop.oade --fail-over 2 --all'),
    await oade('check slips.csv -m shop.oade --fail-over 1 --top 1 --why'),
  ];
  expect([passed.status, failed.status]).toEqual([0, 3]);
  expect(failed.stderr).toContain('2 suspect cells in 3 rows');
  expect(failed.stdout).toMatch(/hint,because\n1,price,2500,.*"2.5: 1,000 times too large",drink is tea\n$/);
});

it('compares, with an exit status, JSON and a page in which text stays text', async () => {
  expect(await output('compare shop.csv shop.csv')).toContain('Nothing that matters');
  write('new.csv', shopCsv(600).replaceAll('Malmö', '<img src=x>'));
  const { status, stdout } = await oade('compare new.csv --model shop.oade --json -o changes.html');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    3,
    {
      ok: false,
      findings: expect.arrayContaining([expect.objectContaining({ kind: 'new-categories', column: 'town' })]),
    },
  ]);
  expect(String(read('changes.html'))).toMatch(/&#60;img src=x&#62;.*<svg/s);
  expect(String(read('changes.html'))).not.toContain('<img');
  expect(await oade('compare new.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('--model') });
});

it("serves the command's answers, and stops cleanly", async () => {
  const server = start('serve -m shop.oade --port 0');
  let url;
  server.child.stdout.on('data', (text) => {
    url ??= /http\S+/.exec(text)[0];
  });
  await server.until('stdout', /http/);
  write('few.csv', shopCsv(30));
  for (const [line, path] of [
    ['impute few.csv', '/impute'],
    ['score few.csv', '/score'],
    ['check few.csv --top 3', '/check?top=3'],
    ['predict few.csv --target price', '/predict?target=price'],
    ['next few.csv --target town', '/next?target=town'],
    ['sample -n 7', '/sample?n=7'],
  ]) {
    const body = path.startsWith('/sample') ? '' : read('few.csv');
    const answer = await fetch(url + path, { method: 'POST', body, headers: { 'content-type': 'text/csv' } });
    expect(await answer.text(), line).toBe(await output(`${line} -m shop.oade`));
  }
  server.child.kill('SIGTERM');
  expect((await server.finished).status).toBe(0);
  expect(await oade('serve -m shop.oade --host 0.0.0.0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a --token'),
  });
});
