import type { Effort, Schema } from '@oade/core';
import { clamp, isBinary, type OptionRules, resolveOptions, wholeNumber } from '@oade/core/internal';
import { defaultHeadOptions, type HeadOptions } from '@oade/heads';
import { HEAD_RULES } from '@oade/heads/internal';
import type { ActivationName, TrainingOptions } from '@oade/nn';
import {
  ACTIVATION_RULE,
  DAMPED_TRAINING,
  defaultTraining,
  PLAIN_TRAINING,
  TRAINING_RULES,
  withEffort,
} from '@oade/nn/internal';
import type { OrderChoice } from '@oade/orderings';
import { ORDER_RULE } from '@oade/orderings/internal';
import * as v from 'valibot';

export const NAME = 'nade';

export interface NadeOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: the data's size, or the published NADE or RNADE. */
  readonly preset: 'default' | 'paper' | 'paper-rnade';
  readonly hidden: number;
  readonly activation: ActivationName;
  readonly order: OrderChoice;
}

export const RULES: OptionRules<NadeOptions> = {
  preset: v.picklist(['default', 'paper', 'paper-rnade']),
  hidden: wholeNumber(1, 1 << 14),
  activation: ACTIVATION_RULE,
  order: ORDER_RULE,
  ...HEAD_RULES,
  ...TRAINING_RULES,
};

function sized(rows: number, schema: Schema): NadeOptions {
  return {
    ...defaultHeadOptions(rows, schema.variables.length),
    ...defaultTraining(rows),
    ...(isBinary(schema) && { ...DAMPED_TRAINING, learningRate: rows < 1000 ? 0.004 : 0.015 }),
    preset: 'default',
    hidden: rows < 10_000 ? 128 : 256,
    activation: 'relu',
    order: 'natural',
    batch: 64,
    steps: Math.round(clamp(rows / 3, 2000, 15_000)),
    patience: 5,
  };
}

const PAPER = {
  ...PLAIN_TRAINING,
  hidden: 500,
  activation: 'sigmoid',
  order: 'random',
  head: 'gaussian-mixture',
  components: 10,
  atoms: 0,
  ramps: 0,
  optimizer: 'nesterov',
  learningRate: 0.005,
  batch: 100,
  steps: 100_000,
  checkEvery: 1000,
  patience: 10,
} as const;

const PRESETS: Record<string, Partial<NadeOptions>> = {
  paper: PAPER,
  'paper-rnade': { ...PAPER, hidden: 50, activation: 'relu', steps: 5000, checkEvery: 100, patience: 0 },
};

export function resolve(schema: Schema, rows: number, given: Partial<NadeOptions> = {}, effort?: Effort): NadeOptions {
  return resolveOptions(
    NAME,
    RULES,
    { ...withEffort(sized(rows, schema), effort), ...PRESETS[given.preset ?? 'default'] },
    given,
  );
}
