// When rows happen: the hours of a day, and the days of a week or a month, that have more than their share.
import { type Calendar, type Clock, DAY, HOUR, localTime, slotOf } from './calendar.js';

/** A way to cut time into blocks of equal slots. */
export interface Slots {
  /** The seconds in a slot, and the most slots in a block. */
  readonly length: number;
  readonly most: number;
  /** The time at which a block starts, and its number of slots. */
  blockOf(time: number): [start: number, count: number];
  indexOf(time: number): number;
}

export interface SharedSlots extends Slots {
  readonly shares: readonly number[];
}

const startOfDay = ({ offset }: Clock, time: number): number => Math.floor((time + offset) / DAY) * DAY - offset;

export const hourSlots = (clock: Clock): Slots => ({
  length: HOUR,
  most: 24,
  blockOf: (time) => [startOfDay(clock, time), 24],
  indexOf: (time) => slotOf('hour', localTime(clock, time), 24),
});

export function weekSlots(clock: Clock): Slots {
  const indexOf = (time: number): number => slotOf('weekday', startOfDay(clock, time) + clock.offset, 7);
  return { length: DAY, most: 7, indexOf, blockOf: (time) => [startOfDay(clock, time) - indexOf(time) * DAY, 7] };
}

export function monthSlots(clock: Clock): Slots {
  const dateAt = (time: number): Date => new Date(1000 * (time + clock.offset));
  const indexOf = (time: number): number => dateAt(time).getUTCDate() - 1 || 0;
  function blockOf(time: number): [number, number] {
    const last = dateAt(time);
    last.setUTCMonth(last.getUTCMonth() + 1, 0);
    return [startOfDay(clock, time) - indexOf(time) * DAY, last.getUTCDate() || 1];
  }
  return { length: DAY, most: 31, indexOf, blockOf };
}

/** The days come before the hours. */
export function slotsOf(calendar: Calendar): SharedSlots[] {
  const { days, hours } = calendar;
  return [
    ...(days ? [{ ...(days.length === 7 ? weekSlots : monthSlots)(calendar), shares: days }] : []),
    ...(hours ? [{ ...hourSlots(calendar), shares: hours }] : []),
  ];
}

/** Any slot that was ever open comes again within two months. */
const MOST_MOVES = 62 * 24;

/** The first time from this one on, in steps of `step` either way, whose slots held any rows. */
export function nextOpen(all: readonly SharedSlots[], time: number, step: number): number {
  let moved = time;
  for (let move = 0; move < MOST_MOVES; move++) {
    const closed = all.find(({ shares, indexOf }) => shares[indexOf(moved)] === 0);
    if (!closed) return moved;
    const [start] = closed.blockOf(moved);
    const into = (moved - start) % closed.length;
    moved += step * (step > 0 ? Math.ceil((closed.length - into) / step) : Math.floor(into / -step) + 1);
  }
  return time;
}
