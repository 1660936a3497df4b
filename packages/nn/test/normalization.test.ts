import { Random } from '@oade/core';
import { constant, gradients, mul, sum } from '@oade/tensor';
import { expect, test } from 'vitest';
import { bindWeights, initialWeights, layerNorm } from '../src/index.js';
import { evaluate, expectClose, vector } from './helpers.js';

const CELLS = [1, 2, 6, 100, 99, 103];
const [GAIN, BIAS] = [vector(1, 2, -3), vector(0.5, 0, 1)];
const x = constant(CELLS, [2, 3]);
const y = layerNorm(bindWeights({ 'norm.gain': GAIN, 'norm.bias': BIAS }), 'norm', x);

const formula = (cells) =>
  [cells.slice(0, 3), cells.slice(3)].flatMap((row) => {
    const mean = row.reduce((a, b) => a + b) / 3;
    const variance = row.reduce((total, cell) => total + (cell - mean) ** 2, 0) / 3;
    return row.map((cell, j) => ((cell - mean) / Math.sqrt(variance + 1e-5)) * GAIN.data[j] + BIAS.data[j]);
  });

test('layer normalisation follows its formula', async () => {
  expectClose(await evaluate(y), formula(CELLS));
});

test('its gradient is that of finite differences', async () => {
  const weights = [1, -2, 0.5, 3, 1, -1];
  const loss = (cells) => formula(cells).reduce((total, value, i) => total + value * weights[i], 0);
  const slopes = CELLS.map((cell, i) => (loss(CELLS.with(i, cell + 1e-5)) - loss(CELLS.with(i, cell - 1e-5))) / 2e-5);
  expectClose(await evaluate(gradients(sum(mul(y, constant(weights, [2, 3]))), [x])[0]), slopes, 3);
});

test('it starts with a gain of 1 and no bias', () => {
  const weights = initialWeights((params) => layerNorm(params, 'norm', x), new Random(0));
  expect(weights).toEqual({ 'norm.gain': vector(1, 1, 1), 'norm.bias': vector(0, 0, 0) });
});
