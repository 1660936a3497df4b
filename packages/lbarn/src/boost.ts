import type { Random } from '@oade/core';
import { clamp } from '@oade/core/internal';
import { Grower } from './grower.js';
import { logisticStart } from './logistic.js';
import type { LbarnOptions } from './options.js';
import type { Sheet, Sums } from './sheet.js';
import { singleTree } from './single-tree.js';
import type { Tree } from './trees.js';

// A guard against overflow, in nats. No sound step comes near it.
const WILDEST = 50;

/** Equation 4 of the paper, shrunk, and rounded as a model file rounds it. */
function leafValue({ gradient, hessian }: Sums, { l2, maxStep, shrinkage }: LbarnOptions): number {
  const limit = maxStep || Infinity;
  return Math.fround(clamp(shrinkage * clamp(gradient / (hessian + l2) || 0, -limit, limit), -WILDEST, WILDEST));
}

const isSingle = ({ learner }: LbarnOptions): boolean => learner === 'single-tree';

/** How many of the first stages are the start, and not grown trees. */
export const startStages = (options: LbarnOptions): number =>
  options.start === 'logistic' && !isSingle(options) ? 2 : 1;

/** Half a count on each side keeps an answer that was never seen possible. */
const marginalLogit = (yeses: number, count: number): number => Math.log((yeses + 0.5) / (count - yeses + 0.5));

function* start(sheet: Sheet, predictors: number, options: LbarnOptions): Generator<Tree[]> {
  const fromZero = options.start === 'zero' || isSingle(options);
  const values = [fromZero ? 0 : Math.fround(marginalLogit(sheet.yeses, sheet.all.training.count))];
  sheet.addToLeaves(values);
  yield [{ splits: [], values }];
  if (startStages(options) > 1) yield logisticStart(sheet, predictors, options.ridge);
}

/** The stages of one question's model: its start, then a tree for each round. Each is added to the sheet as it comes. */
export function* boost(sheet: Sheet, predictors: number, options: LbarnOptions, random: Random): Generator<Tree[]> {
  yield* start(sheet, predictors, options);
  const grower = new Grower(sheet, predictors, options, random);
  if (isSingle(options)) {
    const { splits } = grower.grow();
    sheet.regroup();
    yield [singleTree(sheet, splits, options.pseudocount)];
    return;
  }
  for (let round = 0; round < options.rounds; round++) {
    const { splits, sums } = grower.grow();
    const values = sums.map((own) => leafValue(own, options));
    sheet.addToLeaves(values);
    yield [{ splits, values }];
  }
}

/** The same stages with the splits of earlier trees, and new values in their leaves. */
export function* refit(
  sheet: Sheet,
  predictors: number,
  options: LbarnOptions,
  trees: Iterable<Tree>,
): Generator<Tree[]> {
  yield* start(sheet, predictors, options);
  for (const { splits } of trees) {
    if (isSingle(options)) {
      yield [singleTree(sheet, splits, options.pseudocount)];
      continue;
    }
    for (const split of splits) sheet.split(split);
    const values = sheet.leaves.map(({ training }) => leafValue(sheet.sumsOf(training), options));
    sheet.addToLeaves(values);
    yield [{ splits, values }];
  }
}
