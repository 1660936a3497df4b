import type { Schema } from '@oade/core';
import { clamp, isBinary, wholeNumber } from '@oade/core/internal';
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
import { ORDER_RULE, type OrderChoice } from '@oade/orderings';
import * as v from 'valibot';

export interface NadeOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: the data's size, or the published NADE or RNADE. */
  readonly preset: 'default' | 'paper' | 'paper-rnade';
  readonly hidden: number;
  readonly activation: ActivationName;
  readonly order: OrderChoice;
}

export const RULES: Rules<Omit<NadeOptions, keyof SharedOptions>> = {
  preset: v.picklist(['default', 'paper', 'paper-rnade']),
  hidden: wholeNumber(1, 1 << 14),
  activation: ACTIVATION_RULE,
  order: ORDER_RULE,
};

function sized(rows: number, schema: Schema): NadeOptions {
  return {
    ...defaultOptions(schema, rows),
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

export function defaults({ schema, rows, effort, given }: FitRequest<NadeOptions>): NadeOptions {
  return { ...withEffort(sized(rows, schema), effort), ...PRESETS[given.preset ?? 'default'] };
}
