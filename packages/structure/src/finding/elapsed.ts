import { neighbours, type Probed } from '../column.js';
import type { Elapsed } from '../rule.js';
import { bestOf, type Proposal } from './proposal.js';

const MOST_TRIPLES = 20_000;

/** Whole years by the calendar. */
export function yearsBetween(start: number, end: number): number {
  const [from, to] = [new Date(1000 * start), new Date(1000 * end)];
  const dayOf = (date: Date): number => 32 * date.getUTCMonth() + date.getUTCDate();
  return to.getUTCFullYear() - from.getUTCFullYear() - Number(dayOf(to) < dayOf(from));
}

const countOf = (seconds: number) => (start: number, end: number) => (end - start) / seconds;

type Measure = readonly [Elapsed['period'], Elapsed['rounding']['mode'], (start: number, end: number) => number];

export const MEASURES: readonly Measure[] = [
  ...(['nearest', 'down'] as const).flatMap((mode): Measure[] => [
    ['seconds', mode, countOf(1)],
    ['minutes', mode, countOf(60)],
    ['hours', mode, countOf(3600)],
    ['days', mode, countOf(86_400)],
    ['weeks', mode, countOf(604_800)],
  ]),
  ['years', 'down', yearsBetween],
];

/** Numbers that are the time from one date to another. */
export function* proposeElapsed(numbers: readonly Probed[], dates: readonly Probed[]): Generator<Proposal> {
  const reach = Math.min(dates.length - 1, Math.max(2, MOST_TRIPLES / (numbers.length * dates.length)));
  const candidates = numbers.length * dates.length * reach * MEASURES.length;
  for (const target of numbers) {
    for (const [index, end] of dates.entries()) {
      for (const start of neighbours(dates, index, reach)) {
        const names = { column: target.name, start: start.name, end: end.name };
        yield* bestOf(
          MEASURES.map(([period, mode, between]) => ({
            formula: { kind: 'elapsed', period, rounding: { unit: target.unit, mode }, ...names },
            predict: (row) => between(start.values[row], end.values[row]),
            target,
            candidates,
          })),
        );
      }
    }
  }
}
