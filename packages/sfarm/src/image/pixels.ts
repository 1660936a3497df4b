import type { ImageShape, Rows } from '@oade/core';
import type { PixelHead } from '@oade/heads/internal';
import type { Inputs } from '@oade/nn';
import type { MaskedImages } from './unet.js';

/** How a model sees its images. */
export interface Canvas extends ImageShape {
  readonly head: PixelHead;
  /** The first stage of each of the model's modes. */
  readonly stages: readonly Uint8Array[];
  /** Where `random` stands among the modes. */
  readonly randomMode: number;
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
  { head, channels }: Canvas,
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
