import { normalQuantile } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { logistic, logMass, normal } from '../src/kernels/host.js';

test('the kernels are exact far into the tails', () => {
  expect(Math.exp(normal.logCdf(-1))).toBeCloseTo(0.15865525393145707, 14);
  expect(Math.exp(normal.logCdf(-5)) / 2.866515718791939e-7).toBeCloseTo(1, 10);
  expect(Math.exp(normal.logCdf(-20)) / 2.7536241186062337e-89).toBeCloseTo(1, 10);
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963984540054, 10);
  // Far out, the logistic's mass on t ± h is 2·sinh(h)·e^(−|t|).
  for (const half of [1e-12, 1e-3, 2]) {
    expect(logMass(logistic, 900, half)).toBeCloseTo(Math.log(2 * Math.sinh(half)) - 900, 6);
  }
});
