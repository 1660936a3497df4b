import type { Effort, Weights } from '@oade/core';
import { type OptionRules, realNumber, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { adadelta, adagrad, adamW, nesterov, type Optimizer } from './optimizers.js';
import { constantRate, cosineDecay, linearDecay, withWarmup } from './schedules.js';
import type { TrainOptions } from './train.js';

/** The options that every neural family takes, as plain data. */
export interface TrainingOptions {
  readonly optimizer: 'adamw' | 'nesterov' | 'adagrad' | 'adadelta';
  readonly learningRate: number;
  /** AdamW's β₁, Nesterov's momentum, or Adadelta's decay. */
  readonly momentum: number;
  readonly epsilon: number;
  readonly weightDecay: number;
  readonly schedule: 'constant' | 'linear' | 'cosine';
  /** Steps over which the learning rate rises at the start. */
  readonly warmup: number;
  /** The longest gradient allowed, or 0 for any. */
  readonly clipNorm: number;
  /** The steps that the weights are averaged over, or 0. */
  readonly averageOver: number;
  readonly batch: number;
  readonly steps: number;
  /** Steps between validations, or 0 for a twentieth of the run. */
  readonly checkEvery: number;
  /** Validations in a row with no gain that end training, or 0 to go on to the last step. */
  readonly patience: number;
  /** The share of the rows set aside for validation when none are given. */
  readonly holdout: number;
}

const MAX_STEPS = 1e9;

export const TRAINING_RULES: OptionRules<TrainingOptions> = {
  optimizer: v.picklist(['adamw', 'nesterov', 'adagrad', 'adadelta']),
  learningRate: realNumber(1e-12),
  momentum: realNumber(0, 0.9999),
  epsilon: realNumber(1e-20, 1),
  weightDecay: realNumber(0),
  schedule: v.picklist(['constant', 'linear', 'cosine']),
  warmup: wholeNumber(0, MAX_STEPS),
  clipNorm: realNumber(0),
  averageOver: wholeNumber(0, MAX_STEPS),
  batch: wholeNumber(1, 1 << 16),
  steps: wholeNumber(1, MAX_STEPS),
  checkEvery: wholeNumber(0, MAX_STEPS),
  patience: wholeNumber(0, MAX_STEPS),
  holdout: realNumber(0, 0.5),
};

/** AdamW with a falling rate and averaged weights. A family adds the size of the run. */
export function defaultTraining(rows: number): Omit<TrainingOptions, 'batch' | 'steps'> {
  return {
    optimizer: 'adamw',
    learningRate: 3e-3,
    momentum: 0.9,
    epsilon: 1e-8,
    weightDecay: 0.05,
    schedule: 'linear',
    warmup: 100,
    clipNorm: 0,
    averageOver: 100,
    checkEvery: 0,
    patience: 0,
    holdout: Math.min(0.1, Math.max(200 / rows, Math.min(0.04, 2000 / rows))),
  };
}

/**
 * For tables of bits. A large ε keeps AdamW from amplifying the faint gradients of rare patterns, which are mostly noise.
 */
export const DAMPED_TRAINING = { learningRate: 0.03, epsilon: 0.03, weightDecay: 0.003 } as const;

/** Turns off what `defaultTraining` adds to a paper's plain optimiser. */
export const PLAIN_TRAINING = { weightDecay: 0, warmup: 0, clipNorm: 0, averageOver: 0 } as const;

const LENGTHS = { fast: 0.25, normal: 1, best: 3 };

/** A family's own defaults, with the run as long as an effort allows. */
export function withEffort<Options extends TrainingOptions>(defaults: Options, effort: Effort = 'normal'): Options {
  return { ...defaults, steps: Math.ceil(defaults.steps * LENGTHS[effort]) };
}

const SCHEDULES = { constant: constantRate, linear: linearDecay, cosine: cosineDecay };

function optimizerOf({ optimizer, momentum, epsilon, weightDecay }: TrainingOptions): Optimizer {
  switch (optimizer) {
    case 'adamw':
      return adamW({ beta1: momentum, epsilon, weightDecay });
    case 'nesterov':
      return nesterov({ momentum, weightDecay });
    case 'adagrad':
      return adagrad({ epsilon, weightDecay });
    case 'adadelta':
      return adadelta({ decay: momentum, epsilon, weightDecay });
  }
}

const LARGE_NETWORK = 4e6;

// Unrolling costs compile time, which a short run does not earn back.
function stepsPerCall(steps: number, size: number): number {
  if (size > LARGE_NETWORK) return steps >= 200 ? 4 : 1;
  if (steps >= 1000) return steps >= 4000 ? 8 : 4;
  return steps > 100 ? 2 : 1;
}

/** The arguments of `train` that a family's options decide. */
export function trainingPlan(
  options: TrainingOptions,
  weights: Weights,
): Omit<TrainOptions, 'backend' | 'loss' | 'nextBatch'> {
  const { steps, warmup } = options;
  const schedule = SCHEDULES[options.schedule];
  const size = Object.values(weights).reduce((total, { data }) => total + data.length, 0);
  return {
    weights,
    optimizer: optimizerOf(options),
    learningRate: options.learningRate,
    schedule: warmup > 0 ? withWarmup(schedule, Math.min(0.25, warmup / steps)) : schedule,
    steps,
    clipNorm: options.clipNorm || undefined,
    averageOver: options.averageOver || undefined,
    checkEvery: options.checkEvery || undefined,
    patience: options.patience || undefined,
    stepsPerCall: stepsPerCall(steps, size),
  };
}
