import type { Rows } from '@oade/core';
import { logSumExp, range } from '@oade/core/internal';

/**
 * A mixture of K products of categorical distributions. Each level of each column has a slot, and arrays of the shape
 * [slots, K] describe them all.
 */
export interface Counts {
  /** [K], in proportion to the classes' shares. */
  readonly classes: Float32Array;
  /** [slots, K], in proportion to each level's probability within its column and class. */
  readonly levels: Float32Array;
}

export interface LatentClasses {
  /** [slots, K]: p(level | class). */
  readonly chances: Float64Array;
  /** Writes log p(class, the row's cells that are not blank) for each class. */
  logJoint(rows: Rows, row: number, into: Float64Array): void;
}

export function latentClasses(starts: readonly number[], { classes, levels }: Counts): LatentClasses {
  const K = classes.length;
  const chances = new Float64Array(levels);
  // Benchmark rows are mostly zeros, so a row starts as all zeros and each other cell adds its difference.
  const differences = new Float64Array(levels.length);
  const classTotal = classes.reduce((a, b) => a + b);
  const allZeros = Float64Array.from(classes, (count) => Math.log(count / classTotal));
  for (let j = 0; j < starts.length - 1; j++) {
    for (let k = 0; k < K; k++) {
      const [first, end] = [starts[j] * K + k, starts[j + 1] * K];
      let total = 0;
      for (let at = first; at < end; at += K) total += levels[at];
      for (let at = first; at < end; at += K) chances[at] /= total;
      const ofZero = Math.log(chances[first]);
      allZeros[k] += ofZero;
      // A zero needs no difference, so its slot holds that of a blank.
      differences[first] = -ofZero;
      for (let at = first + K; at < end; at += K) differences[at] = Math.log(chances[at]) - ofZero;
    }
  }
  return {
    chances,
    logJoint({ width, values }, row, into): void {
      into.set(allZeros);
      for (let j = 0; j < width; j++) {
        const code = values[row * width + j];
        if (code === 0) continue;
        const at = (starts[j] + (code | 0)) * K;
        for (let k = 0; k < K; k++) into[k] += differences[at + k];
      }
    },
  };
}

/** Turns log-weights into shares, in place, and returns the logarithm of their sum. */
export function toShares(logWeights: Float64Array): number {
  const total = logSumExp(logWeights);
  for (let k = 0; k < logWeights.length; k++) logWeights[k] = Math.exp(logWeights[k] - total);
  return total;
}

/**
 * The M step: counts each row towards each class by the share that `assign` writes. `prior` is added to each slot's
 * count in every class.
 */
export function countClasses(
  starts: readonly number[],
  rows: Rows,
  prior: ArrayLike<number>,
  K: number,
  assign: (row: number, shares: Float64Array) => void,
): Counts {
  const { count, width, values } = rows;
  const [classes, levels, shares] = [new Float64Array(K), new Float64Array(prior.length * K), new Float64Array(K)];
  for (let row = 0; row < count; row++) {
    assign(row, shares);
    const likely = range(K).filter((k) => shares[k] > 1e-9);
    for (const k of likely) classes[k] += shares[k];
    for (let j = 0; j < width; j++) {
      const code = values[row * width + j];
      if (code === 0) continue;
      const at = (starts[j] + (code | 0)) * K;
      for (let n = 0; n < likely.length; n++) levels[at + likely[n]] += shares[likely[n]];
    }
  }
  // The zeros are whatever was neither blank nor another level.
  for (let j = 0; j < width; j++) {
    for (let k = 0; k < K; k++) {
      let zeros = classes[k];
      for (let slot = starts[j]; slot < starts[j + 1]; slot++) zeros -= levels[slot * K + k];
      levels[starts[j] * K + k] = Math.max(0, zeros);
    }
  }
  return {
    classes: Float32Array.from(classes, (total) => total + 1 / K),
    levels: new Float32Array(levels.map((total, at) => total + prior[Math.floor(at / K)])),
  };
}
