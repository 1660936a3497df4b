import type { Rows } from '@oade/core';
import { clamp, columnOf, ordinaryCells, range, realNumber, validate } from '@oade/core/internal';
import { type Encoding, schemaOf } from '@oade/tables';
import {
  countsOf,
  type DateColumn,
  isOnGrid,
  modelledColumns,
  type NumberColumn,
  sampleOf,
} from '@oade/tables/internal';
import * as v from 'valibot';

/** How a column's values are spread and written, in figures that a few slips do not move. */
export interface Habits {
  /** The quantiles at `tailShares`, from the lowest up. */
  readonly quantiles: readonly number[];
  /** Values in the tails that come too often to be slips. */
  readonly regular: readonly number[];
  /** The share of values between the grid's points, if they are too many to be slips. Otherwise 0. */
  readonly finer: number;
  /** Where most values repeat, the usual gap between two that differ. Otherwise 0. */
  readonly spacing: number;
  /** Whether a tail runs on through 0, as temperatures do. A wrong sign puts a value as far from 0 as the others are. */
  readonly crosses: boolean;
  /** How much likelier than by chance a large value ends in at least 1, 2 … zeros. */
  readonly rounding: readonly number[];
}

/** For each of the model's columns. A category has none. */
export type ColumnHabits = readonly (Habits | null)[];

/** Slips may fill each tail of a column up to this share, or this many cells. More than that are a part of the column. */
const TAIL = { share: 0.005, cells: 3, most: 0.1 };
/** One value is a part of the column if it has this share, and this many cells. */
const REGULAR = { share: 0.002, cells: 5 };
const MOST_ZEROS = 8;

/** The shares of a column that lie beyond the edge of a tail, and beyond a point further in. */
export function tailShares(cells: number): [edge: number, inner: number] {
  const edge = clamp(TAIL.cells / cells, TAIL.share, TAIL.most);
  return [edge, Math.min(0.3, 10 * edge)];
}

export const isRegular = (count: number, cells: number): boolean =>
  count >= Math.max(REGULAR.cells, REGULAR.share * cells);

/** How many zeros a value ends in, past those that its grid gives every value. */
export function zerosOf({ step }: NumberColumn | DateColumn, value: number): number {
  const steps = Math.round(value / step);
  let zeros = 0;
  while (zeros < MOST_ZEROS && steps !== 0 && steps % 10 ** (zeros + 1) === 0) zeros++;
  return zeros;
}

function spacingOf(sorted: Float64Array): number {
  const gaps = sorted
    .map((value, k) => sorted[k + 1] - value)
    .filter((gap) => gap > 0)
    .sort();
  return gaps.length > 0 && 2 * gaps.length < sorted.length ? gaps[gaps.length >> 1] : 0;
}

function crossesZero(sorted: Float64Array): boolean {
  const side = Math.sign(sorted[sorted.length >> 1]) || 1;
  const [usual, others] = [side, -side].map((sign) =>
    sorted
      .filter((value) => sign * value > 0)
      .map(Math.abs)
      .sort(),
  );
  return others.length > 1 && others[others.length >> 1] < usual[Math.floor(usual.length / 10)];
}

function habitsOf(column: NumberColumn | DateColumn, cells: Float64Array): Habits | null {
  const sorted = sampleOf(cells).sort();
  const { length } = sorted;
  if (length === 0) return null;
  const [edge, inner] = tailShares(length).map((share) => Math.floor(share * length));
  const quantiles = [edge, inner, length - 1 - inner, length - 1 - edge].map((rank) => sorted[rank]);
  const counts = countsOf(sorted.filter((value) => value < quantiles[0] || value > quantiles[3]));
  const offGrid = column.kind === 'date' ? 0 : sorted.filter((value) => !isOnGrid(column, value)).length;
  // The tail itself is left out, since a slip of ten gives a zero too.
  const zeros = sorted.subarray(Math.max(0, length - 2 * inner), length - edge).map((value) => zerosOf(column, value));
  const rounding: number[] = [];
  for (const k of range(MOST_ZEROS)) {
    const count = zeros.filter((own) => own > k).length;
    const excess = ((count - 2) * 10 ** (k + 1)) / zeros.length;
    if (count > 2) rounding.push(Math.max(rounding[k - 1] ?? 1, Math.round(excess)));
  }
  return {
    quantiles,
    regular: [...counts].flatMap(([value, count]) => (isRegular(count, length) ? value : [])),
    finer: offGrid > 2 * edge ? offGrid / length : 0,
    spacing: spacingOf(sorted),
    crosses: crossesZero(sorted),
    rounding,
  };
}

export function learnHabits(encoding: Encoding, rows: Rows): ColumnHabits {
  const { variables } = schemaOf(encoding);
  return modelledColumns(encoding).map((column, j) =>
    'step' in column ? habitsOf(column, ordinaryCells(variables[j], columnOf(rows, j))) : null,
  );
}

const HABITS = v.nullable(
  v.object({
    quantiles: v.pipe(v.array(realNumber()), v.length(4)),
    regular: v.array(realNumber()),
    finer: realNumber(0, 1),
    spacing: realNumber(0),
    crosses: v.boolean(),
    rounding: v.array(realNumber(1)),
  }),
);

export const parseHabits = (data: unknown, width: number): ColumnHabits =>
  validate("The columns' habits", v.pipe(v.array(HABITS), v.length(width)), data);
