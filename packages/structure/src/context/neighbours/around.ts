import type { Lineup } from './lineup.js';

/** No row tells about one that is more places away. */
export const REACH = 1024;
/** The nearest known values on each side that count one by one. Those beyond count by their mean. */
export const NEAREST = 4;

/** So many places before and after a cell are treated as blank. If it `isSparse`, so is all but one value on each side. */
export type Gap = readonly [before: number, after: number, isSparse?: boolean];

export const NO_GAP: Gap = [0, 0];

/** The known values around a cell, in the order of their times. */
export interface Around {
  readonly places: number[];
  readonly values: number[];
  /** Their times, less the cell's. */
  readonly lags: number[];
  readonly restCount: number;
  readonly restMean: number;
}

/** Looks up what is known around each place of a series, which has NaN for a blank. */
export function aroundIn(lineup: Lineup, series: Float64Array): (place: number, gap?: Gap) => Around {
  const { count, times, starts, ends, isOrdered } = lineup;
  const known = new Int32Array(count);
  const sums = new Float64Array(count + 1);
  // How many known values come before each place.
  const ranks = new Int32Array(count + 1);
  for (let place = 0; place < count; place++) {
    const rank = ranks[place];
    const isKnown = !Number.isNaN(series[place] + times[place]);
    ranks[place + 1] = rank + Number(isKnown);
    if (!isKnown) continue;
    known[rank] = place;
    sums[rank + 1] = sums[rank] + series[place];
  }

  return (place, [before, after, isSparse] = NO_GAP) => {
    const nearest = isSparse ? 1 : isOrdered ? NEAREST : 0;
    const hasTime = !Number.isNaN(times[place]);
    const start = hasTime ? Math.max(starts[place], place - REACH) : place;
    const end = hasTime ? Math.min(ends[place], place + 1 + REACH) : place + 1;
    const [first, last] = [ranks[start], ranks[end]];
    const [left, right] = [ranks[Math.max(start, place - before)], ranks[Math.min(end, place + 1 + after)]];
    const [from, to] = [Math.max(first, left - nearest), Math.min(last, right + nearest)];
    const places: number[] = [];
    for (let rank = from; rank < left; rank++) places.push(known[rank]);
    for (let rank = right; rank < to; rank++) places.push(known[rank]);
    const restCount = isSparse ? 0 : from - first + last - to;
    return {
      places,
      values: places.map((other) => series[other]),
      lags: places.map((other) => times[other] - times[place]),
      restCount,
      restMean: (sums[from] - sums[first] + sums[last] - sums[to]) / restCount || 0,
    };
  };
}

export const isEmpty = ({ places, restCount }: Around): boolean => places.length + restCount === 0;
