import type { NumberVariable } from '@oade/core';
import {
  binOf,
  clamp,
  fitHistogram,
  type Histogram,
  ORDINARY,
  ordinaryPart,
  positionOf,
  range,
  snapToGrid,
  statePoints,
  stateReader,
  tailedQuantiles,
} from '@oade/core/internal';

/** A column with no more values than this has only points. */
export const FEW_VALUES = 24;
const HEAVY_SHARE = 0.05;
const MOST_BINS = 128;
/** What a bin counts for besides its cells. */
const UNSEEN = 0.25;
/** A value is a heap if its count is this many nats too high for the rest of its bin. */
const HEAP_NATS = 3;
const GAP_NATS = 6;
const MOST_HEAPS = 1024;

export interface Marginal {
  /** The states, and then the values that are common enough to be predicted as categories are. */
  readonly points: readonly number[];
  /** Of the other values. */
  readonly histogram: Histogram;
}

/** The histogram with a bin of its own for each stretch that is too long to be empty by chance. `sorted` are the cells' positions. */
function withGaps({ edges, counts }: Histogram, sorted: Float64Array): Histogram {
  const cuts = [...edges];
  for (let k = 1; k < sorted.length; k++) {
    const bin = binOf(edges, sorted[k - 1]);
    const share = (sorted[k] - sorted[k - 1] - 1) / (edges[bin + 1] - edges[bin]);
    if (share > 0 && -(counts[bin] - 1) * Math.log1p(-Math.min(share, 0.999)) > GAP_NATS)
      cuts.push(sorted[k - 1] + 1, sorted[k]);
  }
  const finer = [...new Set(cuts)].sort((a, b) => a - b);
  const tallies = finer.slice(1).map(() => UNSEEN);
  for (const position of sorted) tallies[binOf(finer, position)]++;
  return { edges: finer, counts: tallies };
}

/** The histogram with a bin of its own for each heap, such as a round price. `repeats` counts the cells at each position. */
function withHeaps({ edges, counts }: Histogram, repeats: ReadonlyMap<number, number>): Histogram {
  const isHeap = ([position, count]: [number, number]): boolean => {
    const bin = binOf(edges, position);
    const rate = (counts[bin] - count) / (edges[bin + 1] - edges[bin] - 1);
    return count > Math.max(1, rate) && count * Math.log(count / rate) - count + rate > HEAP_NATS;
  };
  const heaps = new Map(
    [...repeats]
      .filter(isHeap)
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_HEAPS),
  );
  const left = range(counts.length).map((bin) => ({ cells: counts[bin], width: edges[bin + 1] - edges[bin] }));
  for (const [position, count] of heaps) {
    left[binOf(edges, position)].cells -= count;
    left[binOf(edges, position)].width--;
  }
  const finer = [...new Set([...edges, ...[...heaps.keys()].flatMap((position) => [position, position + 1])])].sort(
    (a, b) => a - b,
  );
  const countOf = (edge: number, k: number): number => {
    const { cells, width } = left[binOf(edges, edge)];
    return heaps.get(edge) ?? (Math.max(UNSEEN, cells) * (finer[k + 1] - edge)) / width;
  };
  return { edges: finer, counts: finer.slice(0, -1).map(countOf) };
}

export function fitMarginal(variable: NumberVariable, cells: Float64Array): Marginal {
  const stateOf = stateReader(variable);
  const grid = ordinaryPart(variable);
  const { min, max, step } = grid;
  const ordinary = cells
    .filter((value) => !Number.isNaN(value) && stateOf(value) === ORDINARY)
    .map((value) => (step > 0 ? snapToGrid(grid, clamp(value, min, max)) : value));
  const counts = new Map<number, number>();
  // Beyond this, doubles do not tell a grid's points apart.
  if ((max - min) / step < 2 ** 50) for (const value of ordinary) counts.set(value, (counts.get(value) ?? 0) + 1);
  const hasFew = counts.size <= FEW_VALUES && 4 * counts.size <= ordinary.length;
  const least = hasFew ? 2 : Math.max(5, HEAVY_SHARE * ordinary.length);
  const isPoint = (value: number): boolean => (counts.get(value) ?? 0) >= least;
  const rest = ordinary.filter((value) => !isPoint(value));
  const bins = Math.round(clamp(Math.sqrt(rest.length) / (step > 0 ? 1 : 2), 1, MOST_BINS));
  // Down to single cells: a wide last bin would fatten a long tail.
  const coarse = fitHistogram(grid, rest, tailedQuantiles(bins, rest.length, 20, 1), UNSEEN);
  const toPosition = positionOf(grid);
  const repeats = [...counts].flatMap(([value, count]) =>
    count > 1 && count < least ? [[toPosition(value), count] as const] : [],
  );
  const points = [...statePoints(variable), ...[...counts.keys()].filter(isPoint).sort((a, b) => a - b)];
  return {
    points,
    histogram: withHeaps(counts.size > 0 ? withGaps(coarse, rest.map(toPosition).sort()) : coarse, new Map(repeats)),
  };
}
