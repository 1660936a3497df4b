import type { Effort, Schema } from '@oade/core';
import { clamp, isBinary, realNumber, wholeNumber } from '@oade/core/internal';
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
import type { MaskPolicy } from '@oade/orderings';
import { ORDER_LIST_RULE, type OrderList } from '@oade/orderings';
import * as v from 'valibot';

export interface OrderlessNadeOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: our recipe for tables, or the paper's settings for a task. */
  readonly preset: 'default' | 'paper' | 'paper-mnist' | 'paper-bsds300';
  /** `plain` is the paper's stack of layers. `residual` has normalised two-layer blocks on a linear path. */
  readonly network: 'plain' | 'residual';
  readonly hidden: number;
  /** Hidden layers, or residual blocks. */
  readonly depth: number;
  readonly activation: ActivationName;
  readonly dropout: number;
  /** Whether the network is told which cells are shown. Without this, a hidden cell looks like a 0. */
  readonly maskInputs: boolean;
  /** Whether a number's often repeated values are also shown as categories. */
  readonly atomInputs: boolean;
  /** The most terms in the linear-Gaussian conditional that the network corrects, or 0 for none. */
  readonly linear: number;
  readonly masking: MaskPolicy;
  /** The weight of a squared-error term on each number's mean, which helps imputation. */
  readonly meanWeight: number;
  /** Steps of training at each lesser depth, before the next layer is added. */
  readonly pretrainSteps: number;
  /** Independent networks, trained side by side and then mixed. */
  readonly members: number;
  /** The orders that each network's joint distribution is averaged over. */
  readonly orders: number;
  /** Your own orders, in place of random ones. Each lists every column. */
  readonly orderList?: OrderList;
}

// The base's cost grows with the cube of its terms.
export const MOST_LINEAR = 64;

export const RULES: Rules<Omit<OrderlessNadeOptions, keyof SharedOptions>> = {
  preset: v.picklist(['default', 'paper', 'paper-mnist', 'paper-bsds300']),
  network: v.picklist(['plain', 'residual']),
  hidden: wholeNumber(1, 1 << 14),
  depth: wholeNumber(1, 64),
  activation: ACTIVATION_RULE,
  dropout: realNumber(0, 0.95),
  maskInputs: v.boolean(),
  atomInputs: v.boolean(),
  linear: wholeNumber(0, MOST_LINEAR),
  masking: v.picklist(['uniform', 'well-filled']),
  meanWeight: realNumber(0),
  pretrainSteps: wholeNumber(0, 1e9),
  members: wholeNumber(1, 64),
  orders: wholeNumber(1, 1024),
  orderList: ORDER_LIST_RULE,
};

const TINY_TABLE = 500;
const SMALL_TABLE = 3000;
const LARGE_TABLE = 8000;

type Size = Pick<OrderlessNadeOptions, 'hidden' | 'members' | 'steps' | 'learningRate' | 'dropout'>;

/** A small table is soon overfitted, and gains from more members. A large one gains from more steps. */
function sizeFor(rows: number, effort: Effort): Size {
  if (rows < SMALL_TABLE) {
    const steps = clamp(1.5 * rows - 180, 300, 2000);
    const [learningRate, members] = rows < TINY_TABLE ? [0.005, 6] : [0.003, 3];
    return {
      fast: { hidden: 96, members: 1, steps: clamp(steps / 2, 200, 600), learningRate: 0.008, dropout: 0.1 },
      normal: { hidden: 128, members, steps, learningRate, dropout: 0.2 },
      best: { hidden: 128, members: 3 * members, steps, learningRate, dropout: 0.2 },
    }[effort];
  }
  const steps = clamp(0.3 * rows, 1400, 12_000);
  const dropout = rows < LARGE_TABLE ? 0.2 : 0.1;
  return {
    fast: { hidden: 128, members: 1, steps: Math.max(400, 0.18 * steps), learningRate: 0.012, dropout: 0 },
    normal: { hidden: 256, members: 1, steps, learningRate: 0.0045, dropout },
    best: { hidden: 256, members: rows < LARGE_TABLE ? 5 : 3, steps: 1.2 * steps, learningRate: 0.0045, dropout },
  }[effort];
}

const WIDE_TABLE = 1024;
const LEAST_HIDDEN = 16;

/** Memory grows with columns × units × members, and few rows of very many columns can teach only a small network. */
function narrowed(columns: number, { hidden }: Size): Partial<OrderlessNadeOptions> {
  const fitting = 2 ** Math.floor(Math.log2((2.5 * WIDE_TABLE * hidden) / columns));
  return { members: 1, hidden: clamp(fitting, LEAST_HIDDEN, hidden), batch: 32, orders: 2 };
}

function tableRecipe(rows: number, schema: Schema, effort: Effort, givenSteps?: number): OrderlessNadeOptions {
  const columns = schema.variables.length;
  const small = rows < SMALL_TABLE;
  const size = sizeFor(rows, effort);
  return {
    ...defaultOptions(schema, rows),
    ...size,
    preset: 'default',
    network: 'residual',
    depth: 2,
    activation: 'silu',
    maskInputs: true,
    atomInputs: true,
    linear: 24,
    masking: 'well-filled',
    meanWeight: 3,
    pretrainSteps: 0,
    orders: size.members > 1 ? 2 : 4,
    clipNorm: 2 * columns,
    batch: small ? 128 : 256,
    steps: Math.round(size.steps),
    // A large table's best weights come late, so fewer validations find them.
    checkEvery: small || givenSteps !== undefined ? 0 : Math.ceil(size.steps / 10),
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
    checkEvery: 0,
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

export function defaults({ schema, rows, effort, given }: FitRequest<OrderlessNadeOptions>): OrderlessNadeOptions {
  const { preset = 'default' } = given;
  const ofTable = tableRecipe(rows, schema, effort, given.steps);
  const isWide = preset === 'default' && !schema.image && rows < SMALL_TABLE && schema.variables.length > WIDE_TABLE;
  const recipe =
    preset === 'default' && isBinary(schema)
      ? withEffort({ ...ofTable, ...binaryRecipe(rows, schema.variables.length) }, effort)
      : { ...ofTable, ...(isWide && narrowed(schema.variables.length, ofTable)), ...PRESETS[preset] };
  const asInPaper = (given.network ?? recipe.network) === 'plain' && { atomInputs: false, linear: 0 };
  return { ...recipe, ...asInPaper };
}
