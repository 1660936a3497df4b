import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { adamW, muon, orthogonal, train, zeros } from '@oade/nn';
import { add, constant, mul, sizeOf, sum } from '@oade/tensor';
import { expect, test } from 'vitest';
import { cpu, expectClose } from './helpers.js';

/** The weights after one step from 0, at a rate of 1, on a loss with these gradients. */
async function stepped(optimizer, slopes) {
  const entries = Object.entries(slopes);
  const weights = Object.fromEntries(entries.map(([name, { shape }]) => [name, { shape, data: zeros(shape) }]));
  const loss = (params) =>
    entries
      .map(([name, { shape, data }]) => sum(mul(params(name, shape, zeros), constant(data, shape))))
      .reduce((a, b) => add(a, b));
  return (await train({ backend: cpu, weights, loss, optimizer, learningRate: 1, steps: 1, nextBatch: () => ({}) }))
    .weights;
}

/** U·diag(σ)·Vᵀ, as [rows, columns]. */
function matrixOf(rows, columns, values) {
  const random = new Random(1);
  const rank = values.length;
  const [U, V] = [rows, columns].map((side) => orthogonal()([side, rank], random));
  return range(rows * columns).map((at) =>
    values.reduce(
      (total, value, k) => total + value * U[Math.floor(at / columns) * rank + k] * V[(at % columns) * rank + k],
      0,
    ),
  );
}

test.each([
  ['a wide matrix', [16, 24], 16, 24],
  ['a tall matrix', [24, 16], 24, 16],
  ['a stack of one', [1, 16, 24], 16, 24],
  ['a kernel', [16, 3, 3, 3], 16, 27],
])('%s keeps its singular vectors, and each value goes through the quintic', async (_, shape, rows, columns) => {
  const values = range(16).map((k) => 0.75 ** k);
  const evened = values.map((value) =>
    range(5).reduce((s) => 3.4445 * s - 4.775 * s ** 3 + 2.0315 * s ** 5, value / Math.hypot(...values)),
  );
  expect(Math.max(...evened) / Math.min(...evened)).toBeLessThan(2);
  const bias = { shape: [2], data: [1, 1] };
  const { w } = await stepped(muon(), { w: { shape, data: matrixOf(rows, columns, values) }, bias });
  const size = -0.2 * Math.sqrt(Math.max(rows, columns));
  expectClose(
    w.data,
    matrixOf(
      rows,
      columns,
      evened.map((value) => size * value),
    ),
    3,
  );
});

test("vectors and thin matrices take AdamW's step, and a matrix with no gradient stays", async () => {
  const slopeOf = (shape, scale = 1) => ({ shape, data: range(sizeOf(shape)).map((at) => scale * Math.sin(at + 1)) });
  const slopes = { bias: slopeOf([1, 20]), thin: slopeOf([20, 3]), idle: slopeOf([16, 16], 0) };
  expect(await stepped(muon({ epsilon: 0.1 }), slopes)).toEqual(await stepped(adamW({ epsilon: 0.1 }), slopes));
});
