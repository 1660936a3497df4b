import { normalQuantile, range } from '@oade/core/internal';
import type { Paired } from './samples.js';
import { meanAndVariance, type Sides } from './tests.js';

/** A level gets a term if each side has so many cells with it, and as many without. */
const FEWEST_CELLS = 15;
const MOST_LEVELS = 6;
const STEPS = 512;

let normalScores: number[] | undefined;

/** Each value as the normal score of its rank, so that no scale or long tail matters. A blank stays NaN. */
export function scoresOf(cells: Float64Array): Float64Array {
  normalScores ??= range(STEPS).map((k) => normalQuantile((k + 0.5) / STEPS));
  const order = range(cells.length)
    .filter((row) => !Number.isNaN(cells[row]))
    .sort((a, b) => cells[a] - cells[b]);
  const scores = cells.slice();
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && cells[order[end]] === cells[order[start]]) end++;
    const score = normalScores[Math.floor((STEPS * (start + end)) / 2 / order.length)];
    for (let k = start; k < end; k++) scores[order[k]] = score;
  }
  return scores;
}

/** A category's common levels, each as a column of zeros and ones. */
export function indicatorsOf(cells: Sides<Float64Array>, { column }: Paired): Sides<Float64Array>[] {
  const count = 'labels' in column ? column.labels.length : 0;
  const isCommon = (side: Float64Array): boolean =>
    [0, 1].every((value) => side.filter((cell) => cell === value).length >= FEWEST_CELLS);
  return range(Math.min(count === 2 ? 1 : count, MOST_LEVELS))
    .map((level) => {
      const of = (side: Float64Array): Float64Array =>
        side.map((code) => (Number.isNaN(code) ? code : Number(code === level)));
      return { old: of(cells.old), new: of(cells.new) };
    })
    .filter((term) => isCommon(term.old) && isCommon(term.new));
}

/** A column without spread becomes all 0. */
export function standardised(values: Float64Array): Float64Array {
  const { mean, variance } = meanAndVariance(values);
  return values.map((value) => (value - mean) / (Math.sqrt(variance) || 1));
}

/** A column's cells in some rows of each side. */
export const cellsIn = ({ cells }: Paired, rows: Sides<Int32Array>): Sides<Float64Array> => ({
  old: Float64Array.from(rows.old, (row) => cells.old[row]),
  new: Float64Array.from(rows.new, (row) => cells.new[row]),
});
