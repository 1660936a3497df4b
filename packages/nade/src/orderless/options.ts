import { clamp, isBinary, type OptionRules, realNumber, resolveOptions, type Schema, wholeNumber } from '@oade/core';
import { defaultHeadOptions, HEAD_RULES, type HeadOptions } from '@oade/heads';
import {
  ACTIVATION_RULE,
  type ActivationName,
  DAMPED_TRAINING,
  defaultTraining,
  PLAIN_TRAINING,
  TRAINING_RULES,
  type TrainingOptions,
} from '@oade/nn';
import type { MaskPolicy } from '@oade/orderings';
import * as v from 'valibot';

export const NAME = 'orderless-nade';

export interface OrderlessNadeOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: our recipe for tables, or the paper's settings for a task. */
  readonly preset: 'table' | 'paper' | 'paper-mnist' | 'paper-bsds300';
  /** `plain` is the paper's stack of layers. `residual` has normalised two-layer blocks on a linear path. */
  readonly network: 'plain' | 'residual';
  readonly hidden: number;
  /** Hidden layers, or residual blocks. */
  readonly depth: number;
  readonly activation: ActivationName;
  readonly dropout: number;
  /** Whether the network is told which cells are shown. Without this, a hidden cell looks like a 0. */
  readonly maskInputs: boolean;
  readonly masking: MaskPolicy;
  /** The weight of a squared-error term on each number's mean, which helps imputation. */
  readonly meanWeight: number;
  /** Steps of training at each lesser depth, before the next layer is added. */
  readonly pretrainSteps: number;
  /** Independent networks, trained side by side and then mixed. */
  readonly members: number;
  /** The orders that each network's joint distribution is averaged over. */
  readonly orders: number;
}

export const RULES: OptionRules<OrderlessNadeOptions> = {
  preset: v.picklist(['table', 'paper', 'paper-mnist', 'paper-bsds300']),
  network: v.picklist(['plain', 'residual']),
  hidden: wholeNumber(1, 1 << 14),
  depth: wholeNumber(1, 64),
  activation: ACTIVATION_RULE,
  dropout: realNumber(0, 0.95),
  maskInputs: v.boolean(),
  masking: v.picklist(['uniform', 'well-filled']),
  meanWeight: realNumber(0),
  pretrainSteps: wholeNumber(0, 1e9),
  members: wholeNumber(1, 64),
  orders: wholeNumber(1, 1024),
  ...HEAD_RULES,
  ...TRAINING_RULES,
};

const SMALL_TABLE = 3000;

function tableRecipe(rows: number, { variables }: Schema): OrderlessNadeOptions {
  const columns = variables.length;
  const small = rows < SMALL_TABLE;
  return {
    ...defaultHeadOptions(rows, columns),
    ...defaultTraining(rows),
    preset: 'table',
    network: 'residual',
    hidden: small ? 128 : 256,
    depth: small ? 2 : 3,
    activation: 'silu',
    dropout: small ? 0.2 : 0.1,
    maskInputs: true,
    masking: 'well-filled',
    meanWeight: 3,
    pretrainSteps: 0,
    members: small ? 4 : 1,
    orders: small ? 2 : 4,
    clipNorm: 2 * columns,
    batch: small ? 128 : 256,
    learningRate: rows < 500 ? 0.005 : 0.003,
    steps: Math.round(small ? clamp(1.5 * rows - 180, 300, 3000) : clamp(rows / 2, 2000, 12000)),
  };
}

const FEW_ROWS = 2000;

/** A table of bits gets the paper's one-layer network, which is cheap to read in many orders. */
function binaryRecipe(rows: number, columns: number): Partial<OrderlessNadeOptions> {
  const few = rows < FEW_ROWS;
  return {
    ...DAMPED_TRAINING,
    network: 'plain',
    hidden: clamp(8 * columns, 64, 500),
    depth: 1,
    // Softplus starts out nearly linear, which few rows need.
    activation: few ? 'softplus' : 'relu',
    dropout: 0,
    masking: 'uniform',
    members: 1,
    orders: 16,
    learningRate: clamp(rows / 1e5, 0.004, 0.02),
    weightDecay: few ? Math.min(0.3, 40 / rows) : DAMPED_TRAINING.weightDecay,
    clipNorm: 0,
    averageOver: 400,
    batch: rows < 10_000 ? 128 : 256,
    steps: Math.round((few ? 8000 : clamp(2 * rows, 20_000, 30_000)) * clamp(columns / 100, 0.1, 1)),
    patience: 5,
  };
}

const PAPER = {
  ...PLAIN_TRAINING,
  network: 'plain',
  hidden: 500,
  depth: 1,
  activation: 'relu',
  dropout: 0,
  masking: 'uniform',
  meanWeight: 0,
  members: 1,
  orders: 16,
  head: 'gaussian-mixture',
  components: 20,
  atoms: 0,
  ramps: 0,
  optimizer: 'nesterov',
  learningRate: 0.004,
  batch: 100,
  steps: 100_000,
  checkEvery: 1000,
} as const;

const PAPER_IMAGES = { ...PAPER, batch: 1000, learningRate: 0.001, steps: 200_000, pretrainSteps: 20_000 } as const;

const PRESETS: Record<string, Partial<OrderlessNadeOptions>> = {
  paper: PAPER,
  'paper-mnist': { ...PAPER_IMAGES, depth: 2, orders: 128 },
  'paper-bsds300': {
    ...PAPER_IMAGES,
    depth: 6,
    hidden: 1000,
    components: 10,
    orders: 32,
    steps: 2e6,
    pretrainSteps: 50_000,
  },
};

export function resolve(schema: Schema, rows: number, given: Partial<OrderlessNadeOptions> = {}): OrderlessNadeOptions {
  const { preset = 'table' } = given;
  const special =
    preset === 'table' && isBinary(schema) ? binaryRecipe(rows, schema.variables.length) : PRESETS[preset];
  return resolveOptions(NAME, RULES, { ...tableRecipe(rows, schema), ...special }, given);
}
