// What a row says of each of its terms without its neighbours, by a linear model. Neighbours must beat that.
import { fitNormal, range, sweep } from '@oade/core/internal';

const NORMAL = { rows: 3000, rounds: 6, ridge: 0.002 };

/** Gives the mean of one term at a place, given the other terms that are known there. */
export function rowGuesser(series: readonly Float64Array[]): (term: number, place: number) => number {
  const size = series.length;
  if (size === 0) return () => 0;
  const stride = Math.ceil(series[0].length / NORMAL.rows);
  const { mean, covariance: precision } = fitNormal(
    series.map((values) => values.filter((_, place) => place % stride === 0)),
    NORMAL.rounds,
  );
  for (const k of range(size)) precision[k * size + k] *= 1 + NORMAL.ridge;
  for (const k of range(size)) sweep(precision, size, k);
  return (term, place) => {
    // Sweeping a precision on the blanks leaves that of the other terms alone. Its sign cancels.
    const swept = precision.slice();
    for (let k = 0; k < size; k++) if (Number.isNaN(series[k][place])) sweep(swept, size, k);
    let pull = 0;
    for (let k = 0; k < size; k++) if (k !== term) pull += swept[term * size + k] * (series[k][place] - mean[k] || 0);
    return mean[term] - pull / swept[term * size + term];
  };
}

/** The sum of the squared errors that are left when each line's last value is regressed on its others. */
export function errorLeft(lines: readonly (readonly number[])[]): number {
  const size = lines[0].length;
  const sums = new Float64Array(size * size).map((_, at) => 1e-9 * Number(at % (size + 1) === 0));
  for (const line of lines)
    for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) sums[a * size + b] += line[a] * line[b];
  for (const k of range(size - 1)) sweep(sums, size, k);
  return Math.max(0, sums[size * size - 1]);
}
