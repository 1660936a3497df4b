import type { Random } from '@oade/core';
import { type Shape, sizeOf } from '@oade/tensor';

export type Initializer = (shape: Shape, random: Random) => Float32Array;

export const zeros: Initializer = (shape) => new Float32Array(sizeOf(shape));

/** Uniform on ±gain / √fanIn, where the fan-in is every axis but the last. */
export function scaledUniform(gain = 1): Initializer {
  return (shape, random) => {
    const bound = gain / Math.sqrt(sizeOf(shape.slice(0, -1)));
    return zeros(shape, random).map(() => (2 * random.uniform() - 1) * bound);
  };
}

/** The given values. */
export const fixed =
  (values: ArrayLike<number>): Initializer =>
  () =>
    Float32Array.from(values);
