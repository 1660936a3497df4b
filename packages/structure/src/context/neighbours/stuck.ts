import type { Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Lineup } from './lineup.js';

/** Consecutive rows that hold one value, with the surprise of that in nats. */
export interface Run {
  readonly rows: readonly number[];
  readonly surprise: number;
}

const SHORTEST = 4;
/** A column or a value that repeats more often than this rests by nature, as rainfall does at 0. */
const MOST_REPEATS = 0.4;
/** Repeats come in spells, so each counts as this much of an independent one. */
const WORTH = 0.6;

/** The runs of a number column that are far longer than its other repeats would lead one to expect. */
export function stuckRuns(lineup: Lineup, { width, values }: Rows, column: number): Run[] {
  const cellAt = (place: number): number => values[lineup.rows[place] * width + column];
  const runs: number[][] = [];
  for (const place of range(lineup.count).filter((at) => !Number.isNaN(cellAt(at) + lineup.times[at]))) {
    const last = runs.at(-1);
    if (last && last[0] >= lineup.starts[place] && cellAt(last[0]) === cellAt(place)) last.push(place);
    else runs.push([place]);
  }
  const byValue = new Map<number, { cells: number; runs: number }>();
  for (const run of runs) {
    const before = byValue.get(cellAt(run[0])) ?? { cells: 0, runs: 0 };
    byValue.set(cellAt(run[0]), { cells: before.cells + run.length, runs: before.runs + 1 });
  }
  const all = { cells: runs.reduce((total, { length }) => total + length, 0), runs: runs.length };
  return runs.flatMap((run) => {
    if (run.length < SHORTEST) return [];
    // In the other runs: those of the whole column, and those of this value.
    const rateIn = ({ cells, runs: count }: typeof all, prior: number): number =>
      (cells - run.length - (count - 1) + prior) / (cells - run.length + 1);
    const overall = rateIn(all, 0.5);
    const rate = Math.max(overall, rateIn(byValue.get(cellAt(run[0])) as typeof all, overall));
    const surprise = -WORTH * (run.length - 1) * Math.log(rate) - Math.log(all.runs);
    return rate < MOST_REPEATS && surprise > 0 ? [{ rows: run.map((place) => lineup.rows[place]), surprise }] : [];
  });
}
