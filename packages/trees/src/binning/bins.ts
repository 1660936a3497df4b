import type { Rows, Schema } from '@oade/core';
import {
  binOf,
  clamp,
  columnOf,
  fitHistogram,
  type Histogram,
  positionOf,
  range,
  tailedQuantiles,
} from '@oade/core/internal';

/** A cell's code is its bin. A blank's is the number of bins, and all must fit in a byte. */
export const MAX_BINS = 255;

const TAIL_CUTS = 5;
const ROWS_IN_TAIL = 3;
const PSEUDOCOUNT = 0.5;

/** A bin for each level, but the last bin takes all the levels that a byte has no room for. */
export const categoryEdges = (levels: number): number[] => [...range(Math.min(levels, MAX_BINS)), levels];

export function binColumns({ variables }: Schema, rows: Rows, bins: number): Histogram[] {
  const { count, width, values } = rows;
  const quantiles = tailedQuantiles(bins, count, TAIL_CUTS, ROWS_IN_TAIL);
  const tallies = variables.map((variable) => variable.type === 'category' && new Int32Array(variable.levels));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < width; j++) {
      const [tally, value] = [tallies[j], values[i * width + j]];
      if (tally && value >= 0) tally[value | 0]++;
    }
  }
  return tallies.map((tally, j) => {
    if (!tally) return fitHistogram(variables[j], columnOf(rows, j), quantiles, PSEUDOCOUNT);
    const edges = categoryEdges(tally.length);
    const inBin = (b: number): number => tally.subarray(edges[b], edges[b + 1]).reduce((a, n) => a + n, PSEUDOCOUNT);
    return { edges, counts: Float32Array.from(range(edges.length - 1), inBin) };
  });
}

export type Coder = (value: number) => number;

export function codersOf({ variables }: Schema, histograms: readonly Histogram[]): Coder[] {
  return histograms.map(({ edges }, j) => {
    const [blank, position] = [edges.length - 1, positionOf(variables[j])];
    if (variables[j].type === 'category') return (value) => (value >= 0 ? Math.min(value | 0, blank - 1) : blank);
    return (value) => (Number.isNaN(value) ? blank : binOf(edges, position(value)));
  });
}

const ROWS_AT_ONCE = 64;

/** Writes the code of row i and column j to j · stride + i. */
export function writeCodes(
  coders: readonly Coder[],
  { count, width, values }: Rows,
  codes: Uint8Array,
  stride: number,
): void {
  for (let first = 0; first < count; first += ROWS_AT_ONCE) {
    const end = Math.min(count, first + ROWS_AT_ONCE);
    for (let j = 0; j < width; j++) {
      const coder = coders[j];
      for (let i = first; i < end; i++) codes[j * stride + i] = coder(values[i * width + j]);
    }
  }
}

const MAX_SCORE = 4;

/** The middle of each bin, in standard deviations from the mean. */
export function binScores({ edges, counts }: Histogram): number[] {
  const span = edges[counts.length] - edges[0];
  const middles = range(counts.length).map(
    (b) => ((edges[b] - edges[0]) / span + (edges[b + 1] - edges[0]) / span) / 2,
  );
  const total = (of: (middle: number) => number): number => middles.reduce((sum, x, b) => sum + counts[b] * of(x), 0);
  const mean = total((x) => x) / total(() => 1);
  const deviation = Math.sqrt(total((x) => (x - mean) ** 2) / total(() => 1));
  return middles.map((x) => clamp((x - mean) / deviation || 0, -MAX_SCORE, MAX_SCORE));
}
