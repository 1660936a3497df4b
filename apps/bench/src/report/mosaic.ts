import { clamp, range } from '@oade/core/internal';
import type { ImageShape } from '@oade/datasets';
import { encode } from 'fast-png';

export type Colour = readonly [red: number, green: number, blue: number];

/** One small image: the colour of each pixel, line by line. */
export type Tile = readonly Colour[];

const BORDER: Colour = [120, 170, 190];
const GAP = 2;
const HIDDEN: Colour = [255, 200, 120];

/** `low` is black and `high` is white. A blank is orange. */
export const greyTile = (values: ArrayLike<number>, low: number, high: number): Tile =>
  Array.from(values, (value) => {
    const grey = clamp((255 * (value - low)) / (high - low), 0, 255);
    return Number.isNaN(value) ? HIDDEN : [grey, grey, grey];
  });

/** Three bytes for each pixel. A pixel with a blank is orange. */
export const colourTile = (values: Float64Array): Tile =>
  range(values.length / 3).map((pixel) => {
    const [red, green, blue] = values.subarray(3 * pixel);
    return Number.isNaN(red + green + blue) ? HIDDEN : [red, green, blue];
  });

/** Positive is red and negative is blue, relative to the largest weight. */
export function weightTile(values: readonly number[]): Tile {
  const largest = Math.max(...values.map(Math.abs)) || 1;
  return values.map((value) => {
    const pale = 255 * (1 - Math.abs(value) / largest);
    return value > 0 ? [255, pale, pale] : [pale, pale, 255];
  });
}

/** Lines of tiles as the data address of one PNG file. */
export function mosaic(lines: readonly (readonly Tile[])[], shape: ImageShape): string {
  const [across, down] = [shape.width + GAP, shape.height + GAP];
  const [width, height] = [lines[0].length * across + GAP, lines.length * down + GAP];
  const data = new Uint8Array(width * height * 3).map((_, at) => BORDER[at % 3]);
  for (const [line, tiles] of lines.entries()) {
    for (const [place, tile] of tiles.entries()) {
      for (const [pixel, colour] of tile.entries()) {
        const [x, y] = [place * across + (pixel % shape.width), line * down + Math.floor(pixel / shape.width)];
        data.set(colour, 3 * ((y + GAP) * width + x + GAP));
      }
    }
  }
  return `data:image/png;base64,${Buffer.from(encode({ width, height, data, channels: 3 })).toString('base64')}`;
}
