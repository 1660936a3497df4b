import { type ImageShape, InputError } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import { readFileBytes } from '@oade/core/internal/files';
import { encode } from 'fast-png';
import { isFolder, joinPath, listFiles } from '#disk';
import { decodePicture, isPictureName, pixelsOf } from './formats/picture.js';

/** One image, grey or in colour. */
export interface Image extends ImageShape {
  /** From 0 to 255, line by line from the top left, with the channels of a pixel side by side. */
  readonly pixels: Uint8Array;
}

export interface GridOptions {
  /** By default, enough to make the grid about square. */
  readonly columns?: number;
  /** Each pixel becomes a square of this side. 1 by default. */
  readonly scale?: number;
}

const GAP = 2;
const GAP_GREY = 128;
const MAX_GRID_CELLS = 2 ** 28;

function checkImage(image: Image): Image {
  const { width, height, channels, pixels } = image ?? {};
  const sized = [width, height].every((side) => Number.isInteger(side) && side > 0) && [1, 3].includes(channels);
  if (sized && pixels?.length === width * height * channels) return image;
  throw new InputError('Expected an image: { width, height, channels, pixels }, with 1 or 3 values for each pixel.');
}

/** Reads a PNG or JPEG, from a path or bytes, in colour. What is transparent becomes white. */
export async function readImage(input: string | Uint8Array): Promise<Image> {
  const file =
    typeof input === 'string'
      ? { path: input, bytes: await readFileBytes(input) }
      : { path: 'The image', bytes: input };
  const { width, height, rgb } = decodePicture(file);
  return { width, height, channels: 3, pixels: rgb };
}

/** The paths of the PNG and JPEG files at any depth below a folder, sorted. A file is its own list. */
export async function listImages(path: string): Promise<string[]> {
  if (!(await isFolder(path))) return [path];
  const files = (await listFiles(path)).map((names) => names.join('/')).filter(isPictureName);
  if (files.length === 0) throw new InputError(`${path} has no PNG or JPEG images.`);
  return files.map((file) => joinPath(path, file));
}

/** The image in another shape: cropped about its centre, scaled by averaging, and made grey or coloured. */
export function reshapeImage(image: Image, { width, height, channels }: ImageShape): Image {
  const { pixels } = checkImage(image);
  const rgb =
    image.channels === 3 ? pixels : new Uint8Array(3 * pixels.length).map((_, at) => pixels[Math.floor(at / 3)]);
  return { width, height, channels, pixels: pixelsOf({ ...image, rgb }, { width, height, channels }) };
}

/** Images of one shape side by side, with a grey line between neighbours. */
export function imageGrid(images: readonly Image[], options: GridOptions = {}): Image {
  const [first] = images.map(checkImage);
  const shapeOf = ({ width, height, channels }: Image): string => `${width} ${height} ${channels}`;
  if (!first || images.some((image) => shapeOf(image) !== shapeOf(first))) {
    throw new InputError('A grid needs one or more images, all of one shape.');
  }
  const scale = validate('The scale', wholeNumber(1, 64), options.scale ?? 1);
  const asked = validate(
    'The number of columns',
    wholeNumber(1, 1e9),
    options.columns ?? Math.ceil(Math.sqrt(images.length)),
  );
  const columns = Math.min(asked, images.length);
  const { channels } = first;
  const [across, down] = [first.width * scale + GAP, first.height * scale + GAP];
  const [width, height] = [columns * across - GAP, Math.ceil(images.length / columns) * down - GAP];
  if (width * height * channels > MAX_GRID_CELLS) {
    throw new InputError(`A grid of ${width}×${height} is too large. Ask for fewer images, or a smaller scale.`);
  }
  const pixels = new Uint8Array(width * height * channels).fill(GAP_GREY);
  for (const [k, image] of images.entries()) {
    const [left, top] = [(k % columns) * across, Math.floor(k / columns) * down];
    for (let y = 0; y < down - GAP; y++) {
      for (let x = 0; x < across - GAP; x++) {
        const from = (Math.floor(y / scale) * first.width + Math.floor(x / scale)) * channels;
        for (let c = 0; c < channels; c++)
          pixels[((top + y) * width + left + x) * channels + c] = image.pixels[from + c];
      }
    }
  }
  return { width, height, channels, pixels };
}

/** The bytes of a PNG file. */
export function encodePng(image: Image): Uint8Array {
  const { width, height, channels, pixels } = checkImage(image);
  return encode({ width, height, channels, data: pixels });
}
