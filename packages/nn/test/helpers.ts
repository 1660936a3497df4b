import { zeros } from '@oade/nn';
import { compile, mul, openBackend, square, sub, sum } from '@oade/tensor';
import { expect } from 'vitest';

export const cpu = await openBackend({ backend: 'cpu', threads: 1 });

export const vector = (...values) => ({ shape: [values.length], data: Float32Array.from(values) });

/** ½ Σ (w − target)², whose gradient is w − target. */
export const bowl = (params, inputs) => mul(sum(square(sub(params('w', [2], zeros), inputs('target', [2])))), 0.5);

export const evaluate = async (tensor, seed = 0) => (await compile(cpu, { tensor }, { seed }).run()).tensor;

export function expectClose(found, wanted, digits = 4) {
  expect([...found]).toEqual([...wanted].map((value) => expect.closeTo(value, digits)));
}
