import type { ImageShape } from '@oade/core';
import { range } from '@oade/core/internal';
import { constant, type Tensor } from '@oade/tensor';

type Describe = (line: number, across: number, channel: number) => number[];

/** [columns, features]. */
function tableOf({ width, height, channels }: ImageShape, describe: Describe): Tensor {
  const rows = range(width * height * channels).map((column) => {
    const pixel = Math.floor(column / channels);
    return describe(Math.floor(pixel / width), pixel % width, column % channels);
  });
  return constant(rows.flat(), [rows.length, rows[0].length]);
}

/** The paper's identities: a pixel's line and its place in that line, then the channel if there are several. */
export const rawCoordinates = (image: ImageShape): Tensor =>
  tableOf(image, (...all) => (image.channels > 1 ? all : all.slice(0, 2)));

/** Pixels from the middle of the image, down and across. */
export const centeredCoordinates = (image: ImageShape): Tensor =>
  tableOf(image, (line, across) => [line - (image.height - 1) / 2, across - (image.width - 1) / 2]);

const OCTAVES = 4;

/** Waves of each coordinate, from half a period across the image up; then the channel, one-hot. */
export function sinusoids(image: ImageShape): Tensor {
  const waves = (share: number): number[] =>
    range(OCTAVES).flatMap((octave) => [Math.sin, Math.cos].map((wave) => wave(2 ** octave * Math.PI * share)));
  return tableOf(image, (line, across, channel) => [
    ...waves(line / image.height),
    ...waves(across / image.width),
    ...range(image.channels - 1).map((other) => Number(channel === other + 1)),
  ]);
}
