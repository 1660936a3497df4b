import type { Random } from '@oade/core';
import { clamp } from '@oade/core/internal';
import type { Tree } from '../tree.js';
import { Grower } from './grower.js';
import { logisticStart } from './logistic.js';
import type { BoostingOptions } from './options.js';
import type { QuestionRows, Sums } from './question-rows.js';
import { singleTree } from './single-tree.js';

// A guard against overflow, in nats. No sound step comes near it.
const WILDEST = 50;

/** Equation 4 of the paper, shrunk, and rounded as a model file rounds it. */
function leafValue({ gradient, hessian }: Sums, { l2, maxStep, shrinkage }: BoostingOptions): number {
  const limit = maxStep || Infinity;
  return Math.fround(clamp(shrinkage * clamp(gradient / (hessian + l2) || 0, -limit, limit), -WILDEST, WILDEST));
}

const isSingle = ({ learner }: BoostingOptions): boolean => learner === 'single-tree';

/** How many of the first stages are the start, and not grown trees. */
export const startStages = (options: BoostingOptions, fromTrees: boolean): number =>
  !fromTrees && options.start === 'logistic' && !isSingle(options) ? 2 : 1;

/** Half a count on each side keeps an answer that was never seen possible. */
const marginalLogit = (yeses: number, count: number): number => Math.log((yeses + 0.5) / (count - yeses + 0.5));

/** An earlier fit's trees, if there are any, or else what the options say. */
function* start(
  reached: QuestionRows,
  predictors: number,
  options: BoostingOptions,
  earlier: readonly Tree[],
): Generator<readonly Tree[]> {
  if (earlier.length > 0) {
    for (const { splits, values } of earlier) {
      for (const split of splits) reached.split(split);
      reached.addToLeaves(values);
    }
    yield earlier;
    return;
  }
  const fromZero = options.start === 'zero' || isSingle(options);
  const values = [fromZero ? 0 : Math.fround(marginalLogit(reached.yeses, reached.all.training.count))];
  reached.addToLeaves(values);
  yield [{ splits: [], values }];
  if (startStages(options, false) > 1) yield logisticStart(reached, predictors, options.ridge);
}

/** The stages of one question's model: its start, then a tree for each round. Each is added to the rows as it comes. */
export function* boost(
  reached: QuestionRows,
  predictors: number,
  options: BoostingOptions,
  random: Random,
  earlier: readonly Tree[],
): Generator<readonly Tree[]> {
  yield* start(reached, predictors, options, earlier);
  const grower = new Grower(reached, predictors, options, random);
  if (isSingle(options)) {
    const { splits } = grower.grow();
    reached.regroup();
    yield [singleTree(reached, splits, options.pseudocount)];
    return;
  }
  for (let round = 0; round < options.rounds; round++) {
    const { splits, sums } = grower.grow();
    const values = sums.map((ofLeaf) => leafValue(ofLeaf, options));
    reached.addToLeaves(values);
    yield [{ splits, values }];
  }
}

/** The same stages with the splits of earlier trees, and new values in their leaves. */
export function* refit(
  reached: QuestionRows,
  predictors: number,
  options: BoostingOptions,
  trees: Iterable<Tree>,
  earlier: readonly Tree[],
): Generator<readonly Tree[]> {
  yield* start(reached, predictors, options, earlier);
  for (const { splits } of trees) {
    if (isSingle(options)) {
      yield [singleTree(reached, splits, options.pseudocount)];
      continue;
    }
    for (const split of splits) reached.split(split);
    const values = reached.leaves.map(({ training }) => leafValue(reached.sumsOf(training), options));
    reached.addToLeaves(values);
    yield [{ splits, values }];
  }
}
