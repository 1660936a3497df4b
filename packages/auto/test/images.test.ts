import { binarySchema, rowsFrom } from '@oade/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { encodePng, fitImages, imageGrid, loadImageModel, readImage } from '../dist/images/index.js';
import { fit, load } from '../dist/index.js';

const SHAPE = { width: 4, height: 4, channels: 1 };
const imageOf = (isWhite) => ({ ...SHAPE, pixels: new Uint8Array(16).map((_, at) => 255 * isWhite(at % 4, at >> 2)) });
/** Each image is one upright bar. */
const bar = (column) => imageOf((x) => x === column);
const bars = (count) => rowsFrom(Array.from({ length: count }, (_, k) => bar(k % 4).pixels.map((value) => value >> 7)));
const SET = {
  name: 'bars',
  schema: { ...binarySchema(16), image: SHAPE },
  train: bars(200),
  valid: bars(8),
  test: bars(8),
};
const isBar = ({ pixels }) => [0, 1, 2, 3].some((column) => String(bar(column).pixels) === String(pixels));
const LOWER_HALF = imageOf((_, y) => y >= 2);

describe('a model of images', () => {
  let model;
  beforeAll(async () => {
    const options = {
      steps: 400,
      batch: 32,
      learningRate: 0.03,
      activation: 'relu',
      weightDecay: 0,
      averageOver: 20,
      orders: 1,
    };
    model = await fitImages(SET, { family: 'orderless-nade', options, threads: 1 });
  });

  it('draws images like its own, and rougher ones in a single step', async () => {
    expect(model.summary.heldOut.logLikelihood).toBeGreaterThan(model.summary.heldOut.baseline + 5);
    expect((await model.sample(20)).images.filter(isBar).length).toBeGreaterThan(10);
    expect((await model.sample(20, { steps: 1 })).images.filter(isBar).length).toBeLessThan(3);
  });

  it('paints under the mask, from the rest', async () => {
    const spoilt = imageOf((x, y) => y >= 2 || x === 1);
    const { images } = await model.inpaint(spoilt, LOWER_HALF, { count: 2, temperature: 0.2 });
    expect(images).toEqual([bar(1), bar(1)]);
    await expect(
      model.inpaint(
        spoilt,
        imageOf(() => false),
      ),
    ).rejects.toThrow(/hides nothing/);
    await expect(model.inpaint(spoilt, imageGrid([spoilt, spoilt]))).rejects.toThrow(/does not cover/);
  });

  it('scores a PNG of another size as the image itself, after loading too', async () => {
    const large = await readImage(encodePng(imageGrid([bar(2)], { scale: 3 })));
    const { values, notes, bound } = await (await loadImageModel(model.toBytes(), { threads: 1 })).logProb([
      large,
      LOWER_HALF,
    ]);
    expect([values[0], notes.length, bound]).toEqual([
      expect.closeTo((await model.logProb([bar(2)])).values[0], 4),
      1,
      false,
    ]);
    expect(values[1]).toBeLessThan(values[0] - 5);
  });

  it('is not opened as a table, nor a table as images', async () => {
    await expect(load(model.toBytes(), { threads: 1 })).rejects.toThrow(/loadImageModel/);
    const table = await fit([{ x: 1 }, { x: 2 }], { family: 'independent', threads: 1 });
    await expect(loadImageModel(table.toBytes(), { threads: 1 })).rejects.toThrow(/of a table/);
  });
});

it('is SFARM by default, whose scores are labelled as a bound', async () => {
  const model = await fitImages(SET, { options: { steps: 2, hidden: 8 }, threads: 1 });
  expect(model.summary).toMatchObject({ family: 'sfarm', heldOut: { bound: true } });
  const { values } = await model.logProb([bar(0), bar(1), bar(0)]);
  expect(values[2]).toBe(values[0]);
});

it('lays a grid out line by line, with a grey gap', () => {
  const dot = (value) => ({ width: 1, height: 1, channels: 1, pixels: Uint8Array.of(value) });
  const { width, height, pixels } = imageGrid([1, 2, 3].map(dot));
  expect([width, height, pixels[0], pixels[1], pixels[3], pixels[12]]).toEqual([4, 4, 1, 128, 2, 3]);
});
