// The gaps that a model is trained with: like those that a table has, and those that drawing a whole series makes.
import type { Random, Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import { type Gap, NO_GAP, REACH } from './around.js';
import type { Lineup } from './lineup.js';

const WHOLE_GAP: Gap = [REACH, REACH];
/** The shares of the rows that have one gap in all columns, and of the other cells that have one of their own. */
const SHARES = { rows: 0.25, cells: 0.7, wholeCells: 0.02 };
/** Of a row's gaps: those that leave no neighbour at all, and on one side. */
const WHOLE = { both: 0.25, one: 0.2 };
const SPARSE_SHARE = 0.5;
const LONGEST = 256;
/** A column with fewer blanks gets gaps of other lengths too. */
const ENOUGH_BLANKS = 50;

/** The gap that each blank of a column lies in. */
function realGaps({ count, rows, starts }: Lineup, { width, values }: Rows, column: number): Gap[] {
  const gaps: Gap[] = [];
  let run = 0;
  for (let place = 0; place <= count; place++) {
    const isBlank = place < count && Number.isNaN(values[rows[place] * width + column]);
    if (!isBlank || starts[place] === place) {
      for (let k = 0; k < run; k++) gaps.push([k, run - 1 - k]);
      run = 0;
    }
    if (isBlank) run++;
  }
  return gaps;
}

const lengthUpTo = (longest: number, random: Random): number => Math.floor(longest ** (random.uniform() ** 2)) - 1;

/** Draws the gap of a cell as if it were one of its column's blanks. */
export function gapDrawer(lineup: Lineup, rows: Rows, column: number, random: Random): () => Gap {
  const real = realGaps(lineup, rows, column);
  return () =>
    real[random.integer(Math.max(real.length, ENOUGH_BLANKS))] ?? [lengthUpTo(16, random), lengthUpTo(16, random)];
}

/** Draws the gaps of one training row after another, for each of the columns. */
export function trainingGaps(lineup: Lineup, rows: Rows, random: Random): () => Gap[] {
  const drawers = range(rows.width).map((column) => gapDrawer(lineup, rows, column, random));
  return () => {
    if (random.uniform() < SHARES.rows) {
      const length = lengthUpTo(LONGEST, random) + 1;
      const kind = random.uniform();
      const gap: Gap =
        kind < WHOLE.both
          ? WHOLE_GAP
          : [length, kind < WHOLE.both + WHOLE.one ? REACH : length, random.uniform() < SPARSE_SHARE];
      return drawers.map(() => gap);
    }
    return drawers.map((draw) => {
      const kind = random.uniform();
      return kind < SHARES.wholeCells ? WHOLE_GAP : kind < SHARES.cells ? draw() : NO_GAP;
    });
  };
}
