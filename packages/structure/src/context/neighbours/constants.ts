// Columns that hold one value in each group, such as a patient's sex.
import type { Rows } from '@oade/core';
import type { Lineup } from './lineup.js';

/** The share of a column's repeated cells that may differ from their group's value. */
const MOST_WRONG = 0.02;
/** How much likelier the agreement must be than by chance, in nats. */
const LEAST_EVIDENCE = 15;

export type Tally = Map<number, number>;

/** How often each value occurs in a column, from one place up to another. */
export function tallyOf({ rows }: Lineup, { width, values }: Rows, column: number, start: number, end: number): Tally {
  const tally: Tally = new Map();
  for (let place = start; place < end; place++) {
    const value = values[rows[place] * width + column];
    if (!Number.isNaN(value)) tally.set(value, (tally.get(value) ?? 0) + 1);
  }
  return tally;
}

/** The commonest value, or NaN. A cell's `own` value counts once less, and wins a tie. */
export function modeOf(tally: Tally, own = Number.NaN): number {
  let [mode, most] = [Number.NaN, 0];
  for (const [value, all] of tally) {
    const count = all - Number(value === own);
    if (count > most || (count === most && count > 0 && value === own)) [mode, most] = [value, count];
  }
  return mode;
}

export function isConstant(lineup: Lineup, rows: Rows, column: number): boolean {
  const overall = tallyOf(lineup, rows, column, 0, lineup.count);
  const known = [...overall.values()].reduce((a, b) => a + b, 0);
  let [repeats, wrong, evidence] = [0, 0, 0];
  for (const first of lineup.firsts()) {
    const tally = tallyOf(lineup, rows, column, first, lineup.ends[first]);
    const cells = [...tally.values()].reduce((a, b) => a + b, 0);
    if (cells < 2) continue;
    const mode = modeOf(tally);
    const agreeing = tally.get(mode) as number;
    repeats += cells - 1;
    wrong += cells - agreeing;
    evidence += (agreeing - 1) * Math.log(known / (overall.get(mode) as number));
  }
  // A column that nearly always holds one value, such as a rare symptom, agrees in most groups anyway.
  const usual = (overall.get(modeOf(overall)) ?? 0) / known;
  return evidence > LEAST_EVIDENCE && wrong <= MOST_WRONG * repeats * Math.min(1, 4 * (1 - usual));
}
