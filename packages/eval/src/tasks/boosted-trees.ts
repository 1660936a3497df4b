import { range } from '@oade/core/internal';

const TREES = 150;
const DEPTH = 5;
const SHRINKAGE = 0.1;
const RIDGE = 1;
const LEAST_CURVATURE = 1;
const BINS = 256;

/** Each value's bin. Bin 0 holds the blanks, and the others one value each or, if there are many, about as many rows. */
export function binColumn(values: readonly number[]): Uint8Array {
  const sorted = Float64Array.from(values.filter((value) => !Number.isNaN(value))).sort();
  const distinct = [...new Set(sorted)];
  const quantiles = range(BINS - 1).map((k) => sorted[Math.floor((k * sorted.length) / (BINS - 1))]);
  const starts = distinct.length < BINS ? distinct : [...new Set(quantiles)];
  return Uint8Array.from(values, (value) => starts.findLastIndex((start) => start <= value) + 1);
}

/** The first and second derivatives of each row's loss. Both are 0 in a row that is not trained on. */
interface Slopes {
  readonly gradient: Float64Array;
  readonly curvature: Float64Array;
}

const totalOf = (values: Float64Array, rows: Int32Array): number => rows.reduce((sum, row) => sum + values[row], 0);
const merit = (gradient: number, curvature: number): number => (gradient * gradient) / (curvature + RIDGE);

/** Whether a row goes left, for the split that lowers the loss most, if any does. */
function bestSplit(
  columns: readonly Uint8Array[],
  { gradient, curvature }: Slopes,
  rows: Int32Array,
): ((row: number) => boolean) | undefined {
  const [G, H] = [totalOf(gradient, rows), totalOf(curvature, rows)];
  const sums = new Float64Array(2 * BINS);
  let best = merit(G, H) + 1e-6;
  let goesLeft: ((row: number) => boolean) | undefined;
  for (const bins of columns) {
    sums.fill(0);
    for (let i = 0; i < rows.length; i++) {
      sums[2 * bins[rows[i]]] += gradient[rows[i]];
      sums[2 * bins[rows[i]] + 1] += curvature[rows[i]];
    }
    let [g, h, last] = [0, 0, -1];
    for (let bin = 0; bin < BINS && H - h >= LEAST_CURVATURE; bin++) {
      g += sums[2 * bin];
      h += sums[2 * bin + 1];
      const value = Math.min(h, H - h) < LEAST_CURVATURE ? 0 : merit(g, h) + merit(G - g, H - h);
      if (value > best) [best, last] = [value, bin];
    }
    if (last >= 0) goesLeft = (row) => bins[row] <= last;
  }
  return goesLeft;
}

/** Every row's log-odds of the label 1, by Newton boosting of trees (Chen and Guestrin, 2016) on some of the rows. */
export function boostedScores(
  columns: readonly Uint8Array[],
  labels: Uint8Array,
  trainsOn: (row: number) => boolean,
): Float64Array {
  const [scores, gradient, curvature] = range(3).map(() => new Float64Array(labels.length));
  const all = Int32Array.from(labels.keys());
  const training = all.filter(trainsOn);
  function grow(rows: Int32Array, depth: number): void {
    const goesLeft = depth < DEPTH && bestSplit(columns, { gradient, curvature }, rows);
    if (goesLeft) {
      for (const side of [true, false])
        grow(
          rows.filter((row) => goesLeft(row) === side),
          depth + 1,
        );
      return;
    }
    const step = (SHRINKAGE * totalOf(gradient, rows)) / (totalOf(curvature, rows) + RIDGE);
    for (const row of rows) scores[row] -= step;
  }
  for (let tree = 0; tree < TREES; tree++) {
    for (const row of training) {
      const chance = 1 / (1 + Math.exp(-scores[row]));
      gradient[row] = chance - labels[row];
      curvature[row] = chance * (1 - chance);
    }
    grow(all, 0);
  }
  return scores;
}
