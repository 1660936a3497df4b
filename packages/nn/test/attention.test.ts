import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { constant, gradients, less, mul, ShapeError, sizeOf, slice, sum } from '@oade/tensor';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attention, causalAttention, mergeHeads, splitHeads } from '../src/index.js';
import { evaluate, expectClose } from './helpers.js';

/** Queries, keys, values, and a weight for each result. */
function problem({ rows = 1, heads = 2, size = 3, count, stride = 1, seed = 0 }) {
  const random = new Random(seed);
  const shapes = [count, stride * count, stride * count, count].map((tokens) => [rows, heads, size, tokens]);
  const arrays = shapes.map((shape) => range(sizeOf(shape)).map(() => Math.fround(random.normal())));

  function plainLoop([queries, keys, values]) {
    const results = [];
    for (let group = 0; group < rows * heads; group++) {
      const at = (feature, token, tokens) => (group * size + feature) * tokens + token;
      for (let i = 0; i < count; i++) {
        const terms = range(stride * i + 1).map((j) => {
          let score = 0;
          for (let f = 0; f < size; f++) score += queries[at(f, i, count)] * keys[at(f, j, stride * count)];
          return Math.exp(score);
        });
        for (let f = 0; f < size; f++) {
          const total = terms.reduce((found, term, j) => found + term * values[at(f, j, stride * count)], 0);
          results[at(f, i, count)] = total / terms.reduce((a, b) => a + b);
        }
      }
    }
    return results;
  }
  return { arrays, tensors: arrays.map((array, k) => constant(array, shapes[k])), plainLoop, random };
}

describe('causal attention', () => {
  test('matches a plain loop, in one block or several', async () => {
    const some = (max) => fc.integer({ min: 1, max });
    const sizes = fc.record({ rows: some(2), heads: some(3), size: some(4), count: some(150), stride: some(2) });
    const property = fc.asyncProperty(sizes, async (own) => {
      const { arrays, tensors, plainLoop } = problem(own);
      expectClose(await evaluate(causalAttention(...tensors)), plainLoop(arrays));
    });
    const examples = [1, 128, 129].map((count) => [{ count }]);
    await fc.assert(property, { seed: 1, numRuns: 12, examples });
  });

  test.each([
    { count: 5, rows: 2 },
    { count: 140, stride: 1 },
    { count: 70, stride: 2 },
  ])('has the gradient of finite differences: %j', async (sizes) => {
    const { arrays, tensors, plainLoop, random } = problem(sizes);
    const found = gradients(sum(mul(causalAttention(...tensors), tensors[3])), tensors.slice(0, 3));
    for (const [k, gradient] of found.entries()) {
      const slopes = await evaluate(gradient);
      const lossAt = (at, step) =>
        plainLoop(arrays.with(k, arrays[k].with(at, arrays[k][at] + step))).reduce(
          (total, result, i) => total + result * arrays[3][i],
          0,
        );
      for (const at of [0, slopes.length - 1, ...range(10).map(() => random.integer(slopes.length))]) {
        expect(slopes[at]).toBeCloseTo((lossAt(at, 1e-5) - lossAt(at, -1e-5)) / 2e-5, 3);
      }
    }
  });

  test('refuses keys that do not line up with the queries', () => {
    const [queries, keys, values] = problem({ count: 5 }).tensors;
    expect(() => causalAttention(slice(queries, 3, 0, 2), keys, values)).toThrow(ShapeError);
  });
});

test('attention over two memories is attention over their keys together', async () => {
  const { arrays, tensors, plainLoop } = problem({ rows: 2, count: 7 });
  const memory = (start, length) => ({
    keys: slice(tensors[1], 3, start, length),
    values: slice(tensors[2], 3, start, length),
    hidden: less(constant(range(7), [7, 1]), constant(range(length).map((j) => start + j))),
  });
  expectClose(await evaluate(attention(tensors[0], [memory(0, 4), memory(4, 3)])), plainLoop(arrays));
});

test('each head takes consecutive features, and merging undoes that', async () => {
  const heads = splitHeads(constant(range(12), [1, 3, 4]), 2);
  expect(heads.shape).toEqual([1, 2, 2, 3]);
  expectClose(await evaluate(heads), [0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11]);
  expectClose(await evaluate(mergeHeads(heads)), range(12));
});
