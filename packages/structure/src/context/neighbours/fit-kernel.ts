import { clamp } from '@oade/core/internal';
import type { Around } from './around.js';
import { type Kernel, krige } from './kriging.js';
import type { Keys } from './neighbours.js';

/** A known value, and what would be known around it in a gap. */
interface Trial {
  readonly value: number;
  readonly around: Around;
}

interface FittedKernel {
  readonly kernel: Kernel;
  /** The sums of the squares of its errors, and of the values. */
  readonly error: number;
  readonly total: number;
}

/** The search is over logarithms: of the noise, the level and the smooth part beside the rough one, and of the times in steps. */
const START = [-2, -1, -1, 3, 1.5];
const LIMITS = [
  [-9, 6],
  [-6, 8],
  [-8, 8],
  [-1, 9],
  [-1, 9],
];
const LEVEL = 1;
const MOVES = [2, 1, 0.5];
const DEGREES = 4;
/** A series that mostly rests would drive the scale to 0. */
const SCALE = { rounds: 6, leastShare: 0.02 };

/** The kernel under which the trials' values are likeliest. `step` is the usual time between rows. */
export function fitKernel(trials: readonly Trial[], step: number, { orderBy, groupBy }: Keys): FittedKernel {
  function kernelAt(point: readonly number[], scale: number): Kernel {
    const [noise, level, smooth, roughTime, smoothTime] = point.map(Math.exp);
    const timed = orderBy === undefined ? 0 : scale;
    return {
      noise: scale * noise,

      // A lone series has no level but its column's mean. With one, a new series would keep to its first draw.
      level: groupBy === undefined ? 0 : scale * level,
      rough: timed,
      smooth: timed * smooth,
      roughTime: step * roughTime,
      smoothTime: step * smoothTime,
    };
  }
  /** Under Student's t, as a few jumps or wrong values must not pass for noise in every cell. */
  function judge(point: readonly number[]) {
    const kernel = kernelAt(point, 1);
    let [error, logs] = [0, 0];
    const squares = trials.map(({ value, around }) => {
      const { mean, variance } = krige(kernel, around);
      error += (value - mean) ** 2;
      logs += Math.log(variance);
      return (value - mean) ** 2 / variance;
    });
    const sumOf = (term: (square: number) => number): number =>
      squares.reduce((total, square) => total + term(square), 0);
    const plain = 1e-12 + sumOf((square) => square) / trials.length;
    let scale = plain;
    for (let round = 0; round < SCALE.rounds; round++) {
      const weighted = sumOf((square) => ((DEGREES + 1) * square) / (DEGREES + square / scale));
      scale = Math.max(SCALE.leastShare * plain, weighted / trials.length);
    }
    const tails = sumOf((square) => (DEGREES + 1) * Math.log1p(square / (DEGREES * scale)));
    return { point, error, scale, loss: trials.length * Math.log(scale) + logs + tails };
  }
  let best = judge(START);
  for (const move of MOVES) {
    for (const [axis, [low, high]] of LIMITS.entries()) {
      if (axis === LEVEL ? groupBy === undefined : axis > LEVEL && orderBy === undefined) continue;
      for (const way of [move, -move]) {
        const start = best;
        for (let isBetter = true; isBetter; ) {
          const tried = judge(best.point.with(axis, clamp(best.point[axis] + way, low, high)));
          isBetter = tried.loss < best.loss - 0.5;
          if (isBetter) best = tried;
        }
        if (best !== start) break;
      }
    }
  }
  const total = trials.reduce((sum, { value }) => sum + value ** 2, 0);
  return { kernel: kernelAt(best.point, best.scale), error: best.error, total };
}
