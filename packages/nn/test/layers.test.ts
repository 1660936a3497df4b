import { InputError, Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { bindWeights, dense, dropout, fixed, initialWeights, orthogonal, scaledUniform } from '@oade/nn';
import { broadcastTo, constant, mean } from '@oade/tensor';
import { expect, test } from 'vitest';
import { evaluate, expectClose } from './helpers.js';

const x = constant([1, 2, 3, 4], [2, 2]);

test('dense is x·W + b, and its bias is optional', async () => {
  const layer = (bias) => (params) => dense(params, 'layer', x, 3, { weight: fixed([1, 0, 1, 0, 1, 1]), bias });
  for (const [build, wanted] of [
    [layer(fixed([10, 20, 30])), [11, 22, 33, 13, 24, 37]],
    [layer(false), [1, 2, 3, 3, 4, 7]],
  ]) {
    expectClose(await evaluate(build(bindWeights(initialWeights(build, new Random(1))))), wanted);
  }
});

test('a parameter that is missing or misshapen is named, with both shapes', () => {
  const params = bindWeights(initialWeights((params) => dense(params, 'layer', x, 3), new Random(1)));
  expect(() => dense(params, 'other', x, 3)).toThrow(/"other.weight".*\[2, 3\].*missing/);
  expect(() => dense(params, 'layer', x, 4)).toThrow(/"layer.weight".*\[2, 3\].*\[2, 4\]/);
  expect(() => dense(params, 'layer', x, 4)).toThrow(InputError);
});

test('scaledUniform fills ±gain / √fanIn', () => {
  const values = scaledUniform(2)([100, 50], new Random(1));
  expectClose([Math.min(...values), Math.max(...values)], [-0.2, 0.2], 3);
});

test.each([
  [7, 7],
  [33, 4],
  [4, 33],
  [1, 5],
])('orthogonal gives a dense %i × %i matrix of orthogonal vectors', (rows, columns) => {
  const data = orthogonal(2)([rows, columns], new Random(1));
  const [short, long] = [range(Math.min(rows, columns)), range(Math.max(rows, columns))];
  const vectors = short.map((k) => long.map((i) => data[rows >= columns ? i * columns + k : k * columns + i]));
  const products = vectors.flatMap((a) => vectors.map((b) => a.reduce((total, value, i) => total + value * b[i], 0)));
  expectClose(
    products,
    short.flatMap((i) => short.map((j) => (i === j ? 4 : 0))),
  );
  expect(data.includes(0)).toBe(false);
});

test('dropout zeroes its share, and keeps the mean of every unit', async () => {
  const ones = broadcastTo(constant([1]), [20_000, 6]);
  const dropped = await evaluate(dropout(0.25)(ones));
  expectClose([...new Set(dropped)].sort(), [0, 4 / 3]);
  expectClose(await evaluate(mean(dropout(0.25)(ones), 0)), Array(6).fill(1), 1.5);
  expect(await evaluate(dropout(0.25)(ones), 1)).not.toEqual(dropped);
  expect(dropout(0)(ones)).toBe(ones);
});

test.each([-0.1, 1, Number.NaN])('a dropout rate of %f is refused', (rate) => {
  expect(() => dropout(rate)).toThrow(InputError);
});
