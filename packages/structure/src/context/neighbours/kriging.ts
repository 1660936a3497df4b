// Kriging: the best linear guess of a value from others, given how their covariance falls with the time between them.
import { type Around, NEAREST } from './around.js';

/**
 * The covariance at a lag h is level + rough · e^(−h/r) + smooth · (1 + h/s) · e^(−h/s), with r and s the two times. A value's
 * own variance has `noise` too. The level is what a whole group shares.
 */
export interface Kernel {
  readonly noise: number;
  readonly level: number;
  readonly rough: number;
  readonly roughTime: number;
  readonly smooth: number;
  readonly smoothTime: number;
}

export interface Kriged {
  readonly mean: number;
  readonly variance: number;
}

const SIZE = 2 * NEAREST + 2;
const factor = new Float64Array(SIZE * SIZE);
const solved = new Float64Array(SIZE);

function covarianceAt({ level, rough, roughTime, smooth, smoothTime }: Kernel, lag: number): number {
  const turns = lag / smoothTime;
  return level + rough * Math.exp(-lag / roughTime) + smooth * (1 + turns) * Math.exp(-turns);
}

/** `weights` gets that of each of the nearest values. */
export function krige(kernel: Kernel, { values, lags, restCount, restMean }: Around, weights?: number[]): Kriged {
  const { noise, level, rough, smooth } = kernel;
  const nearest = values.length;
  // After the nearest values comes the mean of the rest, as a reading of the level, and then the cell itself.
  const last = nearest + Number(restCount > 0);
  const lagOf = (k: number): number => (k < nearest ? lags[k] : 0);
  const isRest = (k: number): boolean => k === nearest && k < last;
  let mean = 0;
  // Cholesky's factor, whose last row turns the solved values into the mean.
  for (let a = 0; a <= last; a++) {
    for (let b = 0; b <= a; b++) {
      let sum =
        a === b
          ? level + (noise + rough + smooth) / (isRest(a) ? restCount : 1)
          : isRest(a) || isRest(b)
            ? level
            : covarianceAt(kernel, Math.abs(lagOf(a) - lagOf(b)));
      for (let k = 0; k < b; k++) sum -= factor[a * SIZE + k] * factor[b * SIZE + k];
      factor[a * SIZE + b] = a === b ? Math.sqrt(Math.max(sum, 1e-12)) : sum / factor[b * SIZE + b];
    }
    mean = 0;
    for (let k = 0; k < a; k++) mean += factor[a * SIZE + k] * solved[k];
    if (a < last) solved[a] = ((a < nearest ? values[a] : restMean) - mean) / factor[a * SIZE + a];
  }
  for (let a = last - 1; weights && a >= 0; a--) {
    let sum = factor[last * SIZE + a];
    for (let k = a + 1; k < last; k++) sum -= factor[k * SIZE + a] * weights[k];
    weights[a] = sum / factor[a * SIZE + a];
  }
  return { mean, variance: factor[last * SIZE + last] ** 2 };
}
