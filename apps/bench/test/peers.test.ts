import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test, vi } from 'vitest';
import { imputationLoss } from '../dist/peers/imputation-loss.js';
import { timeRounds } from '../dist/peers/jobs/job.js';
import { largeCsv } from '../dist/peers/large-csv.js';
import { runOade } from '../dist/peers/processes.js';
import { IMPUTE } from '../dist/peers/suites/impute.js';
import { peerTable, runTrial } from '../dist/peers/trial.js';
import { openRunner, temporaryFolder } from './helpers.js';

describe('the imputation loss', () => {
  const kinds = { n: 'number', c: 'category' };
  const tables = { truth: 'n,c\n1,b\n3,"a,"\n6,b\n-2,b\n,b\n', holes: 'n,c\n1,b\n3,"a,"\n,\n,\n,b\n' };

  test('is the mean error relative to the mean or mode, over the cells with a known truth', () => {
    // The mean, 2, errs by 4 and we by 1. The mode, b, never errs, which leaves that column out.
    expect(imputationLoss({ ...tables, filled: 'n,c\n1,b\n3,"a,"\n5,b\n-1,b\n99,b\n' }, kinds)).toBe(0.25);
    // Of the tied modes, "a" is always wrong, and we are wrong half the time.
    const tied = {
      truth: 'c,d\nb,1\na,1\nb,1\nb,1\n',
      holes: 'c,d\nb,1\na,1\n,1\n,1\n',
      filled: 'c,d\nb,1\na,1\na,1\nb,1\n',
    };
    expect(imputationLoss(tied, { c: 'category' })).toBe(0.5);
  });

  test.each([
    ['n,c\n1.0,b\n3,"a,"\n5,b\n-1,b\n0,b\n', 'Row 1, "n" changed'],
    ['n,c\n1,b\n3,"a,"\n5,\n-1,b\n0,b\n', 'Row 3, "c" is not filled'],
    ['n,c\n1,b\n3,"a,"\nNaN,b\n-1,b\n0,b\n', 'Row 3, "n" is not filled'],
    ['n,c\n1,b\n', 'has 1 rows, not 5'],
  ])('refuses %j', (filled, message) => expect(() => imputationLoss({ ...tables, filled }, kinds)).toThrow(message));

  test('has a geometric mean only once every table is done', () => {
    const cells = [8, 1, 1, 1, 1, 1, 1, 1, 1 / 4].map((ours) => ({ figures: { ours, peer: 1 } }));
    expect(IMPUTE.summary([undefined, ...cells]).slice(3, 5)).toEqual([(2 ** (1 / 9)).toFixed(3), '≤ 1.03: missed']);
    expect(IMPUTE.summary([undefined, ...cells.with(3, undefined)])[1]).toBe('not run');
  });
});

test('a trial is measured once, and again when its sizes change', async () => {
  const folder = temporaryFolder();
  const run = vi.fn(async () => ({ figures: { value: 7 } }));
  const [small, large] = [1, 2].map((size) => ({
    name: `${size}`,
    spec: { size },
    run,
    columns: (c) => [`${c.figures.value}`],
  }));
  const suite = { name: 'toy', head: ['Name', 'Value'], trials: [small, large] };
  for (const trial of [small, small]) await runTrial(suite, trial, openRunner(folder).store, { threads: 1 });
  expect(run).toHaveBeenCalledTimes(1);
  expect((await peerTable(suite, openRunner(folder).store)).rows).toEqual([
    ['1', '7'],
    ['2', 'not run'],
  ]);
});

test('rounds are timed by the step, without the first, whatever the steps in a call', async () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const { seconds } = await timeRounds({ steps: 10, rounds: 2 }, async ({ signal, onProgress }) => {
    for (let step = 4; !signal.aborted; step += 4) {
      clock += step === 4 ? 9000 : 2000;
      onProgress({ step, loss: 1 });
    }
  });
  now.mockRestore();
  expect(seconds).toEqual([0.5, 0.5]);
});

test('a generated table has the rows, columns and categories asked for', async () => {
  const rows = parse(readFileSync(await largeCsv(temporaryFolder(), { rows: 1001, columns: 200, categories: 300 })));
  expect([rows.length - 1, rows[0].length, new Set(rows.slice(1).map(([code]) => code)).size]).toEqual([
    1001, 200, 300,
  ]);
});

test("a child's peak memory is its own, not its parent's", async () => {
  const ballast = Buffer.alloc(300e6, 1);
  const { peakBytes } = await runOade(['fit', '--help'], 1);
  expect(peakBytes).toBeGreaterThan(10e6);
  expect(peakBytes).toBeLessThan(ballast.length);
});
