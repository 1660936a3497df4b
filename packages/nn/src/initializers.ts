import type { Random } from '@oade/core';
import { type Shape, ShapeError, sizeOf } from '@oade/tensor';

export type Initializer = (shape: Shape, random: Random) => Float32Array;

export const zeros: Initializer = (shape) => new Float32Array(sizeOf(shape));

export const ones: Initializer = (shape, random) => zeros(shape, random).fill(1);

/** Uniform on ±gain / √fanIn, where the fan-in is every axis but the last. */
export function scaledUniform(gain = 1): Initializer {
  return (shape, random) => {
    const bound = gain / Math.sqrt(sizeOf(shape.slice(0, -1)));
    return zeros(shape, random).map(() => (2 * random.uniform() - 1) * bound);
  };
}

/** Turns each of a random set of disjoint pairs of rows by about 45°, which keeps the columns orthonormal. */
function rotatePairs(matrix: Float64Array, width: number, random: Random): void {
  const order = random.permutation(matrix.length / width);
  for (let pair = 1; pair < order.length; pair += 2) {
    const angle = (Math.PI / 2) * (random.integer(4) + 0.25 + random.uniform() / 2);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let a = order[pair - 1] * width, b = order[pair] * width, end = a + width; a < end; a++, b++) {
      const x = matrix[a];
      matrix[a] = cos * x - sin * matrix[b];
      matrix[b] = sin * x + cos * matrix[b];
    }
  }
}

/**
 * A matrix whose rows or columns, whichever are fewer, are orthogonal and of length `gain`. About 2·log₂(n) rounds of
 * Givens rotations spread unit vectors over all n coordinates, at a small part of the cost of a QR decomposition.
 */
export function orthogonal(gain = 1): Initializer {
  return (shape, random) => {
    if (shape.length !== 2) throw new ShapeError(`orthogonal: expected a matrix, not [${shape.join(', ')}].`);
    const [long, short] = [Math.max(...shape), Math.min(...shape)];
    const tall = new Float64Array(long * short);
    for (let k = 0; k < short; k++) tall[k * short + k] = random.uniform() < 0.5 ? gain : -gain;
    for (let round = 0; round < 2 * Math.log2(long) + 4; round++) rotatePairs(tall, short, random);
    if (shape[0] === long) return new Float32Array(tall);
    const wide = zeros(shape, random);
    for (let i = 0; i < long; i++) for (let k = 0; k < short; k++) wide[k * long + i] = tall[i * short + k];
    return wide;
  };
}

/** The given values. */
export const fixed =
  (values: ArrayLike<number>): Initializer =>
  () =>
    Float32Array.from(values);
