/** How a candidate fared. */
export interface Evidence {
  readonly trials: number;
  readonly misses: number;
  /** That a trial would miss, were the columns independent. */
  readonly missChance: number;
}

/** That one search lets a false rule through, in a table of independent columns. */
export const FALSE_RULE_CHANCE = 1e-4;
const CHANCE_ROWS = 8192;

/**
 * A rule must remove all but `tolerated` of the misses that independence would give, and one more. And so few misses
 * must be too unlikely for any of the candidates: P ≤ exp(−n · KL(misses / n ‖ missChance)), by Chernoff's bound.
 */
export function convinces({ trials, misses, missChance }: Evidence, candidates: number, tolerated: number): boolean {
  const expected = trials * missChance;
  if (!(misses < expected && misses <= tolerated * expected + 1)) return false;
  const term = (count: number, mean: number): number => (count > 0 ? count * Math.log(count / mean) : 0);
  return term(misses, expected) + term(trials - misses, trials - expected) > Math.log(candidates / FALSE_RULE_CHANCE);
}

/** Whether a candidate has missed too many of its first probes to be worth a pass over the table. */
export const isHopeless = (hits: number, misses: number): boolean => misses > 2 + hits / 4;

/** Evenly spaced values, without blanks, in rising order. */
export function sortedSample(values: Float64Array, size: number): Float64Array {
  const count = Math.min(size, values.length);
  const sample = new Float64Array(count);
  for (let i = 0; i < count; i++) sample[i] = values[Math.floor((i * values.length) / count)];
  const blanks = sample.sort().findIndex(Number.isNaN);
  return blanks < 0 ? sample : sample.subarray(0, blanks);
}

/** The bounds on a cell less its prediction. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

export const isWithin = (gap: number, { low, high }: Band): boolean => gap >= low && gap <= high;

/** The share of all pairs of a cell and a prediction, from whatever rows, that miss. Both are sorted. */
export function missChanceOf(cells: Float64Array, predictions: Float64Array, { low, high }: Band): number {
  let first = 0;
  let last = 0;
  let hits = 0;
  for (let i = 0; i < predictions.length; i++) {
    while (first < cells.length && cells[first] - predictions[i] < low) first++;
    while (last < cells.length && cells[last] - predictions[i] <= high) last++;
    hits += last - first;
  }
  return 1 - hits / (cells.length * predictions.length);
}

/** Holds a column against a prediction for each row. Rows in which either is missing say nothing. */
export function compare(values: Float64Array, predict: (row: number) => number, band: Band): Evidence {
  const cells = new Float64Array(values.length);
  const predictions = new Float64Array(values.length);
  let trials = 0;
  let misses = 0;
  for (let row = 0; row < values.length; row++) {
    const prediction = predict(row);
    if (!Number.isFinite(values[row] - prediction)) continue;
    if (!isWithin(values[row] - prediction, band)) misses++;
    cells[trials] = values[row];
    predictions[trials++] = prediction;
  }
  const sample = (all: Float64Array): Float64Array => sortedSample(all.subarray(0, trials), CHANCE_ROWS);
  return { trials, misses, missChance: missChanceOf(sample(cells), sample(predictions), band) };
}

/** How many passes over the table one search may make. It bounds the time on a table in which everything nearly fits. */
export const passesFor = (rows: number): number => Math.max(64, Math.min(2000, Math.floor(5e6 / rows)));
