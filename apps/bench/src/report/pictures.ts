import { complete, type Model, Random, type Rows, range, sample, sliceRows, takeRows } from '@oade/core';
import type { Dataset, ImageShape } from '@oade/datasets';
import { nearestNeighbours } from '@oade/eval';
import { greyTile, mosaic, type Tile, weightTile } from './mosaic.js';

export interface Picture {
  readonly caption: string;
  /** A data address. */
  readonly source: string;
}

const ACROSS = 12;
const LINES = 4;
const PARTICLES = 32;

/** The grey image sets, and where the pixels of a row go. A patch's last pixel is not in its row. */
export const IMAGE_SHAPES: Readonly<Record<string, ImageShape>> = {
  bars: { width: 10, height: 10, channels: 1 },
  'binarized-mnist': { width: 28, height: 28, channels: 1 },
  'ocr-letters': { width: 8, height: 16, channels: 1 },
  bsds300: { width: 8, height: 8, channels: 1 },
};

/** For each hidden unit of the first layer, its weight from each pixel, strongest unit first. */
export function receptiveFields(model: Model): number[][] {
  if (model.kind === 'ensemble') return receptiveFields(model.members[0]);
  const { weights } = model.state();
  const first = weights['first.weight'] ?? weights['layer0.weight'];
  if (!first) return [];
  const [[features, units], pixels] = [first.shape, model.schema.variables.length];
  if (features % pixels !== 0) return [];
  // A pixel's value is the first of its features. Only the fixed-order NADE keeps them in its own order.
  const placeOf = (pixel: number): number => (model.family === 'nade' ? model.orders[0].indexOf(pixel) : pixel);
  const starts = range(pixels).map((pixel) => placeOf(pixel) * (features / pixels) * units);
  const fields = range(units).map((unit) => starts.map((start) => first.data[start + unit]));
  return fields
    .map((field) => ({ field, norm: Math.hypot(...field) }))
    .sort((a, b) => b.norm - a.norm)
    .map(({ field }) => field);
}

const inLines = (tiles: readonly Tile[]): Tile[][] =>
  range(Math.ceil(tiles.length / ACROSS)).map((line) => tiles.slice(line * ACROSS, (line + 1) * ACROSS));

export async function picturesOf(
  model: Model,
  { schema, train, test }: Dataset,
  shape: ImageShape,
): Promise<Picture[]> {
  // Patches have their mean taken out.
  const [low, high] = schema.variables[0].type === 'category' ? [0, 1] : [-0.2, 0.2];
  const tilesOf = (rows: Rows): Tile[] =>
    range(rows.count).map((i) => greyTile(sliceRows(rows, i, i + 1).values, low, high));

  const { rows: samples } = await sample(model, (ACROSS * LINES) / 2);
  const nearest = nearestNeighbours(schema, samples, train).map(([{ index }]) => index);
  const neighbours = inLines(tilesOf(takeRows(train, nearest)));
  const paired = inLines(tilesOf(samples)).flatMap((line, i) => [line, neighbours[i]]);

  const whole = takeRows(test, new Random(0).permutation(test.count).subarray(0, ACROSS));
  const half = shape.width * Math.floor(shape.height / 2);
  const holed = { ...whole, values: whole.values.map((value, at) => (at % whole.width < half ? value : Number.NaN)) };
  const draws = [];
  for (const seed of [0, 1]) draws.push(await complete(model, holed, { seed, particles: PARTICLES }));
  const method = draws.some(({ approximate }) => approximate)
    ? `, by importance sampling with ${PARTICLES} particles`
    : '';

  const fields = receptiveFields(model).slice(0, ACROSS * LINES);
  const masks = model.family === 'made' ? ', before masking' : '';
  const pictures: [string, Tile[][]][] = [
    ['Samples, each above its nearest training image', paired],
    [
      `Test images, half hidden, and two completions${method}`,
      [whole, holed, ...draws.map(({ rows }) => rows)].map(tilesOf),
    ],
    [`The strongest receptive fields${masks}`, inLines(fields.map(weightTile))],
  ];
  return pictures.flatMap(([caption, lines]) => (lines.length > 0 ? { caption, source: mosaic(lines, shape) } : []));
}
