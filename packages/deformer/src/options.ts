import { InputError, type Schema } from '@oade/core';
import { clamp, isBinary, realNumber, wholeNumber } from '@oade/core/internal';
import type { HeadOptions } from '@oade/heads';
import {
  defaultOptions,
  type FitRequest,
  PLAIN_TRAINING,
  type Rules,
  type SharedOptions,
  withEffort,
} from '@oade/neural';
import type { TrainingOptions } from '@oade/nn';
import { chooseOrders, ORDER_LIST_RULE, type OrderList } from '@oade/orderings';
import * as v from 'valibot';
import { PLACE_FEATURES } from './locality.js';

export interface DeformerOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: our recipe for the table's shape, or the paper's for a task. */
  readonly preset: 'default' | 'paper-mnist' | 'paper-power';
  /** What says which cell a token is: a learnt vector, a pixel's raw coordinates, or waves of those coordinates. */
  readonly identity: 'embedding' | 'coordinates' | 'sinusoids';
  /** The length of a learnt identity. */
  readonly embedding: number;
  /** The length of a token. */
  readonly hidden: number;
  readonly attentionHeads: number;
  /** The inner width of each feed-forward layer. */
  readonly feedForward: number;
  readonly depth: number;
  /** `post` normalises after each residual sum, as in the paper. `pre` bears a far higher learning rate. */
  readonly norm: 'pre' | 'post';
  /** For images: whether attention is told how far apart two pixels are. */
  readonly locality: boolean;
  /** Whether columns with one kind of head share the last layer's weights, as in the paper. */
  readonly sharedOutput: boolean;
  readonly dropout: number;
  /** The orders that the joint distribution is averaged over. */
  readonly orders: number;
  /** Your own orders, in place of random ones. Each lists every column. */
  readonly orderList?: OrderList;
}

export const RULES: Rules<Omit<DeformerOptions, keyof SharedOptions>> = {
  preset: v.picklist(['default', 'paper-mnist', 'paper-power']),
  identity: v.picklist(['embedding', 'coordinates', 'sinusoids']),
  embedding: wholeNumber(1, 1 << 12),
  hidden: wholeNumber(1, 1 << 12),
  attentionHeads: wholeNumber(1, 64),
  feedForward: wholeNumber(1, 1 << 14),
  depth: wholeNumber(1, 64),
  norm: v.picklist(['pre', 'post']),
  locality: v.boolean(),
  sharedOutput: v.boolean(),
  dropout: realNumber(0, 0.95),
  orders: wholeNumber(1, 1024),
  orderList: ORDER_LIST_RULE,
};

const SMALL_TABLE = 3000;
// A step costs by the cell, so a batch holds about this many.
const CELLS_IN_BATCH = 1536;

function tableRecipe(rows: number, schema: Schema): DeformerOptions {
  const columns = schema.variables.length;
  const small = rows < SMALL_TABLE;
  const batch = clamp(Math.round(CELLS_IN_BATCH / columns), 2, small ? 64 : 128);
  return {
    ...defaultOptions(schema, rows),
    preset: 'default',
    identity: 'embedding',
    embedding: 20,
    hidden: 32,
    attentionHeads: 4,
    feedForward: 64,
    depth: 2,
    norm: 'pre',
    locality: false,
    sharedOutput: false,
    dropout: small ? 0.1 : 0,
    orders: isBinary(schema) ? 8 : 4,
    learningRate: 0.005,
    clipNorm: columns,
    batch,
    steps: Math.round(clamp((100 * rows) / batch, 300, 4000)),
  };
}

const IMAGE_RECIPE = {
  identity: 'sinusoids',
  hidden: 64,
  feedForward: 128,
  depth: 4,
  locality: true,
  sharedOutput: true,
  dropout: 0,
  orders: 1,
  learningRate: 0.003,
  weightDecay: 0.01,
} as const;

const PAPER = {
  ...PLAIN_TRAINING,
  embedding: 20,
  hidden: 512,
  attentionHeads: 8,
  feedForward: 2048,
  depth: 6,
  norm: 'post',
  locality: false,
  sharedOutput: true,
  orders: 1,
  head: 'gaussian-mixture',
  components: 150,
  atoms: 0,
  ramps: 0,
  learningRate: 1e-6,
  epsilon: 1e-9,
  schedule: 'constant',
} as const;

/** A run of whole epochs, with a validation after each. */
function epochs(count: number, rows: number, batch: number): Partial<DeformerOptions> {
  const checkEvery = Math.ceil(rows / batch);
  return { batch, checkEvery, steps: Math.min(1e9, count * checkEvery) };
}

function presetFor(
  { preset, batch }: Partial<DeformerOptions>,
  schema: Schema,
  rows: number,
): Partial<DeformerOptions> {
  if (preset === 'paper-mnist')
    return { ...PAPER, ...epochs(50, rows, batch ?? 1), identity: 'coordinates', dropout: 0, plateau: 5 };
  if (preset === 'paper-power')
    return { ...PAPER, ...epochs(700, rows, batch ?? 128), identity: 'embedding', dropout: 0.2, plateau: 20 };
  return schema.image ? IMAGE_RECIPE : {};
}

/** Throws unless the options suit one another and the schema. */
export function checkTogether(
  { identity, locality, hidden, attentionHeads, orderList }: DeformerOptions,
  { image, variables }: Schema,
): void {
  chooseOrders(orderList, variables.length, 0);
  const refuse = (fault: string): never => {
    throw new InputError(`The deformer option ${fault}.`);
  };
  if (!image && identity !== 'embedding') refuse(`"identity" is "${identity}", which needs images; use "embedding"`);
  if (!image && locality) refuse('"locality" needs images');
  if (hidden % attentionHeads !== 0)
    refuse(`"hidden" is ${hidden}, not a multiple of ${attentionHeads} attention heads`);
  if (locality && hidden / attentionHeads <= PLACE_FEATURES) {
    refuse(`"hidden" is ${hidden}; "locality" needs more than ${PLACE_FEATURES} for each attention head`);
  }
}

const MAX_ATTENTION_BYTES = 8e9;

/** A training step keeps every attention weight: half of (2 · columns)² for each row, head and layer. */
export function checkAffordable(
  { batch, attentionHeads, depth }: DeformerOptions,
  { variables: { length } }: Schema,
): void {
  const bytes = 4 * batch * attentionHeads * depth * 2 * length ** 2;
  if (bytes <= MAX_ATTENTION_BYTES) return;
  throw new InputError(
    `Attention over ${length} columns would take ${Math.round(bytes / 1e9)} GB in each training step.\n` +
      'Lower `batch`, `depth` or `attentionHeads`, or choose another family.',
  );
}

export function defaults({ schema, rows, effort, given }: FitRequest<DeformerOptions>): DeformerOptions {
  return { ...withEffort(tableRecipe(rows, schema), effort), ...presetFor(given, schema, rows) };
}
