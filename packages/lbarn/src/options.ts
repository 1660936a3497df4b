import type { FitControl, Schema } from '@oade/core';
import { clamp, isBinary, type OptionRules, realNumber, resolveOptions, wholeNumber } from '@oade/core/internal';
import type { OrderChoice } from '@oade/orderings';
import { ORDER_RULE } from '@oade/orderings';
import { BOOSTING_RULES, MAX_LEAVES } from '@oade/trees';
import * as v from 'valibot';
import { SELECTIONS, type Selection } from './selection.js';

export const NAME = 'lbarn';

export interface LbarnOptions {
  /** Where the other options' defaults come from: our recipe, or the paper's settings. */
  readonly preset: 'default' | 'paper';
  /** `single-tree` is the paper's baseline: one tree of frequencies for each question. */
  readonly learner: 'boosting' | 'single-tree';
  /** The most leaves in a tree, J. */
  readonly leaves: number;
  /** The most trees for each question, T. */
  readonly rounds: number;
  /** ν, which multiplies every leaf. */
  readonly shrinkage: number;
  readonly selection: Selection;
  /** Whether the chosen trees get new leaf values from the training and validation rows together. */
  readonly refit: boolean;
  /** Rounds in a row with no gain on the validation rows that end a question, or 0 to grow them all. */
  readonly patience: number;
  /** The share of the rows set aside for validation when none are given. */
  readonly holdout: number;
  readonly order: OrderChoice | 'increasing-entropy' | 'decreasing-entropy';
  /** The log-odds that boosting starts from. */
  readonly start: 'zero' | 'marginal' | 'logistic';
  /** The L2 penalty of a logistic start. */
  readonly ridge: number;
  /** The share of the predictors that each tree may use. */
  readonly features: number;
  /** λ, added to each leaf's sum of Hessians. */
  readonly l2: number;
  /** The least sum of Hessians in a leaf. */
  readonly minWeight: number;
  /** The gain that a split must pass. */
  readonly minGain: number;
  /** The longest Newton step, before shrinkage, or 0 for any. */
  readonly maxStep: number;
  /** What a single tree adds to both counts of a leaf. */
  readonly pseudocount: number;
  /** About how many bins a number column gets. */
  readonly bins: number;
  /** What scores complete rows: the WebAssembly kernel, or a tensor graph on the chosen back end. */
  readonly scorer: 'kernel' | 'graph';
}

export const RULES: OptionRules<LbarnOptions> = {
  preset: v.picklist(['default', 'paper']),
  ...BOOSTING_RULES,
  selection: v.picklist(SELECTIONS),
  refit: v.boolean(),
  holdout: realNumber(0, 0.5),
  order: v.union([v.picklist(['increasing-entropy', 'decreasing-entropy']), ORDER_RULE]),
  // With its tails and its repeated values, a column then has at most 255.
  bins: wholeNumber(1, 120),
  scorer: v.picklist(['kernel', 'graph']),
};

const PAPER = {
  leaves: 16,
  rounds: 1000,
  shrinkage: 0.02,
  selection: 'individual',
  refit: false,
  patience: 0,
  start: 'zero',
  features: 1,
  l2: 0,
  maxStep: 0,
} as const;

const PACES = {
  fast: { rounds: 160, shrinkage: 0.25, patience: 10 },
  normal: { rounds: 500, shrinkage: 0.08, patience: 30 },
  best: { rounds: 2000, shrinkage: 0.02, patience: 100 },
};

/** Rows that a caller gives for validation are never trained on, unless the caller asks for a refit. */
export function resolve(
  schema: Schema,
  rows: number,
  { valid, effort = 'normal' }: FitControl,
  given: Partial<LbarnOptions> = {},
): LbarnOptions {
  const single = given.learner === 'single-tree';
  const recipe: LbarnOptions = {
    preset: 'default',
    learner: 'boosting',
    leaves: clamp(Math.round(Math.sqrt(rows) / 6), 4, 64),
    ...PACES[effort],
    // One choice for each question overfits the validation rows, unless each question has many of them.
    selection: isBinary(schema) && rows >= 1000 ? 'individual' : 'forward',
    refit: !valid,
    holdout: clamp(5000 / rows, 0.05, 0.2),
    order: 'natural',
    start: isBinary(schema) ? 'marginal' : 'logistic',
    ridge: 1,
    // A tree that sees half of a few columns misses their interactions.
    features: schema.variables.length < 30 ? 1 : 0.5,
    l2: 1,
    minWeight: 0,
    minGain: 0,
    maxStep: 0,
    pseudocount: 0.5,
    bins: clamp(Math.round(2 * Math.cbrt(rows)), 20, 64),
    scorer: 'kernel',
  };
  const baseline = single && ({ leaves: MAX_LEAVES, features: 1, l2: 0, selection: 'individual' } as const);
  return resolveOptions(NAME, RULES, { ...recipe, ...(given.preset === 'paper' && PAPER), ...baseline }, given);
}
