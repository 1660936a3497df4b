import { setTimeout as sleep } from 'node:timers/promises';
import { load, readTable, serializeTable } from '@oade/auto';
import { beforeAll, describe, expect, it } from 'vitest';
import { asTerminal, cellsOf, QUICK, shopCsv, workspace } from './harness.js';

const { files, oade, output, path, read, start, write } = workspace();
// More rows than two chunks hold.
const LONG = shopCsv(100_000);
const unfinished = () => files().filter((name) => name.endsWith('.tmp'));
let model;

async function csvOf({ table }) {
  const pieces = [];
  for await (const piece of serializeTable(table)) pieces.push(piece);
  return String(Buffer.concat(pieces));
}

beforeAll(async () => {
  write('shop.csv', shopCsv(200));
  write('long.csv', LONG);
  await output(`fit shop.csv -o shop.oade ${QUICK} --set orders=1`);
  model = await load(path('shop.oade'), { threads: 1 });
});

describe('in chunks', () => {
  it('impute answers before its input ends, as it would for the whole', async () => {
    const { child, finished, until } = start('impute - -m shop.oade');
    child.stdin.write(LONG);
    await until('stdout', /^drink,price,town\n/);
    child.stdin.end();
    const whole = await csvOf(await model.impute(await readTable(path('long.csv'))));
    expect((await finished).stdout === whole).toBe(true);
  });

  it('score gives a row the same value in every chunk', async () => {
    const rows = cellsOf(await output('score long.csv -m shop.oade')).slice(1);
    const first = new Map(rows.toReversed().map((row) => [String(row.slice(0, 3)), row[3]]));
    expect(rows.length).toBe(100_000);
    expect(rows.filter((row) => !(Math.abs(row[3] - first.get(String(row.slice(0, 3)))) < 1e-4))).toEqual([]);
  });

  it('sample draws the rows that one call would', async () => {
    expect((await output('sample -m shop.oade -n 12000')) === (await csvOf(await model.sample(12_000)))).toBe(true);
  });
});

// Windows has neither these signals nor sh.
describe.skipIf(process.platform === 'win32')('when cut short', () => {
  it('ends quietly at a closed pipe', async () => {
    const { child, finished, until } = start('sample -m shop.oade -n 1e12');
    await until('stdout', /price/);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 0, stderr: '' });
  });

  it('still fails a gate at a closed pipe', async () => {
    const { child, finished } = start('check - -m shop.oade --all --fail-over 0');
    child.stdout.destroy();
    child.stdin.end('drink,price,town\nink,3,Ely\n');
    expect((await finished).status).toBe(3);
  });

  it('saves the best model so far at Ctrl-C', async () => {
    const line = `fit shop.csv -o early.oade --json ${QUICK} --set steps=1e9`;
    const { child, finished, until } = start(line, { node: asTerminal('stderr') });
    await until('stderr', /%/);
    child.kill('SIGINT');
    const { status, stdout, stderr } = await finished;
    expect([status, JSON.parse(stdout).stopped]).toEqual([0, 'aborted']);
    expect(stderr).toContain('The best model so far is saved in early.oade');
    expect(cellsOf(await output('sample -m early.oade')).length).toBe(11);
  });

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('keeps the old file at %s', async (signal, status) => {
    write('kept.csv', 'old');
    const { child, finished } = start('sample -m shop.oade -n 1e12 -o kept.csv');
    while (unfinished().length === 0 && child.exitCode === null) await sleep(20);
    child.kill(signal);
    expect((await finished).status).toBe(status);
    expect([String(read('kept.csv')), unfinished()]).toEqual(['old', []]);
  });

  it.each(['sample -m shop.oade -n 5000', `fit shop.csv --no-rules ${QUICK}`])(
    'keeps the old file when %s runs out of room',
    async (line) => {
      write('kept.csv', 'old');
      const { status, stderr } = await oade(`${line} -o kept.csv`, { shell: 'ulimit -f 2; exec "$@"' });
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^oade: Cannot write kept\.csv.*\n$/)]);
      expect([String(read('kept.csv')), unfinished()]).toEqual(['old', []]);
    },
  );

  it('keeps the old file when a late row is ragged', async () => {
    write('kept.csv', 'old');
    const { status, stderr } = await oade('impute - -m shop.oade -o kept.csv', { input: `${LONG}tea,2,Malmö,x,y\n` });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/line 100,?002/i)]);
    expect([String(read('kept.csv')), unfinished()]).toEqual(['old', []]);
  });
});
