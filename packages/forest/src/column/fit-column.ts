import { Random } from '@oade/core';
import { columnOf, concatenate } from '@oade/core/internal';
import { Nursery, packTrees, paddedWidth } from '@oade/trees/internal';
import { FEW_VALUES, fitMarginal } from '../cells/marginal.js';
import { Ranks } from '../cells/ranks.js';
import type { ForestOptions } from '../options.js';
import type { Warp } from '../terms.js';
import { anchored, learnPull } from './anchor.js';
import { type Training, writeExamples } from './examples.js';
import type { FittedColumn } from './fitted.js';
import { learn, MOST_BOOSTED_CLASSES } from './learners.js';
import { learnSpread, MOST_BINS } from './spread.js';
import { learnSureness } from './sureness.js';
import { classesOf } from './target.js';

/** With room for any column of the table. */
export function nurseryFor({ layout, rows, folds }: Training, options: ForestOptions): Promise<Nursery> {
  const { variables } = layout.schema;
  const widths = variables.map((variable) =>
    variable.type === 'category' ? classesOf(variable) : (variable.states?.length ?? 0) + FEW_VALUES + MOST_BINS,
  );
  const boosted = variables.map((variable) =>
    variable.type === 'category' && variable.levels <= MOST_BOOSTED_CLASSES ? paddedWidth(variable.levels) : 1,
  );
  return Nursery.open({
    examples: Math.min(options.copies * rows.count, Math.max(2 * rows.count, options.examples + rows.count)),
    stride: layout.stride,
    width: paddedWidth(Math.max(...widths)),
    scores: (folds.length - 1) * Math.max(...boosted),
  });
}

/** How a column's fit went. Its error is of cells that the trees had not seen, as a share of that of the mean or the prior. */
export interface Outcome {
  readonly trees: number;
  readonly error: number;
}

function errorOf(
  values: Float32Array,
  guesses: Float32Array,
  prior: readonly number[],
  count: number,
  step: number,
): number {
  const width = prior.length || 1;
  let [own, usual] = [0, 0];
  for (let k = 0; k < count * step; k += step) {
    for (let output = 0; output < width; output++) {
      const truth = prior.length > 0 ? Number(values[k] === output) : values[k];
      own += (guesses[k * width + output] - truth) ** 2;
      usual += ((prior[output] ?? 0) - truth) ** 2;
    }
  }
  return usual > 1e-3 ? Math.sqrt(own / usual) : 1;
}

export function fitColumn(
  training: Training,
  nursery: Nursery,
  { column, options, seed }: { readonly column: number; readonly options: ForestOptions; readonly seed: number },
  isLate: () => boolean,
): FittedColumn & Outcome {
  const random = new Random(seed, column);
  const lessons = writeExamples(training, column, options, nursery.codes, random);
  const { target, examples } = lessons;
  const { base, boosted, trees, scores, rounds, ...mix } = learn(nursery, lessons, options, random, isLate);
  const ordinary = examples.copies * examples.folds[examples.folds.length - 1];
  const pull = learnPull(mix.outOfSample.subarray(0, ordinary), lessons.anchors, lessons.values);
  const outOfSample = anchored(mix.outOfSample, lessons.anchors, pull);
  const shared = { ...target.outline, base, boosted, ...(pull > 0 && { pull }) };
  const lists = trees.map((list) => packTrees(list, target.width));
  const outcome = {
    sums: concatenate(lessons.sums.flat()),
    trees: (examples.folds.length - 1) * (options.trees + rounds),
    error: errorOf(
      lessons.values,
      outOfSample,
      target.outline.prior,
      examples.folds[examples.folds.length - 1],
      examples.copies,
    ),
  };
  const variable = training.layout.schema.variables[column];
  if (variable.type === 'category') {
    const facts = { ...shared, ...learnSureness(lessons, outOfSample) };
    return { ...outcome, facts, lists: [...lists, ...scores.map((list) => packTrees(list, target.width))] };
  }
  const marginal = fitMarginal(variable, columnOf(training.rows, column));
  const { trees: spread, ...number } = learnSpread(
    nursery,
    lessons,
    outOfSample,
    new Ranks(variable, marginal, training.layout.columns[column].warp as Warp),
    random,
  );
  const facts = { ...shared, power: 1, priorShare: 0, number: { marginal, ...number } };
  return { ...outcome, facts, lists: [...lists, ...spread.map((list) => packTrees(list, number.shares.length))] };
}
