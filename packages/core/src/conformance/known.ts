import { clamp, range } from '../math.js';
import { Random } from '../random.js';
import { type Rows, rowsFrom } from '../rows.js';
import type { Schema } from '../schema.js';

const TRAINING_ROWS = 2000;

/** A distribution over a space small enough to list. */
export interface Known {
  readonly schema: Schema;
  readonly levels: readonly number[];
  /** Every possible row. */
  readonly space: readonly number[][];
  /** The probability of each row of `space`. */
  readonly probabilities: readonly number[];
  /** Independent draws, to train on. */
  readonly rows: Rows;
}

/** Every way to take one value from each list. */
export const combinations = (choices: readonly (readonly number[])[]): number[][] =>
  choices.reduce<number[][]>((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);

/** A Markov chain: each cell is a function of the one before it, 85 times in 100. The second may be more often. */
export function knownChain(levels: readonly number[], firstLink = 0.85): Known {
  const space = combinations(levels.map(range));
  const chance = (row: number[], j: number): number => {
    if (j === 0) return row[0] ? 0.6 : 0.4;
    const link = j === 1 ? firstLink : 0.85;
    return row[j] === (row[j - 1] + j) % levels[j] ? link : (1 - link) / (levels[j] - 1);
  };
  const probabilities = space.map((row) => row.reduce((product, _, j) => product * chance(row, j), 1));
  const random = new Random(1);
  return {
    schema: { variables: levels.map((count, j) => ({ type: 'category', name: `x${j + 1}`, levels: count })) },
    levels,
    space,
    probabilities,
    rows: rowsFrom(range(TRAINING_ROWS).map(() => space[random.pick(probabilities)])),
  };
}

/** Two groups, which set the mean of a number on a grid (11 or 13) and of a continuous one (−2 or 2). */
export function knownNumbers(): { schema: Schema; rows: Rows } {
  const random = new Random(2);
  const drawn = range(TRAINING_ROWS).map(() => {
    const group = random.integer(2);
    const onGrid = clamp(11 + 2 * group + Math.round(random.normal()) / 2, 10, 14);
    return [group, onGrid, 4 * group - 2 + random.normal()];
  });
  const free = drawn.map((row) => row[2]);
  const schema: Schema = {
    variables: [
      { type: 'category', name: 'group', levels: 2 },
      { type: 'number', name: 'grid', min: 10, max: 14, step: 0.5 },
      { type: 'number', name: 'continuous', min: Math.min(...free), max: Math.max(...free), step: 0 },
    ],
  };
  return { schema, rows: rowsFrom(drawn) };
}
