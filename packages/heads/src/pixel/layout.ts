import type { CellDistribution } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Block } from '@oade/onnx';
import type { Tensor } from '@oade/tensor';
import type { Value } from '@oade/tensor/onnx';
import type { Strided } from '../head.js';

/** A `PixelHead` in an ONNX file. */
export interface ExportedPixels {
  toUnit(cells: Value): Value;
  /** [size, pixels, rows] in float64 → each cell's log-probability given the shown channels before it, [columns, rows]. */
  logProbs(parameters: Value, block: Block): Value;
}

/** The likelihood of a whole pixel, whose channels may depend on one another. */
export interface PixelHead {
  /** How many parameters a network supplies for each pixel. */
  readonly size: number;
  readonly initialBias: readonly number[];
  /** A cell's value as a network takes it, from −1 to 1. */
  toUnit(value: number): number;
  /** Each pixel's log-probability: [N, size, H, W] and its cells from `toUnit`, [N, channels, H, W] → [N, 1, H, W]. */
  score(parameters: Tensor, cells: Tensor): Tensor;
  /** One channel, given the pixel's other cells that are not NaN. */
  distribution(parameters: Strided, cells: ArrayLike<number>, channel: number, temperature: number): CellDistribution;
  /** Imports its ONNX form. */
  loadExporter(): Promise<ExportedPixels>;
}

/** Block 0 holds the logits. Each channel then has its location, its log-scale and its slope on each earlier channel. */
export const blocksBefore = (channel: number): number => 1 + (channel * (channel + 3)) / 2;

/** A mixture's parameters by name. `block` reads a block, which holds one parameter of every component. */
export function pixelLayout<T>(
  channels: number,
  block: (index: number) => T,
): { logits: T; channels: { location: T; logScale: T; slopes: T[] }[] } {
  return {
    logits: block(0),
    channels: range(channels).map((channel) => {
      const [location, logScale, ...slopes] = range(channel + 2).map((k) => block(blocksBefore(channel) + k));
      return { location, logScale, slopes };
    }),
  };
}
