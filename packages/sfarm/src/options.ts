import { type ImageShape, InputError, type Schema } from '@oade/core';
import { clamp, isBinary, pixelGrid, realNumber, wholeNumber } from '@oade/core/internal';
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
import { chooseOrders, MASKING_MODES, type MaskingMode, ORDER_LIST_RULE, type OrderList } from '@oade/orderings';
import * as v from 'valibot';

const PRESET_NAMES = [
  'default',
  'paper-table',
  'paper-mnist',
  'paper-fashion-mnist',
  'paper-cifar10',
  'paper-celeba',
  'paper-imagenet',
] as const;

export interface SfarmOptions extends HeadOptions, TrainingOptions {
  /** Where the other options' defaults come from: the shape of the data, or the paper's settings for a data set. */
  readonly preset: (typeof PRESET_NAMES)[number];
  readonly network: 'unet' | 'mlp';
  /** The masking modes, each trained on as often as it is listed. `['random']` is ARDM, and an MLP's only choice. */
  readonly modes: readonly MaskingMode[];
  /** Modes of your own, after those. Each lists the pixels that it reveals first, counted line by line from 0. */
  readonly customModes?: readonly (readonly number[])[];
  /** The units of each layer, or the U-Net's channels at full resolution. */
  readonly hidden: number;
  /** Hidden layers, or the U-Net's residual blocks at each level, on the way down and again on the way up. */
  readonly depth: number;
  /** The U-Net's resolutions. Each has half the side and twice the channels of the one before. */
  readonly levels: number;
  /** The share of units, or of channels, dropped in training. */
  readonly dropout: number;
  /** The orders that the joint distribution is averaged over. */
  readonly orders: number;
  /** Your own orders, in place of random ones. Each lists every element: a column or, for a U-Net, a pixel. */
  readonly orderList?: OrderList;
}

export const RULES: Rules<Omit<SfarmOptions, keyof SharedOptions>> = {
  preset: v.picklist(PRESET_NAMES),
  network: v.picklist(['unet', 'mlp']),
  modes: v.pipe(
    v.array(v.picklist(MASKING_MODES)),
    v.maxLength(64),
    v.check((modes) => modes.includes('random'), 'must include "random", in which most questions are answered'),
  ),
  customModes: v.optional(v.pipe(v.array(v.pipe(v.array(wholeNumber(0, 2 ** 31)), v.minLength(1))), v.maxLength(64))),
  hidden: wholeNumber(1, 1 << 14),
  depth: wholeNumber(1, 64),
  levels: wholeNumber(1, 8),
  dropout: realNumber(0, 0.95),
  orders: wholeNumber(1, 1024),
  orderList: ORDER_LIST_RULE,
};

const SMALL_TABLE = 3000;

function tableRecipe(rows: number, schema: Schema): SfarmOptions {
  const columns = schema.variables.length;
  const small = rows < SMALL_TABLE;
  return {
    ...defaultOptions(schema, rows),
    preset: 'default',
    network: 'mlp',
    modes: ['random'],
    hidden: small || columns <= 32 ? 128 : 256,
    depth: 3,
    levels: 1,
    dropout: small ? 0.1 : 0,
    orders: isBinary(schema) ? 16 : 8,
    clipNorm: 2 * columns,
    batch: small ? 128 : 256,
    learningRate: 0.005,
    steps: Math.round(small ? clamp(4 * rows, 600, 4000) : clamp(rows / 2, 4000, 12_000)),
  };
}

const COARSEST_SIDE = 8;

function imageRecipe(rows: number, schema: Schema, { width, height, channels }: ImageShape): SfarmOptions {
  return {
    ...tableRecipe(rows, schema),
    network: 'unet',
    modes: MASKING_MODES,
    hidden: 24,
    depth: 1,
    levels: clamp(1 + Math.ceil(Math.log2(Math.max(width, height) / COARSEST_SIDE)), 1, 4),
    dropout: 0,
    // An order costs a pass of the network for every pixel.
    orders: 1,
    components: 5,
    clipNorm: (width * height * channels) / 8,
    batch: 16,
    learningRate: 0.003,
    steps: Math.round(clamp(rows, 500, 3000)),
  };
}

// Table 4 of the paper. Its batches of colour images are those of each of four GPUs.
const PAPER = { ...PLAIN_TRAINING, schedule: 'constant', dropout: 0, learningRate: 2e-4 } as const;
const GREY = { ...PAPER, network: 'unet', hidden: 32, levels: 1, depth: 4, components: 1, batch: 128 } as const;
const COLOUR = { ...GREY, hidden: 128, levels: 2, depth: 16, components: 30, batch: 16 } as const;
const TABLE = { ...PAPER, network: 'mlp', hidden: 32, depth: 3, head: 'gaussian', atoms: 0, ramps: 0 } as const;

const PRESETS: Record<string, readonly [options: Partial<SfarmOptions> & { batch: number }, epochs: number]> = {
  'paper-table': [{ ...TABLE, batch: 100, learningRate: 1e-3 }, 2000],
  'paper-mnist': [GREY, 300],
  'paper-fashion-mnist': [GREY, 300],
  'paper-cifar10': [{ ...COLOUR, levels: 1, depth: 32, batch: 32 }, 3000],
  'paper-celeba': [COLOUR, 3000],
  'paper-imagenet': [COLOUR, 20],
};

function presetOptions(rows: number, { preset = 'default', batch }: Partial<SfarmOptions>): Partial<SfarmOptions> {
  if (!Object.hasOwn(PRESETS, preset)) return {};
  const [options, epochs] = PRESETS[preset];
  return { ...options, steps: epochs * Math.ceil(rows / (Number(batch) > 0 ? Number(batch) : options.batch)) };
}

/** Refuses options that the chosen network would have to ignore, or that do not fit the rows. */
export function checkAgreement(options: SfarmOptions, { image, variables }: Schema): void {
  const { network, modes, customModes = [], orderList, levels, head } = options;
  if (network === 'mlp' && (modes.some((mode) => mode !== 'random') || customModes.length > 0 || levels > 1)) {
    throw new InputError('An MLP has one level, and only the "random" mode. The others need images and a U-Net.');
  }
  if (network === 'unet' && head !== 'logistic-mixture') {
    throw new InputError(`A U-Net describes pixels by discretised logistics, and has no "${head}" head.`);
  }
  const elements = variables.length / (network === 'unet' ? (image?.channels ?? 1) : 1);
  chooseOrders(orderList, elements, 0);
  if (customModes.some((pixels) => pixels.some((pixel) => pixel >= elements))) {
    throw new InputError(
      `The sfarm option "customModes" names a pixel that is not there: they run from 0 to ${elements - 1}.`,
    );
  }
}

export function defaults({ schema, rows, effort, given }: FitRequest<SfarmOptions>): SfarmOptions {
  const preset = presetOptions(rows, given);
  const network = given.network ?? preset.network ?? (pixelGrid(schema) ? 'unet' : 'mlp');
  const recipe =
    network === 'unet' && schema.image ? imageRecipe(rows, schema, schema.image) : tableRecipe(rows, schema);
  return { ...withEffort(recipe, effort), ...preset };
}
