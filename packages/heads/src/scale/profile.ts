import { InputError, type NumberVariable, Random, type Rows, type Schema, takeRows } from '@oade/core';
import {
  columnOf,
  normalQuantile,
  ordinaryCells,
  ordinaryPart,
  range,
  realNumber,
  snapToGrid,
  validate,
} from '@oade/core/internal';
import * as v from 'valibot';
import { chooseAtoms } from './atoms.js';
import { chooseUnits, quantileOf, type Units } from './units.js';

/** What is learnt of a number column before training. It is plain data, and is saved with a model. */
export interface Profile extends Units {
  /** Distinct quantiles, rising. */
  readonly knots: readonly number[];
  /** The normal score of each knot's rank. */
  readonly scores: readonly number[];
  /** Values that repeat often enough to get a probability of their own. */
  readonly atoms: readonly number[];
}

/** One entry for each column; `null` for a category. */
export type Profiles = readonly (Profile | null)[];

export interface ProfileOptions {
  /** The most point masses that a number column gets. */
  readonly atoms: number;
  /** How many quantile ramps describe a number to a network, beside its z-score. */
  readonly ramps: number;
}

const MAX_PROFILED_ROWS = 50_000;

function profileColumn(variable: NumberVariable, cells: Float64Array, options: ProfileOptions): Profile {
  const { min, max, step } = variable;
  const present = cells.filter((value) => !Number.isNaN(value));
  const sorted = (present.length > 0 ? present : Float64Array.of(min, max)).map((x) => snapToGrid(variable, x)).sort();
  const runs = new Map<number, { first: number; count: number }>();
  for (const [i, value] of sorted.entries()) {
    const run = runs.get(value) ?? { first: i, count: 0 };
    run.count++;
    runs.set(value, run);
  }
  const { ramps } = options;
  const knots = ramps ? [...new Set(range(ramps + 1).map((k) => quantileOf(sorted, k / ramps)))] : [];
  const scores = knots.map((knot) => {
    const { first, count } = runs.get(knot) ?? { first: 0, count: 1 };
    return normalQuantile((first + (count + 1) / 2) / (sorted.length + 1));
  });
  const inRange = [...runs].flatMap(([value, { count }]) =>
    value > min - step / 2 && value < max + step / 2 ? { value, count } : [],
  );
  const units = chooseUnits(sorted, [...runs.keys()], step);
  const atoms = step > 0 ? chooseAtoms(inRange, step, options.atoms, units.warp > 0) : [];
  return { ...units, knots, scores, atoms };
}

/** At most 50,000 of the rows, which is plenty for a column's outline. */
export function outlineRows(rows: Rows): Rows {
  if (rows.count <= MAX_PROFILED_ROWS) return rows;
  return takeRows(rows, new Random(rows.count).permutation(rows.count).subarray(0, MAX_PROFILED_ROWS).sort());
}

export function profileColumns({ variables }: Schema, rows: Rows, options: ProfileOptions): Profiles {
  const some = variables.some(({ type }) => type === 'number') ? outlineRows(rows) : rows;
  return variables.map((variable, j) =>
    variable.type === 'number'
      ? profileColumn(ordinaryPart(variable), ordinaryCells(variable, columnOf(some, j)), options)
      : null,
  );
}

const numbers = v.pipe(v.array(realNumber()), v.maxLength(1025));
const PROFILE = v.pipe(
  v.object({
    center: realNumber(),
    spread: realNumber(Number.MIN_VALUE),
    warp: realNumber(0),
    offset: realNumber(),
    knots: numbers,
    scores: numbers,
    atoms: numbers,
  }),
  v.check(
    ({ knots, scores }) => scores.length === knots.length && knots.every((knot, k) => k === 0 || knot > knots[k - 1]),
    'needs rising knots, each with a score',
  ),
);

export function checkProfiles({ variables }: Schema, data: unknown): Profiles {
  const profiles = validate('The column profiles', v.array(v.nullable(PROFILE)), data);
  const matches = (profile: Profile | null, j: number): boolean =>
    (profile === null) === (variables[j].type === 'category');
  if (profiles.length === variables.length && profiles.every(matches)) return profiles;
  throw new InputError('The column profiles do not match the schema.');
}
