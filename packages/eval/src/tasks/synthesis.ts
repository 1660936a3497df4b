import { InputError, Random, type Rows, type Schema } from '@oade/core';
import { checkRows, columnOf, range } from '@oade/core/internal';
import { auroc } from '../auroc.js';
import { type Estimate, estimateMean, varianceOf } from '../estimate.js';
import { nearestNeighbours } from '../neighbours.js';
import { binColumn, boostedScores } from './boosted-trees.js';

/** The rows that a synthesiser saw, as many real rows that it did not, and its own. */
export type Synthesis = Readonly<Record<'seen' | 'unseen' | 'synthetic', Rows>>;

/**
 * The share of synthetic rows that lie nearer to a seen row than to any unseen one, where a tie counts half. 0.5 is
 * ideal, and 1 is a copy. The distance is Euclidean, over numbers in standard deviations and one-hot categories.
 */
export function copying(schema: Schema, { seen, unseen, synthetic }: Synthesis): Estimate {
  if (seen.count !== unseen.count) {
    throw new InputError(`Copying needs as many unseen rows as seen ones, not ${unseen.count} and ${seen.count}.`);
  }
  // The search divides by a column's range, and puts categories 1 apart where one-hot ones are √2 apart.
  const variables = schema.variables.map((variable, column) => {
    if (variable.type === 'category') return variable;
    const known = columnOf(seen, column).filter((value) => !Number.isNaN(value));
    return { ...variable, min: 0, max: Math.sqrt(2 * varianceOf(estimateMean(known))) || Math.SQRT2 };
  });
  const [toSeen, toUnseen] = [seen, unseen].map((real) => nearestNeighbours({ variables }, synthetic, real));
  // Distances that are equal on a grid differ in their last digits.
  const gaps = toSeen.map(([near], row) => Math.round(1e9 * (toUnseen[row][0].distance - near.distance)));
  return estimateMean(gaps.map((gap) => (Math.sign(gap) + 1) / 2));
}

const FOLDS = 4;

/**
 * How well boosted trees tell synthetic rows from real ones that the synthesiser never saw: their AUROC, over four
 * folds. 0.5 is ideal, and 1 means that every synthetic row gives itself away.
 */
export function detection(schema: Schema, { unseen, synthetic }: Omit<Synthesis, 'seen'>, seed = 0): Estimate {
  for (const rows of [unseen, synthetic]) {
    checkRows(schema, rows);
    if (rows.count < FOLDS) throw new InputError(`Detection needs at least ${FOLDS} rows of each kind.`);
  }
  const bins = range(unseen.width).map((j) => binColumn([...columnOf(unseen, j), ...columnOf(synthetic, j)]));
  const labels = new Uint8Array(unseen.count + synthetic.count).fill(1, unseen.count);
  const random = new Random(seed);
  const places = [...random.permutation(unseen.count), ...random.permutation(synthetic.count)];
  const areas = range(FOLDS).map((fold) => {
    const isTested = (row: number): boolean => places[row] % FOLDS === fold;
    const scores = boostedScores(bins, labels, (row) => !isTested(row));
    const scoresOf = (label: number): Float64Array => scores.filter((_, row) => isTested(row) && labels[row] === label);
    return auroc(scoresOf(1), scoresOf(0));
  });
  return estimateMean(areas);
}
