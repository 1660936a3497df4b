import { commonest } from '../tally.js';
import { sampleOf } from './grid.js';

// A marker is found by the gap before it. Take each different value's distance from the median. In a tail that falls as a
// power, the logarithm of the ratio between the k-th and the next largest distance is about H / k (Hill, 1975). A gap
// must be wide in itself and many times H, so that a long tail's own jumps do not count.

/** For the ratio of the distances on both sides of a gap, and for its logarithm over H. */
const LEAST_GAP = {
  /** Repeated, and written in one digit, as 999 and 8888 are, or the first or last day of a year. */
  typed: { ratio: 2, jumps: 3.5 },
  repeated: { ratio: 8, jumps: 6 },
  lone: { ratio: 12, jumps: 9 },
};
const TAIL_VALUES = 20;
const MOST_CANDIDATES = 200;
const COMMON = 20;
const MOST_MARKERS = 6;
/** More lone values than this share of the cells are a second group of ordinary ones. */
const MOST_LONE = 0.02;

/** The bulk of a column lacks this share of its cells, and at least so many. */
const BULK = { share: 0.01, outside: 5 };

type Counts = ReadonlyMap<number, number>;

const isTyped = (value: number): boolean => /^-?(\d)\1*(\.\1+)?$|^-?9+[678]$/.test(String(value));

/** Halved, so that no difference overflows. */
const distanceFrom =
  (center: number) =>
  (value: number): number =>
    Math.abs(value / 2 - center / 2);

const isEndOfYear = (seconds: number): boolean => /-(01-01|12-3[01])T/.test(new Date(1000 * seconds).toJSON() ?? '');

/**
 * How often each of the values farthest out on one side occurs, the farthest first. Rare ones are counted in the whole
 * column. From the first common one on, the sorted sample gives an estimate.
 */
function outermost(values: Float64Array, sorted: Float64Array, cells: number, side: number): Counts {
  const most = MOST_CANDIDATES + TAIL_VALUES;
  const sampled = new Map<number, number>();
  for (let i = 0; i < sorted.length && sampled.size <= most; i++) {
    const value = sorted[side > 0 ? sorted.length - 1 - i : i];
    sampled.set(value, (sampled.get(value) ?? 0) + 1);
  }
  const entries = [...sampled];
  const inner = entries.slice(entries.findIndex(([, count], k) => count >= COMMON || k === entries.length - 1));
  const counts = new Map(inner.map(([value, count]) => [value, Math.round((count * cells) / sorted.length)]));
  const limit = side * inner[0][0];
  for (let i = 0; i < values.length; i++) {
    if (side * values[i] > limit) counts.set(values[i], (counts.get(values[i]) ?? 0) + 1);
  }
  return new Map([...counts].sort(([a], [b]) => side * (b - a)).slice(0, most));
}

/** H, from the largest distances, which come first. */
function tailIndex(distances: readonly number[]): number {
  const count = Math.min(TAIL_VALUES, Math.ceil(distances.length / 3), distances.length - 1);
  if (count < 1) return 0;
  return distances.slice(0, count).reduce((total, d) => total + Math.log(d / distances[count]), 0) / count;
}

function beyondGap(counts: Counts, center: number, cells: number, isDate: boolean): number[] {
  const distanceOf = distanceFrom(center);
  const ranked = [...counts.keys()].filter((value) => value !== center).sort((a, b) => distanceOf(b) - distanceOf(a));
  const distances = ranked.map(distanceOf);
  let [found, repeated, lone] = [0, 0, 0];
  let need = LEAST_GAP.typed;
  for (const [k, value] of ranked.slice(0, Math.min(MOST_CANDIDATES, ranked.length - 1)).entries()) {
    const count = counts.get(value) ?? 0;
    if (count > 1) repeated++;
    else lone++;
    if ((value === 0 && !isDate) || repeated > MOST_MARKERS || lone > Math.max(2, MOST_LONE * cells)) break;
    const typed = isDate ? isEndOfYear(value) : isTyped(value) && Math.abs(value) >= 9;
    const own =
      LEAST_GAP[count > 1 ? (typed ? 'typed' : 'repeated') : typed && Math.abs(value) >= 99 ? 'repeated' : 'lone'];
    if (own.ratio > need.ratio) need = own;
    const rest = distances.slice(k + 1);
    const fewest = need === LEAST_GAP.typed ? 1 : Math.max(4, k + 1);
    const ratio = distances[k] / rest[0];
    if (rest.length < fewest || ratio < need.ratio || Math.log(ratio) < need.jumps * tailIndex(rest)) continue;
    [found, need] = [k + 1, LEAST_GAP.typed];
  }
  return ranked.slice(0, found);
}

/**
 * Slips of ten, a hundred and a thousand bridge each other's gaps, and swell H. So values are also measured against the edge
 * of the bulk, and H is taken from further in. The commonest value, such as a sparse column's 0, is no part of the bulk.
 * Neither it nor 0 is taken for a slip.
 */
function beyondBulk(counts: Counts, sorted: Float64Array, center: number): number[] {
  const mode = commonest(sorted);
  const distanceOf = distanceFrom(center);
  const distances = sorted
    .filter((value) => value !== mode)
    .map(distanceOf)
    .sort()
    .reverse();
  const outside = Math.max(BULK.outside, Math.ceil(BULK.share * distances.length));
  if (distances.length < 40 * outside) return [];
  const [edge, inner] = [distances[outside], distances[10 * outside]];
  const reach = edge * Math.max(LEAST_GAP.lone.ratio, (edge / inner) ** (LEAST_GAP.lone.jumps / Math.log(10)));
  return [...counts.keys()].filter((value) => value !== 0 && value !== mode && distanceOf(value) > reach);
}

/** The only negative values of a column of amounts, if they are typed as -1 or -99 are, and heap up as no value near 0 does. */
function beyondZero(lowest: Counts, taken: readonly number[]): number[] {
  const entries = [...lowest].filter(([value]) => !taken.includes(value));
  const negatives = entries.filter(([value]) => value < 0);
  const others = entries.filter(([value]) => value > 0).slice(0, TAIL_VALUES);
  if (negatives.length > 3 || others.length < TAIL_VALUES / 2) return [];
  const usual = Math.max(...others.slice(0, 5).map(([, count]) => count));
  const isMarker = ([value, count]: [number, number]): boolean =>
    isTyped(value) && value <= -1 && count >= 3 && (count > 3 * usual || -value > 5 * (others[4][0] - others[0][0]));
  return negatives.every(isMarker) ? negatives.map(([value]) => value) : [];
}

/** A questionnaire's 9, with any 8 or 7, past a gap after a short scale whose last answer is in common use. */
function beyondScale(counts: Counts, cells: number): number[] {
  const rising = [...counts.keys()].sort((a, b) => a - b);
  const [scale, codes] = [rising.filter((value) => value < 7), rising.filter((value) => value >= 7)];
  const last = scale[scale.length - 1];
  const isScale =
    scale.length > 1 && scale[0] >= 0 && scale.every((value, k) => Number.isInteger(value) && value === scale[0] + k);
  const isCode = (value: number): boolean => [7, 8, 9].includes(value) && (counts.get(value) ?? 0) >= 3;
  const fits = isScale && codes.includes(9) && codes.every(isCode) && codes[0] - last >= 3;
  return fits && (counts.get(last) ?? 0) >= cells / 25 ? codes : [];
}

/** The values that stand apart from the rest of a column, each with its count. Blanks are NaN. */
export function findMarkers(values: Float64Array, isDate: boolean): Counts {
  const sorted = sampleOf(values).sort();
  if (sorted.length < 8) return new Map();
  let cells = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) cells++;
  const [lowest, highest] = [-1, 1].map((side) => outermost(values, sorted, cells, side));
  const counts = new Map([...lowest, ...highest]);
  // Of the different values, since a marker may fill most of the column.
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]);
  const center = distinct[(distinct.length - 1) >> 1];
  const far = [...beyondGap(counts, center, cells, isDate), ...beyondBulk(counts, sorted, center)];
  const markers = isDate ? far : [...far, ...beyondZero(lowest, far), ...beyondScale(counts, cells)];
  return new Map(markers.map((value) => [value, counts.get(value) ?? 0]));
}
