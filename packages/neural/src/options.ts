import type { Effort, Schema } from '@oade/core';
import { type OptionRules, realNumber, wholeNumber } from '@oade/core/internal';
import { defaultHeadOptions, type HeadOptions } from '@oade/heads';
import { ACTIVATIONS, type ActivationName, type TrainingOptions } from '@oade/nn';
import * as v from 'valibot';

/** What every neural family takes. */
export type SharedOptions = HeadOptions & TrainingOptions;

/** The kit gives these two their usual meaning, in a family that has them. */
export interface NeuralOptions extends SharedOptions {
  readonly dropout?: number;
  /** Networks that train side by side in one graph, and are then mixed. */
  readonly members?: number;
}

export const ACTIVATION_RULE: v.GenericSchema<ActivationName> = v.picklist(
  Object.keys(ACTIVATIONS) as ActivationName[],
);

const MAX_STEPS = 1e9;

export const TRAINING_RULES: OptionRules<TrainingOptions> = {
  optimizer: v.picklist(['adamw', 'nesterov', 'adagrad', 'adadelta', 'muon']),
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
  plateau: v.optional(wholeNumber(1, MAX_STEPS)),
  holdout: realNumber(0, 0.5),
};

/** The usual heads, and AdamW with a falling rate and averaged weights. A family adds the size of the run. */
export function defaultOptions(schema: Schema, rows: number): Omit<SharedOptions, 'batch' | 'steps'> {
  return {
    ...defaultHeadOptions(rows, schema.variables.length),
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

/** Turns off what `defaultOptions` adds to a paper's plain optimiser. */
export const PLAIN_TRAINING = { weightDecay: 0, warmup: 0, clipNorm: 0, averageOver: 0 } as const;

const LENGTHS = { fast: 0.25, normal: 1, best: 3 };

/** A family's own defaults, with the run as long as an effort allows. */
export function withEffort<Options extends TrainingOptions>(defaults: Options, effort: Effort = 'normal'): Options {
  return { ...defaults, steps: Math.ceil(defaults.steps * LENGTHS[effort]) };
}
