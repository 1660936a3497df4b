import { type ImageShape, InputError, type Schema } from '@oade/core';
import { isBinary } from '@oade/core/internal';
import { type Image, reshapeImage } from '@oade/datasets';

/** Converts between images and a model's rows, whose cells are bits or whole numbers from 0 to 255. */
export interface PixelCoding {
  readonly shape: ImageShape;
  readonly binary: boolean;
  /** The cells of an image, which is first brought to the model's shape. */
  encode(image: Image): Float64Array;
  decode(cells: Float64Array): Image;
}

export function pixelCoding(schema: Schema): PixelCoding {
  const { image: shape, variables } = schema;
  const binary = isBinary(schema);
  const bytes = variables.every((one) => one.type === 'number' && one.min === 0 && one.max === 255 && one.step === 1);
  if (!shape || ![1, 3].includes(shape.channels) || !(binary || bytes)) {
    throw new InputError('These are not grey or colour images, of bits or of whole numbers from 0 to 255.');
  }
  return {
    shape,
    binary,
    encode: (image) => Float64Array.from(reshapeImage(image, shape).pixels, (value) => (binary ? value >> 7 : value)),
    decode: (cells) => ({ ...shape, pixels: Uint8Array.from(cells, (value) => (binary ? 255 * value : value)) }),
  };
}
