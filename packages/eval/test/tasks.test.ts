import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import {
  centralCoverage,
  copying,
  detection,
  imputationLoss,
  intervalCoverage,
  poolAnalyses,
  reliability,
  scoreSuspects,
} from '@oade/eval';
import { describe, expect, test } from 'vitest';

const _ = Number.NaN;
const NUMBER = { type: 'number', name: 'n', min: -10, max: 10, step: 0 };
const CATEGORY = { type: 'category', name: 'c', levels: 2 };
const byColumns = (...columns) => rowsFrom(columns[0].map((_, row) => columns.map((column) => column[row])));

describe('the imputation loss', () => {
  const schema = { variables: [NUMBER, CATEGORY] };
  const truth = byColumns([1, 3, 6, -2, _], [1, 0, 1, 1, 1]);
  const holes = byColumns([1, 3, _, _, _], [1, 0, _, _, 1]);

  test('is the error relative to the mean or mode, over the cells with a known truth', () => {
    // The mean, 2, errs by 4 and we by 1. The mode never errs, which leaves that column out.
    const filled = byColumns([1, 3, 5, -1, 99], [1, 0, 0, 1, 1]);
    expect(imputationLoss(schema, { truth, holes, filled })).toEqual({
      loss: 0.25,
      columns: [
        { column: 0, count: 2, error: 1, baseline: 4 },
        { column: 1, count: 2, error: 0.5, baseline: 0 },
      ],
    });
  });

  test('takes the lowest of tied modes', () => {
    const tied = { truth: byColumns([1, 0, 1, 1]), holes: byColumns([1, 0, _, _]), filled: byColumns([1, 0, 0, 1]) };
    expect(imputationLoss({ variables: [CATEGORY] }, tied).loss).toBe(0.5);
  });

  test.each([
    [byColumns([2, 3, 5, -1, 0], [1, 0, 1, 1, 1]), 'Row 1, column "n" has changed'],
    [byColumns([1, 3, 5, -1, 0], [1, 0, _, 1, 1]), 'Row 3, column "c" is not filled'],
    [byColumns([1], [1]), 'has 1 rows, not 5'],
  ])('refuses a bad filling: %#', (filled, message) => {
    expect(() => imputationLoss(schema, { truth, holes, filled })).toThrow(message);
  });
});

describe('calibration', () => {
  test('an interval holds its ends, and an unknown is left out', () => {
    expect(intervalCoverage([1, 2, 5, _, 1], [1, 0, 0, 0, _], [3, 2, 4, 9, _])).toMatchObject({
      mean: 2 / 3,
      count: 3,
    });
    expect(() => intervalCoverage([1], [], [1])).toThrow('cannot be paired');
  });

  test.each([0.1, 0.5, 0.9])('right predictions of a three-valued column cover %d', (level) => {
    const ranks = [...Array(7).fill([0, 0.7]), [0.7, 0.9], [0.7, 0.9], [0.9, 1]];
    expect(centralCoverage(ranks, level).mean).toBeCloseTo(level, 12);
  });

  test('a uniform prediction of half the true width covers half its level', () => {
    const ranks = range(1000).map((k) => Array(2).fill(Math.min(1, Math.max(0, (k + 0.5) / 500 - 0.5))));
    expect(centralCoverage(ranks, 0.8).mean).toBeCloseTo(0.4, 12);
  });

  test('guesses are grouped by their stated chance', () => {
    const guesses = [0.5, 1, 0.55, 0.9].map((probability, k) => ({ probability, right: k > 0 }));
    expect(reliability(guesses, 2)).toEqual([
      { stated: 0.525, observed: 0.5, count: 2 },
      { stated: 0.95, observed: 1, count: 2 },
    ]);
  });
});

describe("Rubin's rules", () => {
  const analysesOf = (estimates, errors) => estimates.map((estimate, k) => ({ estimate, standardError: errors[k] }));

  test('agree with mice::pool.scalar(c(1, 2, 4), c(1, 4, 4), n = 30, k = 2)', () => {
    const { estimate, standardError, freedom, interval } = poolAnalyses(analysesOf([1, 2, 4], [1, 2, 2]), 28);
    expect(estimate).toBeCloseTo(7 / 3, 12);
    expect(standardError ** 2).toBeCloseTo(55 / 9, 12);
    expect(freedom).toBeCloseTo(4.822637099, 8);
    expect((interval[1] - estimate) / standardError).toBeCloseTo(2.59927887, 2);
  });

  test('give the normal interval when the draws agree', () => {
    const { freedom, interval } = poolAnalyses(analysesOf([5, 5], [1, 1]));
    expect(freedom).toBe(Infinity);
    expect(interval[0]).toBeCloseTo(5 - 1.959964, 4);
  });

  test('need two sound analyses', () => {
    expect(() => poolAnalyses(analysesOf([1], [1]))).toThrow('at least two');
    expect(() => poolAnalyses(analysesOf([1, _], [1, 1]))).toThrow('Analysis 2');
  });
});

test('suspects are scored by their rank, and by their column', () => {
  const suspects = [9, 2, 3, 1].map((surprise) => ({ column: 0, surprise }));
  expect(scoreSuspects(suspects, [0, 1, undefined, undefined])).toEqual({ auroc: 0.75, named: 0.5 });
});

describe('synthetic rows', () => {
  const random = new Random(0);
  const schema = { variables: [NUMBER, CATEGORY] };
  const draw = (count, shift = 0) => rowsFrom(range(count).map(() => [random.normal() + shift, random.integer(2)]));
  const [seen, unseen] = [draw(1000), draw(1000)];

  test('copying is 1 for a copy, and a half for fresh rows or ties', () => {
    expect(copying(schema, { seen, unseen, synthetic: seen }).mean).toBe(1);
    expect(copying(schema, { seen, unseen, synthetic: draw(1000) }).mean).toBeCloseTo(0.5, 1);
    expect(copying(schema, { seen, unseen: seen, synthetic: unseen }).mean).toBe(0.5);
    expect(() => copying(schema, { seen, unseen: draw(3), synthetic: seen })).toThrow('as many unseen rows');
  });

  test('another category is as far as √2 standard deviations', () => {
    const own = { seen: byColumns([-1, 0, 1], [1, 1, 1]), synthetic: byColumns([0], [0]) };
    const at = (gap) => copying(schema, { ...own, unseen: byColumns([gap, 9, 9], [0, 0, 0]) }).mean;
    expect([at(1.41), at(1.42)]).toEqual([0, 1]);
  });

  test('detection is a half for fresh rows, and near the best possible for shifted ones', () => {
    expect(detection(schema, { unseen, synthetic: seen }).mean).toBeCloseTo(0.5, 1);
    // No classifier beats Φ(2 / √2) = 0.921.
    expect(detection(schema, { unseen, synthetic: draw(1000, 2) }).mean).toBeCloseTo(0.91, 1);
  });

  test('detection sees a broken link between columns that each look right', () => {
    const linked = (sign) =>
      rowsFrom(
        range(200)
          .map(() => random.normal())
          .map((x) => [x, Number(sign * x > 0)]),
      );
    expect(detection(schema, { unseen: linked(1), synthetic: linked(-1) }).mean).toBeGreaterThan(0.98);
  });
});
