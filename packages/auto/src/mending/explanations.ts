import type { CellDistribution } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import { MISTAKES, merged, readIn, type Slip } from '@oade/tables/internal';
import type { TypedRows } from './typed-rows.js';
import type { Typed, Typing } from './typing.js';

/** The parts of all mistakes: those of no known kind, and those in which two columns have each other's values. */
const SHARES = { unknown: 0.3, swap: 0.1 };
/** A swap is weighed only if the columns alone make it this likely, beside the cells as they stand. */
const LEAST_SWAP_ODDS = 0.05;
const MOST_SWAPS = 2;

/** The ways in which one cell may have come about. Each has P(it happens, and gives what is typed | the rest of the row). */
export interface Explanations {
  readonly right: number;
  /** With every slip, and mistakes of no known kind. */
  readonly wrong: number;
  readonly slips: readonly Slip[];
}

/** Whether breaking a rule is nearly always a mistake. One that fewer rows obey has exceptions of its own. */
export const isSeldomBroken = ({ share }: Rule): boolean => share >= 0.99;

/** `breach` is a rule that the row breaks, and that a change to this cell can mend. */
export function explain(typing: Typing, typed: Typed, cell: CellDistribution, breach?: Rule): Explanations {
  const chanceOf = (value: number): number => (Number.isNaN(value) ? 1 : typing.chanceOfMeant(cell, value));
  const slips = typing.slipsOf(typed).map((slip) => ({ ...slip, chance: slip.chance * chanceOf(slip.value) }));
  const right = typing.chanceOf(cell, typed);
  const unknown =
    SHARES.unknown * MISTAKES * typing.chanceIfMistaken(typed) + (breach && isSeldomBroken(breach) ? right : 0);
  const wrong = slips.reduce((total, { chance }) => total + chance, unknown);
  if (!breach) return { right, wrong, slips };
  // Where a rule settles the value, it does not matter what the mistake was.
  const settled = cell.quantile(0.5);
  const [value, share] = [typing.typedOf(settled), Math.exp(cell.logProb(settled))];
  if (share < 0.5 || typing.isRounding(value, typed.value)) return { right, wrong, slips };
  const reason = slips.find((slip) => slip.value === value)?.reason ?? `breaks ${breach.text}`;
  return { right, wrong, slips: merged([...slips, { value, chance: unknown * share, reason }]) };
}

/** Two cells that may hold each other's values. */
export interface Swap {
  readonly columns: readonly [number, number];
  /** What each of them should then hold. */
  readonly values: readonly [number, number];
  readonly chance: number;
  /** How much likelier the columns alone find those values than the cells as they stand. */
  readonly odds: number;
}

/** The likeliest swaps that involve one of some cells of a row. */
export function swapsOf(rows: TypedRows, row: number, suspects: readonly number[]): Swap[] {
  const { columns, typings } = rows;
  const width = columns.length;
  const cells = range(width).map((column) => rows.at(row, column));

  function moved(from: number, to: number): number {
    const { value, text } = cells[from] as Typed;
    const isAlike = columns[from].kind === columns[to].kind && !('labels' in columns[to]) && !Number.isNaN(value);
    return isAlike ? value : (readIn(columns[to], text) ?? Number.NaN);
  }
  const alone = (column: number, typed: Typed): number => typings[column].chanceOf(typings[column].marginal, typed);
  const meant = (column: number, value: number): number =>
    typings[column].chanceOfMeant(typings[column].marginal, value);
  const swaps = suspects.flatMap((a) =>
    range(width).flatMap((b) => {
      const [first, second] = [cells[a], cells[b]];
      if (!first || !second || first.text === second.text || (b <= a && suspects.includes(b))) return [];
      const values = [moved(b, a), moved(a, b)] as const;
      if (values.some(Number.isNaN)) return [];
      // Half of all swaps are between neighbours.
      const chance = ((SHARES.swap * MISTAKES) / 4) * (Number(Math.abs(a - b) === 1) + 2 / (width - 1));
      const odds = (meant(a, values[0]) * meant(b, values[1])) / (alone(a, first) * alone(b, second));
      return odds >= LEAST_SWAP_ODDS ? { columns: [a, b] as const, values, chance, odds } : [];
    }),
  );
  return swaps.sort((a, b) => b.odds * b.chance - a.odds * a.chance).slice(0, MOST_SWAPS);
}
