import { Random } from '@oade/core';
import { sweep } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { bag, boost, Completer, Nursery, packTrees, TreeReader, unpackTrees } from '../dist/internal.js';

const upTo = (count) => Array.from({ length: count }, (_, k) => k);
const [ROWS, STRIDE, FEATURES] = [600, 32, 21];
const SHAPE = { features: new Float32Array(FEATURES).fill(1), tried: 1, draws: 4, leaf: 1, sampled: 1 };

async function nurseryOf(folds) {
  const random = new Random(1);
  const nursery = await Nursery.open({ examples: ROWS, stride: STRIDE, width: 4, scores: 12 });
  nursery.codes.set(upTo(ROWS * STRIDE).map(() => random.integer(256)));
  nursery.begin({ rows: ROWS, copies: 1, favour: 0, folds }, 2);
  return nursery;
}
const code = ({ codes }, row, feature) => codes[row * STRIDE + feature];

async function sumOf(list, { codes }, width) {
  const reader = await TreeReader.open([list], { lines: ROWS, stride: STRIDE, width });
  reader.codes.set(codes);
  return [...reader.sum([list], ROWS, width)];
}

test('a full tree gives back its own rows, and its first split is on the feature that matters', async () => {
  const nursery = await nurseryOf([0, ROWS]);
  const values = Float32Array.from(upTo(ROWS), (row) => code(nursery, row, 18) / 4);
  const [numbers] = bag(nursery, { values }, 1, SHAPE).members;
  expect(numbers.nodes[0] & 255).toBe(18);
  expect(await sumOf(numbers, nursery, 1)).toEqual([...values]);
  const labels = values.map((value) => Math.floor(value / 22));
  const [classes] = bag(nursery, { values: labels, classes: 3 }, 1, SHAPE).members;
  expect(classes.nodes[0] & 255).toBe(18);
  expect(await sumOf(classes, nursery, 3)).toEqual(
    [...labels].flatMap((label) => upTo(3).map((k) => Number(k === label))),
  );
  expect(unpackTrees(packTrees(classes, 3), FEATURES, 3)).toEqual(classes);
});

test("a fold's trees know nothing of its own targets", async () => {
  const nursery = await nurseryOf([0, 200, 400, ROWS]);
  const random = new Random(3);
  const values = Float32Array.from(upTo(ROWS), () => random.normal());
  const firstFold = (targets) => {
    nursery.begin(nursery.examples, 2);
    return bag(nursery, { values: targets }, 2, SHAPE).outOfSample.slice(0, 200);
  };
  expect(firstFold(values.map((value, row) => (row < 200 ? 9 : value)))).toEqual(firstFold(values));
});

test("boosting's out-of-sample chances are the softmax of its trees, and learn a threshold", async () => {
  const nursery = await nurseryOf([0, 200, 400, ROWS]);
  const values = Float32Array.from(upTo(ROWS), (row) => Math.floor(code(nursery, row, 5) / 86));
  const settings = { ...SHAPE, leaf: 4, depth: 3, rounds: 40, rate: 0.3, damping: 1, patience: 8, isLate: () => false };
  const start = [0, 0.5, 1];
  const { members, outOfSample } = boost(nursery, { values, classes: 3 }, start, settings, new Random(4));
  const scores = await sumOf(members[0], nursery, 3);
  for (const row of upTo(200)) {
    const odds = start.map((score, k) => Math.exp(score + scores[3 * row + k]));
    expect(outOfSample[3 * row]).toBeCloseTo(odds[0] / (odds[0] + odds[1] + odds[2]), 3);
  }
  expect(upTo(ROWS).filter((row) => outOfSample[3 * row + values[row]] > 0.5).length).toBeGreaterThan(0.97 * ROWS);
});

test('a row is completed as sweeping the covariance would', async () => {
  const size = 6;
  const random = new Random(5);
  const factors = upTo(size).map(() => upTo(size).map(() => random.normal()));
  const covariance = factors.flatMap((a, i) =>
    factors.map((b, j) => a.reduce((sum, x, k) => sum + x * b[k], i === j ? 0.1 : 0)),
  );
  const mean = upTo(size).map(() => random.normal());
  const completer = await Completer.open(size, 1);
  completer.set(0, [...mean, ...covariance]);
  // Each set of blanks comes twice, since the second reuses the first's work.
  for (let trial = 0; trial < 128; trial++) {
    const row = upTo(size).map((k) => ((trial >> (k + 1)) & 1 ? Number.NaN : random.normal()));
    const shown = upTo(size).filter((k) => !Number.isNaN(row[k]));
    const swept = shown.reduce((matrix, k) => sweep(matrix, size, k), Float64Array.from(covariance));
    completer.row.set(row);
    completer.complete(0);
    for (const k of upTo(size).filter((each) => !shown.includes(each))) {
      expect(completer.row[k]).toBeCloseTo(
        shown.reduce((sum, j) => sum + swept[j * size + k] * (row[j] - mean[j]), mean[k]),
        8,
      );
      expect(completer.variances[k]).toBeCloseTo(swept[k * size + k], 8);
    }
  }
});
