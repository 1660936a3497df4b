import type { ImageShape } from '@oade/core';
import { InputError } from '@oade/core';
import { convertIndexedToRgb, decode as decodePng, hasPngSignature } from 'fast-png';
import jpeg from 'jpeg-js';
import type { DataFile } from '../file.js';

/** Red, green and blue, from 0 to 255. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint8Array;
}

export const isPictureName = (name: string): boolean => /\.(png|jpe?g)$/i.test(name);

function fromPng(bytes: Uint8Array): Picture {
  const png = decodePng(bytes, { checkCrc: true });
  const { width, height, transparency } = png;
  // An RGB file may carry a palette too, as a hint.
  const palette = png.channels === 1 ? png.palette : undefined;
  const data = palette ? convertIndexedToRgb(png) : png.data;
  const [channels, depth] = palette ? [palette[0].length, 8] : [png.channels, png.depth];
  const full = 2 ** depth - 1;
  function sample(pixel: number, channel: number): number {
    if (depth >= 8) return data[pixel * channels + channel];
    // Each line of a packed grey image starts on a new byte.
    const bit = (pixel % width) * depth;
    const byte = data[Math.floor(pixel / width) * Math.ceil((width * depth) / 8) + (bit >> 3)];
    return (byte >> (8 - depth - (bit & 7))) & full;
  }
  const rgb = new Uint8Array(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const clear = !palette && transparency?.length && transparency.every((key, c) => sample(pixel, c) === key);
    const alpha = clear ? 0 : channels % 2 ? 1 : sample(pixel, channels - 1) / full;
    for (let c = 0; c < 3; c++) {
      rgb[3 * pixel + c] = Math.round(255 * ((alpha * sample(pixel, channels < 3 ? 0 : c)) / full + 1 - alpha));
    }
  }
  return { width, height, rgb };
}

function fromJpeg(bytes: Uint8Array): Picture {
  const { width, height, data } = jpeg.decode(bytes, { useTArray: true, formatAsRGBA: false });
  return { width, height, rgb: data };
}

/** Reads a PNG or JPEG. What is transparent becomes white. */
export function decodePicture({ path, bytes }: DataFile): Picture {
  try {
    return hasPngSignature(bytes) ? fromPng(bytes) : fromJpeg(bytes);
  } catch (cause) {
    throw new InputError(`${path} cannot be read as a PNG or JPEG (${(cause as Error).message}).`, { cause });
  }
}

/** For each new pixel along an axis, the old pixels that it covers and their shares. */
function coverage(from: number, to: number, scale: number): [pixel: number, share: number][][] {
  return Array.from({ length: to }, (_, k) => {
    const start = (from - to * scale) / 2 + k * scale;
    const covered: [number, number][] = [];
    for (let pixel = Math.max(0, Math.floor(start)); pixel < Math.min(from, start + scale); pixel++) {
      covered.push([pixel, (Math.min(pixel + 1, start + scale) - Math.max(pixel, start)) / scale]);
    }
    return covered;
  });
}

// ITU-R BT.601.
const LUMA = [0.299, 0.587, 0.114];

/** Crops a picture's centre to the proportions of a shape, and scales it by averaging. One channel means grey. */
export function pixelsOf(picture: Picture, { width, height, channels }: ImageShape): Uint8Array {
  const scale = Math.min(picture.width / width, picture.height / height);
  const columns = coverage(picture.width, width, scale);
  const pixels = new Uint8Array(width * height * channels);
  const colour = new Float64Array(3);
  let at = 0;
  for (const line of coverage(picture.height, height, scale)) {
    for (const column of columns) {
      colour.fill(0);
      for (const [y, down] of line) {
        for (const [x, across] of column) {
          for (let c = 0; c < 3; c++) colour[c] += down * across * picture.rgb[3 * (y * picture.width + x) + c];
        }
      }
      if (channels === 3) for (const value of colour) pixels[at++] = Math.round(value);
      else pixels[at++] = Math.round(LUMA[0] * colour[0] + LUMA[1] * colour[1] + LUMA[2] * colour[2]);
    }
  }
  return pixels;
}
