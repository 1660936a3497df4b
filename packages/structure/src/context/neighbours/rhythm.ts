// How long groups are, when they start, and how far apart their rows lie.
import type { NumberVariable, Random, Variable } from '@oade/core';
import { gridOf, ordinaryPart, range, snapToGrid } from '@oade/core/internal';
import type { Calendar } from '../calendar/calendar.js';
import { nextOpen, slotsOf } from '../calendar/slots.js';
import type { Lineup } from './lineup.js';

/** Each is a list of quantiles. */
export interface Rhythm {
  readonly lengths: readonly number[];
  readonly starts: readonly number[];
  /** A step that only waits for the calendar's next open slot counts as the shortest. */
  readonly steps: readonly number[];
}

export const QUANTILES = 128;

function quantilesOf(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const count = Math.min(QUANTILES, sorted.length);
  return count === 0 ? [0] : range(count).map((k) => sorted[Math.floor(((k + 0.5) * sorted.length) / count)]);
}

export function rhythmOf(lineup: Lineup, order?: Variable, calendar?: Calendar): Rhythm {
  const { count, times, starts, ends } = lineup;
  const firsts = lineup.firsts();
  const slots = calendar ? slotsOf(calendar) : [];
  const positive = lineup.steps().filter((step) => step > 0);
  const shortest = positive[Math.floor(0.02 * positive.length)];
  const steps = range(count).flatMap((place) => {
    if (starts[place] === place) return [];
    const step = times[place] - times[place - 1];
    const waits =
      order && step > shortest && nextOpen(slots, times[place - 1] + shortest, gridOf(order).step) === times[place];
    return waits ? shortest : step;
  });
  return {
    lengths: quantilesOf(firsts.map((first) => ends[first] - first)),
    starts: quantilesOf(firsts.map((first) => times[first])),
    steps: quantilesOf(steps),
  };
}

const pick = (quantiles: readonly number[], random: Random): number => quantiles[random.integer(quantiles.length)];

export const drawLength = ({ lengths }: Rhythm, random: Random): number => Math.max(1, pick(lengths, random));

/** The times of one new group or series, without end. */
export function* drawTimes(
  { starts, steps }: Rhythm,
  order: NumberVariable,
  calendar: Calendar | undefined,
  random: Random,
): Generator<number, never> {
  const slots = calendar ? slotsOf(calendar) : [];
  const grid = ordinaryPart(order);
  // Between two quantiles, so that no real group's start is handed on unless many share it.
  const k = random.integer(Math.max(1, starts.length - 1));
  let time = starts[k] + random.uniform() * ((starts[k + 1] ?? starts[k]) - starts[k]);
  while (true) {
    time = nextOpen(slots, snapToGrid(grid, time), grid.step);
    yield time;
    time += pick(steps, random);
  }
}
