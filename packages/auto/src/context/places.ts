import { type NumberVariable, Random } from '@oade/core';
import { ordinaryPart, range } from '@oade/core/internal';
import { drawLength, drawTimes, type Neighbours } from '@oade/structure/internal';
import type { Learned } from '../answers/answer.js';
import { calendarOfOrder } from './learn.js';

export interface Place {
  readonly group: number;
  readonly time: number;
}

const GROUP_STREAM = 4;
/** A group that would end after the table's last time gets new times so often, and is then cut short. */
const ATTEMPTS = 12;

/** The group and the time of one new row after another. A lone series never ends. */
export function* placesOf(
  { model, encoding, context }: Learned,
  neighbours: Neighbours,
  seed: number,
): Generator<Place, never> {
  const { orderBy, groupBy, rhythm } = neighbours;
  const order = model.schema.variables.find(({ name }) => name === orderBy) as NumberVariable | undefined;
  const calendar = calendarOfOrder(encoding, context?.calendars ?? [], neighbours);

  function timesOf(length: number, random: Random): number[] {
    if (!order) return range(length).map(() => 0);
    const { max } = ordinaryPart(order);
    let best: number[] = [];
    for (let attempt = 0; attempt < ATTEMPTS && best.length < length; attempt++) {
      const times = drawTimes(rhythm, order, calendar, random);
      const fitting = range(length)
        .map(() => times.next().value)
        .filter((time, k) => k === 0 || time <= max);
      if (fitting.length > best.length) best = fitting;
    }
    return best;
  }

  for (let group = 0; ; group++) {
    const random = new Random(seed, group, GROUP_STREAM);
    const times =
      order && groupBy === undefined
        ? drawTimes(rhythm, order, calendar, random)
        : timesOf(drawLength(rhythm, random), random);
    for (const time of times) yield { group, time };
  }
}
