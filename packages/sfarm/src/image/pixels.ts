import { type ImageShape, InputError, type Rows } from '@oade/core';
import { pixelGrid } from '@oade/core/internal';
import { type PixelHead, pixelHead } from '@oade/heads';
import type { Blueprint } from '@oade/neural';
import type { Inputs } from '@oade/nn';
import { firstStage } from '@oade/orderings';
import type { Tensor } from '@oade/tensor';
import type { SfarmOptions } from '../options.js';

export interface MaskedImages {
  /** [N, channels, H, W], from −1 to 1. A hidden pixel's cells may hold any finite value. */
  readonly cells: Tensor;
  /** [N, 1, H, W]: 1 for a shown pixel, and 0 for a hidden one. */
  readonly shown: Tensor;
  /** [N]: each image's index into the model's modes. */
  readonly modes: Tensor;
}

/** How a model sees its images. */
export interface ImageLayout extends ImageShape {
  readonly head: PixelHead;
  /** The first stage of each of the model's modes. */
  readonly stages: readonly Uint8Array[];
  /** What the network is told of each. A mode that is listed again, to be drawn more often, keeps its first label. */
  readonly labels: readonly number[];
  /** Where `random` stands among the modes. */
  readonly randomMode: number;
}

function customStage(pixels: readonly number[], { width, height }: ImageShape): Uint8Array {
  const first = new Uint8Array(width * height);
  for (const pixel of pixels) first[pixel] = 1;
  return first;
}

export function imageLayout({ schema, settings }: Pick<Blueprint<SfarmOptions>, 'schema' | 'settings'>): ImageLayout {
  const { modes, customModes = [], components, levels } = settings;
  const [{ image }, grid] = [schema, pixelGrid(schema)];
  if (!image || !grid) {
    throw new InputError('A U-Net needs images of at most 4 channels, whose cells all have the same 2 to 256 levels.');
  }
  if (2 ** (levels - 1) > Math.max(image.width, image.height)) {
    throw new InputError(`An image of ${image.width} × ${image.height} is too small for a U-Net of ${levels} levels.`);
  }
  return {
    ...image,
    head: pixelHead(grid, image.channels, components),
    stages: [
      ...modes.map((mode) => firstStage(mode, image)),
      ...customModes.map((pixels) => customStage(pixels, image)),
    ],
    labels: [...modes.map((mode) => modes.indexOf(mode)), ...customModes.map((_, k) => modes.length + k)],
    randomMode: modes.indexOf('random'),
  };
}

export const declareImages = (
  inputs: Inputs,
  { width, height, channels }: ImageShape,
  count: number,
): MaskedImages => ({
  cells: inputs('cells', [count, channels, height, width]),
  shown: inputs('shown', [count, 1, height, width]),
  modes: inputs('modes', [count]),
});

/** Arrays for the inputs that `declareImages` names. */
export const emptyImages = (
  { width, height, channels }: ImageShape,
  count: number,
): Record<keyof MaskedImages, Float32Array> => ({
  cells: new Float32Array(count * channels * height * width),
  shown: new Float32Array(count * height * width),
  modes: new Float32Array(count),
});

// Keeps a value far off the grid from overflowing in the network.
export const FARTHEST = 3;

/** Writes a row as image `slot` of `cells`, channel by channel. Returns 1 for each pixel that has no blank. */
export function writeImage(
  { head, channels }: ImageLayout,
  rows: Rows,
  row: number,
  cells: Float32Array,
  slot: number,
): Uint8Array {
  const pixels = rows.width / channels;
  const whole = new Uint8Array(pixels).fill(1);
  for (let c = 0; c < channels; c++) {
    for (let p = 0; p < pixels; p++) {
      const value = rows.values[row * rows.width + p * channels + c];
      if (Number.isNaN(value)) whole[p] = 0;
      else cells[slot * rows.width + c * pixels + p] = Math.max(-FARTHEST, Math.min(FARTHEST, head.toUnit(value)));
    }
  }
  return whole;
}
