import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { emptyByOtherColumns } from '../dist/studies/tasks/blanks.js';
import { coverageOf } from '../dist/studies/tasks/filling.js';
import { IMPUTE } from '../dist/studies/tasks/impute.js';
import { TASK_STUDIES } from '../dist/studies/tasks/index.js';
import { pooledSlope, simulate, slopeOf, TRUE_SLOPE } from '../dist/studies/tasks/regression.js';
import { readSheet, writeSheet } from '../dist/studies/tasks/sheets.js';
import { halvesOf } from '../dist/studies/tasks/synthesis.js';
import { temporaryFolder } from './helpers.js';

const cellWith = (figures, threads = 2) => ({ figures, threads, cost: { shared: false } });

describe('the summary of impute', () => {
  const peers = {
    baselines: cellWith({ 'chained-linear': 1, missforest: 0.7, xgboost: 0.6 }),
    specialists: cellWith({ 'r-missforest': 0.5, lightgbm: 0.8, 'r-missforest seconds': 10, 'lightgbm seconds': 1 }),
  };
  function cellOf({ name }, threads = 2) {
    const isLetter = name.startsWith('letter');
    const figures = { oade: isLetter ? 0.9 : 0.45, 'oade seconds': isLetter ? 6 : 2, rows: isLetter ? 20_000 : 300 };
    return peers[name.split(', ')[1]] ?? cellWith({ ...figures, coverage: 0.94 }, threads);
  }
  const columnOf = (rows, effort) => rows.map((row) => row[IMPUTE.head.indexOf(`oade, ${effort}`)]);

  test('sets each effort against its own peer', () => {
    const rows = IMPUTE.summary(cellOf);
    const [mean, seconds] = [(0.9 * 2 ** (1 / 18)).toFixed(3), 2 * 3 ** (1 / 18)];
    expect(columnOf(rows, 'fast').slice(0, 4)).toEqual([
      mean,
      '1.800',
      `${seconds.toFixed(2)} s`,
      `÷ LightGBM: ${seconds.toFixed(3)}`,
    ]);
    expect(columnOf(rows, 'normal').slice(3, 5)).toEqual([
      `÷ missForest: ${(seconds / 10).toFixed(3)}`,
      '÷ missForest: 0.600',
    ]);
    expect(columnOf(rows, 'best')[3]).toBe('÷ normal: 1.000');
    expect(rows.at(-1).at(-1)).toBe('94.0%');
  });

  test('plots each timed contestant, and nothing while a table is missing', () => {
    const { points } = IMPUTE.tradeOff(cellOf);
    expect(points.map(({ label, seconds, error }) => [label, seconds.toFixed(2), error.toFixed(3)])).toEqual([
      ['missForest', '10.00', '1.000'],
      ['LightGBM', '1.00', '1.600'],
      ...['fast', 'normal', 'best'].map((effort) => [`oade, ${effort}`, '2.13', '0.935']),
    ]);
    expect(IMPUTE.tradeOff((trial) => (trial.name === 'adult, best' ? undefined : cellOf(trial)))).toBeUndefined();
  });

  test('sums up neither some of the tables, nor times on other threads', () => {
    const partly = IMPUTE.summary((trial) => (trial.name === 'adult, best' ? undefined : cellOf(trial)));
    expect([columnOf(partly, 'best')[0], columnOf(partly, 'fast')[0]]).toEqual([
      'not run',
      expect.stringMatching(/^0\.9/),
    ]);
    const unfair = IMPUTE.summary((trial) => cellOf(trial, 1));
    expect(columnOf(unfair, 'fast')[3]).toContain('other threads');
  });
});

test.each(TASK_STUDIES.filter(({ summary, rows }) => summary || rows))(
  'each row of $name fits its head, whether or not it is run',
  ({ head, rows, summary }) => {
    const ones = cellWith(new Proxy({}, { get: () => 1 }));
    for (const cellOf of [() => undefined, () => ones]) {
      const all = [...(rows?.(cellOf) ?? []), ...(summary?.(cellOf) ?? [])];
      expect(new Set(all.map((row) => row.length))).toEqual(new Set([head.length]));
      expect(all.join()).not.toMatch(/NaN|undefined/);
    }
  },
);

test('coverage counts only the emptied cells of columns with many values', () => {
  const truth = range(60).map((k) => ({ many: `${k}`, few: `${k % 3}` }));
  const holes = truth.map((row, k) => (k < 4 ? { many: '', few: '' } : row));
  const answer = truth.map(() => ({ many_low: '1', many_high: '3', few_low: '9', few_high: '9' }));
  expect(coverageOf({ truth, holes, kinds: { many: 'number', few: 'number' } }, answer)).toEqual({
    coverage: 0.75,
    covered: 4,
  });
});

test('dependent blanks follow a column that stays whole', () => {
  const truth = range(4000).map((k) => ({ a: `${k}`, b: `${k}` }));
  const holes = emptyByOtherColumns(truth, { a: 'number', b: 'number' }, 0);
  const shareOf = (rows, name) => rows.filter((row) => !row[name]).length / rows.length;
  const [whole, emptied] = ['a', 'b'].sort((p, q) => shareOf(holes, p) - shareOf(holes, q));
  expect(shareOf(holes, whole)).toBe(0);
  // The means of 0.9·u² over the two halves of (0, 1).
  const halves = [holes.slice(0, 2000), holes.slice(2000)].map((half) => shareOf(half, emptied)).sort();
  expect(halves).toEqual([expect.closeTo(0.075, 1), expect.closeTo(0.525, 1)]);
});

describe('the simulated regression', () => {
  test('agrees with lm(y ~ x + z) in R', () => {
    const sheet = [
      [1, 2, 3],
      [2, 1, 5],
      [4, 4, 4],
      [5, 3, 9],
      [7, 8, 8],
    ].map(([x, z, y]) => ({ x, z, y }));
    expect(slopeOf(sheet)).toEqual({
      estimate: expect.closeTo(1.74709677, 6),
      standardError: expect.closeTo(0.63369422, 6),
    });
  });

  test('has blanks that bias the complete rows', () => {
    const complete = simulate(20_000, 0).filter(({ x }) => x);
    expect(complete.length / 20_000).toBeCloseTo(0.7, 1);
    expect(pooledSlope([complete, complete]).interval[1]).toBeLessThan(TRUE_SLOPE - 0.05);
  });
});

test('the halves of a table share no row, and have no blank', () => {
  const sheet = [...range(7), 1, 2, ''].map((k) => ({ a: `${k}` }));
  const [seen, unseen] = halvesOf(sheet);
  expect([seen.length, new Set([...seen, ...unseen].map(({ a }) => a).filter(Boolean)).size]).toEqual([3, 6]);
});

test('a sheet is read as it was written', async () => {
  const sheet = [{ 'a,b': 'say "x"\nnow', c: '' }];
  expect(await readSheet(await writeSheet({ scratch: temporaryFolder }, 'sheet.csv', sheet))).toEqual(sheet);
});
