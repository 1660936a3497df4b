import type { Schema } from '@oade/core';
import { CHECKS_PER_FIT, clamp, isBinary, realNumber, wholeNumber } from '@oade/core/internal';
import type { HeadOptions } from '@oade/heads';
import {
  ACTIVATION_RULE,
  DAMPED_TRAINING,
  defaultOptions,
  type FitRequest,
  PLAIN_TRAINING,
  type Rules,
  type SharedOptions,
  withEffort,
} from '@oade/neural';
import type { ActivationName, TrainingOptions } from '@oade/nn';
import { ORDER_LIST_RULE, ORDER_RULE, type OrderChoice, type OrderList } from '@oade/orderings';
import * as v from 'valibot';

export interface MadeOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: the data's size, or the paper's settings for a task. */
  readonly preset: 'default' | 'paper' | 'paper-mnist' | 'paper-mnist-deep';
  readonly hidden: number;
  /** Hidden layers. */
  readonly depth: number;
  readonly activation: ActivationName;
  readonly dropout: number;
  /** Masked connections straight from the inputs to the outputs. */
  readonly direct: boolean;
  /** A second set of weights that tells each unit which of its connections the mask has left. */
  readonly conditioning: boolean;
  /** Each hidden layer has the first one's degrees and adds to the one below, so a deep network starts as a shallow one. */
  readonly residual?: boolean;
  /** The order of the first mask, and of all masks unless `orderAgnostic`. */
  readonly order: OrderChoice;
  /** Your own orders, which the masks take in turn. There is then a mask for each by default. */
  readonly orderList?: OrderList;
  /** How many masks training cycles through, or `fresh` for a new one at each step. */
  readonly masks: number | 'fresh';
  /** Whether masks differ in their order of the columns. */
  readonly orderAgnostic: boolean;
  /** Whether masks differ in the degrees of their hidden units. */
  readonly connectivityAgnostic: boolean;
  /** The most masks that the fitted model averages over. */
  readonly testMasks: number;
  /** The most masks that a validation averages over. */
  readonly validMasks: number;
}

export interface Settings extends MadeOptions {
  readonly maskSeed: number;
  /** The model averages the masks firstMask, firstMask + 1, and so on. */
  readonly firstMask: number;
}

const MAX_MASKS = 4096;

export const RULES: Rules<Omit<MadeOptions, keyof SharedOptions>> = {
  preset: v.picklist(['default', 'paper', 'paper-mnist', 'paper-mnist-deep']),
  hidden: wholeNumber(1, 1 << 14),
  depth: wholeNumber(1, 64),
  activation: ACTIVATION_RULE,
  dropout: realNumber(0, 0.95),
  direct: v.boolean(),
  conditioning: v.boolean(),
  residual: v.optional(v.boolean()),
  order: ORDER_RULE,
  orderList: ORDER_LIST_RULE,
  masks: v.union([wholeNumber(1, MAX_MASKS), v.literal('fresh')]),
  orderAgnostic: v.boolean(),
  connectivityAgnostic: v.boolean(),
  testMasks: wholeNumber(1, MAX_MASKS),
  validMasks: wholeNumber(1, MAX_MASKS),
};

function binaryRecipe(rows: number): Partial<MadeOptions> {
  if (rows >= 10_000) return { learningRate: 0.01, epsilon: 0.01, weightDecay: 0.01 };
  // Softplus starts out nearly linear, which few rows need.
  return { ...DAMPED_TRAINING, activation: 'softplus', dropout: 0, ...(rows < 1000 && { learningRate: 0.004 }) };
}

function sized(rows: number, schema: Schema): MadeOptions {
  return {
    ...defaultOptions(schema, rows),
    preset: 'default',
    hidden: 500,
    depth: 1,
    activation: 'relu',
    dropout: rows < 10_000 ? 0.3 : 0.1,
    direct: true,
    conditioning: false,
    order: 'natural',
    masks: 1,
    orderAgnostic: true,
    connectivityAgnostic: true,
    testMasks: 32,
    validMasks: 4,
    batch: 128,
    steps: Math.round(clamp(rows / 3, 3000, 15_000)),
    patience: 5,
    ...(isBinary(schema) && binaryRecipe(rows)),
  };
}

const EPOCHS_BETWEEN_CHECKS = 12;
const LEAST_STEPS_BETWEEN_CHECKS = 40;

/**
 * A weight learns only under the masks that keep it, and each mask needs weights of its own. With the steps and the damping
 * that suit one mask, several stay far from fitted. With these, few rows can be learnt by heart before the usual first check.
 */
function forSeveralMasks(one: MadeOptions, rows: number, given: Partial<MadeOptions>): Partial<MadeOptions> {
  const { steps = 3 * one.steps, batch = one.batch } = given;
  const checkEvery = Math.max(LEAST_STEPS_BETWEEN_CHECKS, Math.ceil((EPOCHS_BETWEEN_CHECKS * rows) / batch));
  return {
    steps,
    learningRate: Math.min(one.learningRate, 0.02),
    epsilon: Math.min(one.epsilon, 0.001),
    ...(checkEvery < steps / CHECKS_PER_FIT && { checkEvery }),
  };
}

function paperPreset({ preset, batch = 100 }: Partial<MadeOptions>, rows: number): Partial<MadeOptions> {
  const epoch = Math.ceil(rows / batch);
  const paper = {
    ...PLAIN_TRAINING,
    activation: 'relu',
    dropout: 0,
    order: 'random',
    testMasks: 1000,
    validMasks: 300,
    head: 'gaussian-mixture',
    atoms: 0,
    ramps: 0,
    optimizer: 'adadelta',
    learningRate: 1,
    momentum: 0.95,
    epsilon: 1e-7,
    schedule: 'constant',
    batch,
    steps: 1000 * epoch,
    checkEvery: epoch,
    patience: 30,
  } as const;
  const mnist = { ...paper, hidden: 8000, optimizer: 'adagrad', learningRate: 0.01, epsilon: 1e-6 } as const;
  if (preset === 'paper-mnist-deep') return { ...mnist, depth: 2, masks: 32 };
  if (preset === 'paper-mnist') return mnist;
  return preset === 'paper' ? paper : {};
}

export function defaults({ schema, rows, effort, given }: FitRequest<MadeOptions>): MadeOptions {
  const listed = Array.isArray(given.orderList) && { masks: given.orderList.length || 1 };
  const recipe = withEffort(sized(rows, schema), effort);
  const masks = given.masks ?? given.orderList?.length ?? 1;
  const sampling = masks !== 1 && forSeveralMasks(recipe, rows, given);
  return { ...recipe, ...sampling, ...paperPreset(given, rows), ...listed };
}
