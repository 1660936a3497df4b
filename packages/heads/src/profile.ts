import {
  columnOf,
  InputError,
  type NumberVariable,
  type OptionRules,
  Random,
  type Rows,
  range,
  realNumber,
  type Schema,
  snapToGrid,
  takeRows,
  validate,
} from '@oade/core';
import * as v from 'valibot';
import { chooseAtoms } from './atoms.js';
import { normalQuantile } from './kernels.js';

/** What is learnt of a number column before training. It is plain data, and is saved with a model. */
export interface Profile {
  readonly center: number;
  readonly spread: number;
  /** 0, or for a heavy-tailed column the w in asinh((value − center) / spread) / w. */
  readonly warp: number;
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
const HEAVY_TAIL = 5;
const IQR_OF_NORMAL = 1.349;

const quantileOf = (sorted: ArrayLike<number>, p: number): number => sorted[Math.round(p * (sorted.length - 1))];
const robustSpread = (sorted: ArrayLike<number>): number =>
  (quantileOf(sorted, 0.75) - quantileOf(sorted, 0.25)) / IQR_OF_NORMAL;

// Working in units of the largest value keeps the squares from overflowing.
function moments(sorted: Float64Array): { mean: number; deviation: number } {
  const unit = Math.max(-sorted[0], sorted[sorted.length - 1]) || 1;
  const mean = sorted.reduce((total, value) => total + value / unit, 0) / sorted.length;
  const variance = sorted.reduce((total, value) => total + (value / unit - mean) ** 2, 0) / sorted.length;
  return { mean: mean * unit, deviation: sorted[0] === sorted.at(-1) ? 0 : Math.sqrt(variance) * unit };
}

function scaleOf(sorted: Float64Array, distinct: number[], step: number): Pick<Profile, 'center' | 'spread' | 'warp'> {
  const { mean, deviation } = moments(sorted);
  const spread = robustSpread(sorted) || robustSpread(distinct);
  if (step > 0 && spread > 0 && deviation > HEAVY_TAIL * spread) {
    const center = quantileOf(sorted, 0.5);
    const warp = moments(sorted.map((value) => Math.asinh((value - center) / spread))).deviation;
    if (Number.isFinite(warp)) return { center, spread, warp };
  }
  return { center: mean, spread: deviation || step || 1, warp: 0 };
}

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
  const atoms = step > 0 ? chooseAtoms(inRange, step, options.atoms) : [];
  return { ...scaleOf(sorted, [...runs.keys()], step), knots, scores, atoms };
}

/** At most 50,000 of the rows, which is plenty for a column's outline. */
export function outlineRows(rows: Rows): Rows {
  if (rows.count <= MAX_PROFILED_ROWS) return rows;
  return takeRows(rows, new Random(rows.count).permutation(rows.count).subarray(0, MAX_PROFILED_ROWS).sort());
}

export function profileColumns({ variables }: Schema, rows: Rows, options: ProfileOptions): Profiles {
  const some = variables.some(({ type }) => type === 'number') ? outlineRows(rows) : rows;
  return variables.map((variable, j) =>
    variable.type === 'number' ? profileColumn(variable, columnOf(some, j), options) : null,
  );
}

const numbers = v.pipe(v.array(realNumber()), v.maxLength(1025));
const PROFILE = v.pipe(
  v.object({
    center: realNumber(),
    spread: realNumber(Number.MIN_VALUE),
    warp: realNumber(0),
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

/** Checks the options that come from a model file, and the profiles among them. */
export function checkSaved<Options extends object>(
  family: string,
  rules: OptionRules<Options>,
  schema: Schema,
  data: unknown,
): Options & { readonly profiles: Profiles } {
  const saved = validate(`The ${family} option`, v.object({ ...rules, profiles: v.unknown() }), data);
  return { ...(saved as Options), profiles: checkProfiles(schema, (saved as { profiles: unknown }).profiles) };
}
