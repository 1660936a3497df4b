import type { ImageShape, Schema } from '@oade/core';
import { range } from '@oade/core/internal';

/** One column of the whole numbers 0 … 255 for each channel of each pixel. */
export function pixelSchema({ width, height, channels }: ImageShape): Schema {
  const indices = range(width * height * channels);
  return { variables: indices.map((j) => ({ type: 'number', name: `x${j + 1}`, min: 0, max: 255, step: 1 })) };
}
