import { compile, openBackend, sizeOf } from '@oade/tensor';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect } from 'vitest';

// tools/vitest.config.mjs sets this where there is a software GPU, and says so where there is none.
const HAS_WEBGPU = Boolean(process.env.OADE_TEST_WEBGPU);

export const BACKENDS = await Promise.all(
  ['cpu', 'wasm', 'tfjs', ...(HAS_WEBGPU ? ['webgpu'] : [])].map((backend) =>
    openBackend({ backend, threads: 1, onWarning() {} }),
  ),
);
export const [cpu, , tfjs, webgpu] = BACKENDS;

export async function evaluate(backend, tensors, inputs = {}) {
  const results = await compile(backend, { ...tensors }).run(inputs);
  return tensors.map((_, i) => results[i]);
}

/** Distinct values within ±2, in a seeded order. They keep clear of 0, ±1 and each other, where operations have kinks. */
export function spread(shapes, seed = 1) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const perUnit = Math.ceil(shapes.reduce((count, shape) => count + sizeOf(shape), 0) / 4);
  const pool = Array.from({ length: 4 * perUnit }, (_, i) => (i + 0.5) / perUnit - 2);
  const take = () => pool.splice((generator.next() >>> 8) % pool.length, 1)[0];
  return shapes.map((shape) => Float32Array.from({ length: sizeOf(shape) }, take));
}

/** Within a tolerance that is absolute for small values and relative for large ones. */
export function expectClose(found, wanted, tolerance = 1e-5) {
  const near = (value, i) => Math.abs(value - wanted[i]) <= tolerance * (1 + Math.abs(wanted[i]));
  const snapped = Array.from(found, (value, i) => (Number.isFinite(wanted[i]) && near(value, i) ? wanted[i] : value));
  expect(snapped).toEqual([...wanted]);
}
