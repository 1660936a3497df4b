import {
  blankRows,
  type Completion,
  complete,
  logProb,
  type Model,
  Random,
  type Rows,
  sliceRows,
  takeRows,
} from '@oade/core';
import { isAnyOrder, range } from '@oade/core/internal';
import type { Dataset, ImageShape } from '@oade/datasets';
import { nearestNeighbours } from '@oade/eval';
import { likelihoodBound, sampleInSteps } from '@oade/sfarm';
import { atMost } from '../likelihood/data.js';
import { colourTile, greyTile, mosaic, type Tile, weightTile } from './mosaic.js';

export interface Picture {
  readonly caption: string;
  /** A data address. */
  readonly source: string;
}

const ACROSS = 12;
const LINES = 4;
const PARTICLES = 32;
// SFARM would otherwise take a pass of its U-Net for every pixel.
const SFARM_STEPS = 128;

/** The image sets, and where the pixels of a row go. A patch's last pixel is not in its row. */
export const IMAGE_SHAPES: Readonly<Record<string, ImageShape>> = {
  bars: { width: 10, height: 10, channels: 1 },
  'binarized-mnist': { width: 28, height: 28, channels: 1 },
  'fashion-mnist': { width: 28, height: 28, channels: 1 },
  cifar10: { width: 32, height: 32, channels: 3 },
  'ocr-letters': { width: 8, height: 16, channels: 1 },
  bsds300: { width: 8, height: 8, channels: 1 },
};

/** For each hidden unit of the first layer, its weight from each pixel, strongest unit first. */
export function receptiveFields(model: Model): number[][] {
  if (model.kind === 'ensemble') return receptiveFields(model.members[0]);
  const { weights } = model.state();
  const first = weights['first.weight'] ?? weights['layer0.weight'];
  if (first?.shape.length !== 2) return [];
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

/** Each row's NLL. Blanks are marginalised out. */
async function nllsOf(model: Model, rows: Rows): Promise<number[]> {
  const { values } = await (model.family === 'sfarm'
    ? likelihoodBound(model, rows, { draws: 64 })
    : logProb(model, rows));
  return [...values].map((value) => -value);
}

/** The rows from the likeliest to the least likely, and words that say so. */
async function sortedByNll(model: Model, rows: Rows): Promise<{ rows: Rows; words: string }> {
  const nlls = await nllsOf(model, rows);
  const order = range(rows.count).sort((a, b) => nlls[a] - nlls[b]);
  const [least, most] = [order[0], order[order.length - 1]].map((row) => nlls[row].toFixed(1));
  const measure = model.family === 'sfarm' ? "the NLL's bound" : 'NLL';
  return { rows: takeRows(rows, order), words: `sorted by ${measure}, from ${least} to ${most}` };
}

/** Blanks a square at a random place in each image. On a digit it is 10 × 10, as in NADE's figure 3. */
function withHoles(rows: Rows, { width, height, channels }: ImageShape): Rows {
  const side = Math.ceil(Math.min(width, height) / 3);
  const random = new Random(0);
  const corners = range(rows.count).map(() => [width, height].map((length) => random.integer(length - side + 1)));
  const values = rows.values.map((value, at) => {
    const [left, top] = corners[Math.floor(at / rows.width)];
    const pixel = Math.floor((at % rows.width) / channels);
    const offsets = [(pixel % width) - left, Math.floor(pixel / width) - top];
    return offsets.every((offset) => offset >= 0 && offset < side) ? Number.NaN : value;
  });
  return { ...rows, values };
}

export async function picturesOf(
  model: Model,
  { schema, train, test }: Dataset,
  shape: ImageShape,
): Promise<Picture[]> {
  const [variable] = schema.variables;
  const tileOf = (values: Float64Array): Tile => {
    if (shape.channels === 3) return colourTile(values);
    if (variable.type === 'category') return greyTile(values, 0, 1);
    // Patches, which are continuous, have their mean taken out.
    return variable.step > 0 ? greyTile(values, variable.min, variable.max) : greyTile(values, -0.2, 0.2);
  };
  const tilesOf = (rows: Rows): Tile[] => range(rows.count).map((i) => tileOf(sliceRows(rows, i, i + 1).values));
  const inSteps = model.family === 'sfarm' ? `, in at most ${SFARM_STEPS} steps` : '';
  // Importance sampling under each of MADE's masks would take as long as its fit.
  const drawer = model.kind === 'ensemble' && model.family === 'made' ? model.members[0] : model;
  const how = drawer === model ? inSteps : ', under the first mask';
  const fill = (rows: Rows, seed: number, particles?: number): Promise<Completion> =>
    inSteps ? sampleInSteps(model, rows, { seed, steps: SFARM_STEPS }) : complete(drawer, rows, { seed, particles });

  const drawn = await fill(blankRows((ACROSS * LINES) / 2, train.width), 0);
  const { rows: samples, words: ofSamples } = await sortedByNll(model, drawn.rows);
  const sortedTests = await sortedByNll(model, atMost(test, samples.count));
  const nearest = nearestNeighbours(schema, samples, train).map(([{ index }]) => index);
  const neighbours = inLines(tilesOf(takeRows(train, nearest)));
  const paired = inLines(tilesOf(samples)).flatMap((line, i) => [line, neighbours[i]]);

  const whole = atMost(test, ACROSS);
  const half = shape.channels * shape.width * Math.floor(shape.height / 2);
  const holed = { ...whole, values: whole.values.map((value, at) => (at % whole.width < half ? value : Number.NaN)) };
  const draws = [];
  for (const seed of [0, 1]) draws.push(await fill(holed, seed, PARTICLES));
  const method = draws.some(({ approximate }) => approximate)
    ? `${how}, by importance sampling with ${PARTICLES} particles`
    : how;

  const fields = receptiveFields(model).slice(0, ACROSS * LINES);
  const masks = model.family === 'made' ? ', before masking' : '';
  const pictures: [string, Tile[][]][] = [
    [`Samples${how}, ${ofSamples}, each above its nearest training image`, paired],
    [`Test images, ${sortedTests.words}`, inLines(tilesOf(sortedTests.rows))],
    [
      `Test images, half hidden, and two completions${method}`,
      [whole, holed, ...draws.map(({ rows }) => rows)].map(tilesOf),
    ],
    [`The strongest receptive fields${masks}`, inLines(fields.map(weightTile))],
  ];
  if (isAnyOrder(model) && !inSteps) {
    const hollow = withHoles(whole, shape);
    const nlls = (await nllsOf(model, hollow)).map((nll) => nll.toFixed(1)).join(', ');
    const lines = [hollow, (await fill(hollow, 0)).rows, (await fill(hollow, 1)).rows].map(tilesOf);
    pictures.push([`Test images with a square marginalised out, and two completions. Their NLLs are ${nlls}`, lines]);
  }
  return pictures.flatMap(([caption, lines]) => (lines.length > 0 ? { caption, source: mosaic(lines, shape) } : []));
}
