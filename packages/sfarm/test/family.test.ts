import { binarySchema, decodeModel, encodeModel, InputError, logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { firstStage, MASKING_MODES } from '@oade/orderings';
import { describe, expect, test } from 'vitest';
import { resolverOf } from '../../neural/test/parts.js';
import { imageBatch } from '../src/image/objective.js';
import { imageLayout } from '../src/image/pixels.js';
import { likelihoodBound, sfarm } from '../src/index.js';
import * as sfarmOptions from '../src/options.js';
import { CONTEXT, everyRow, imageSchema, randomRows, scrambled, total } from './helpers.js';

const DIGITS = imageSchema(28, 28, 1, 2);

const resolve = resolverOf(sfarmOptions);

describe('options', () => {
  test('the defaults follow the shape of the data', () => {
    expect(resolve(DIGITS, 1000)).toMatchObject({ network: 'unet', levels: 3, modes: MASKING_MODES });
    expect(resolve(imageSchema(8, 8, 3, 256), 1000)).toMatchObject({ network: 'unet', levels: 1 });
    const asTable = { network: 'mlp', levels: 1, modes: ['random'] };
    expect(resolve(binarySchema(784), 1000)).toMatchObject(asTable);
    expect(resolve(DIGITS, 1000, { network: 'mlp' })).toMatchObject(asTable);
    expect(resolve(imageSchema(4, 4, 1, 1000), 1000)).toMatchObject(asTable);
  });

  test("a preset runs for the paper's epochs", () => {
    expect(resolve(DIGITS, 1280, { preset: 'paper-mnist' })).toMatchObject({ hidden: 32, depth: 4, steps: 3000 });
    expect(resolve(DIGITS, 1280, { preset: 'paper-mnist', batch: 64 }).steps).toBe(6000);
    expect(resolve(DIGITS, 100, { preset: 'paper-table' })).toMatchObject({
      network: 'mlp',
      head: 'gaussian',
      steps: 2000,
    });
  });

  test.each([
    [DIGITS, { modes: ['left-to-right'] }, /must include "random"/],
    [DIGITS, { modes: ['random', 'spiral'] }, /spiral/],
    [DIGITS, { head: 'gaussian' }, /no "gaussian" head/],
    [DIGITS, { levels: 6 }, /too small/],
    [DIGITS, { preset: 'constructor' }, /preset/],
    [DIGITS, { preset: 'paper-mnist', batch: 0 }, /batch/],
    [DIGITS, { layers: 2 }, /no option "layers"/],
    [binarySchema(4), { modes: MASKING_MODES }, /need images/],
    [binarySchema(4), { preset: 'paper-mnist' }, /needs images/],
  ])('case %# is refused', async (schema, options, message) => {
    const attempt = sfarm.fit(schema, randomRows(schema, 4), options, CONTEXT);
    await expect(attempt).rejects.toThrow(InputError);
    await expect(attempt).rejects.toThrow(message);
  });
});

test.each([
  ['a U-Net', imageSchema(3, 2, 1, 2), { levels: 2 }, { network: 'mlp' }],
  ['an MLP', binarySchema(3), {}, { network: 'unet' }],
])('%s that does not match its options is not restored', async (_, schema, given, other) => {
  const { options, weights } = (await scrambled(schema, given)).state();
  for (const change of [other, { hidden: 5 }, { depth: 9 }, { modes: [] }, { orderSeed: -1 }]) {
    const state = { options: { ...options, ...change }, weights };
    await expect(sfarm.restore(schema, state, CONTEXT)).rejects.toThrow(InputError);
  }
});

test('a mode that is listed again is drawn more often, under the label that queries read', () => {
  const schema = imageSchema(4, 4, 1, 2);
  const settings = { ...resolve(schema, 1), modes: ['top-to-bottom', 'random', 'random', 'random'] };
  const layout = imageLayout({ schema, settings });
  const { modes } = imageBatch(layout, rowsFrom([range(16).fill(1)]), new Int32Array(2000), new Random(0), true);
  expect(modes.filter((mode) => mode === layout.randomMode).length / 2000).toBeCloseTo(0.75, 1);
});

test('over its steps, every mode gives each pixel a mean weight of 1, and a blank none', () => {
  const schema = imageSchema(4, 4, 1, 2);
  const rows = rowsFrom([range(16).map((pixel) => (pixel === 5 ? Number.NaN : 1))]);
  const count = 42_000;
  const layout = imageLayout({ schema, settings: resolve(schema, 1) });
  const { weights, shown, modes } = imageBatch(layout, rows, new Int32Array(count), new Random(0), true);
  expect(weights.every((weight, at) => weight * shown[at] === 0)).toBe(true);
  for (const mode of MASKING_MODES.keys()) {
    const own = range(count).filter((i) => modes[i] === mode);
    expect(own.length / count).toBeCloseTo(1 / 7, 2);
    for (const pixel of range(16)) {
      const mean = total(own.map((i) => weights[16 * i + pixel])) / own.length;
      expect(Math.abs(mean - Number(pixel !== 5))).toBeLessThan(pixel === 5 ? 1e-9 : 0.12);
    }
  }
});

test("a mask is read in the mode whose first stage it holds, and no other mode's embedding matters", async () => {
  const schema = imageSchema(4, 4, 1, 2);
  const model = await scrambled(schema);
  const { options, weights } = model.state();
  const masks = MASKING_MODES.map((mode, k) => (k === 0 ? Array(16).fill(0) : [...firstStage(mode, schema.image)]));
  const rows = rowsFrom(masks.map((mask) => mask.map((one) => one || Number.NaN)));
  async function answers(of) {
    const read = await of.condition(rows).predict(range(16));
    return masks.map((mask, row) => read(row, mask.indexOf(0)).mean());
  }
  const before = await answers(model);
  for (const mode of MASKING_MODES.keys()) {
    const data = weights.mode.data.map((value, at) => value + Number(Math.floor(at / weights.mode.shape[1]) === mode));
    const changed = await sfarm.restore(
      schema,
      { options, weights: { ...weights, mode: { ...weights.mode, data } } },
      CONTEXT,
    );
    expect((await answers(changed)).map((mean, row) => mean !== before[row])).toEqual(
      masks.map((_, row) => row === mode),
    );
  }
});

test('colour images sum to 1, and score alike once saved and loaded on any back end', async () => {
  const [model, space] = [await scrambled(imageSchema(2, 1, 3, 3), { levels: 2, components: 2 }), everyRow(6, 3)];
  expect(total((await logProb(model, space)).values.map(Math.exp))).toBeCloseTo(1, 5);
  const rows = randomRows(model.schema, 2);
  const wanted = [...(await logProb(model, rows)).values].map((value) => expect.closeTo(value, 2));
  for (const backend of ['cpu', 'wasm', 'tfjs']) {
    const loaded = await decodeModel(encodeModel(model), [sfarm], { ...CONTEXT, backend });
    expect([...(await logProb(loaded.model, rows)).values]).toEqual(wanted);
  }
});

test('a U-Net with dropout learns that the pixels of a flat colour agree', async () => {
  const [schema, random] = [imageSchema(3, 3, 3, 8), new Random(0)];
  const colours = range(400).map(() => range(3).map(() => random.integer(8)));
  const rows = rowsFrom(colours.map((colour) => Array(9).fill(colour).flat()));
  const options = { hidden: 16, dropout: 0.02, components: 2, steps: 300, learningRate: 0.01, holdout: 0 };
  const { model } = await sfarm.fit(schema, rows, options, CONTEXT);
  const { mean, standardError } = await likelihoodBound(model, rows, { draws: 4 });
  // The first pixel costs 3 log 8, and independent pixels would cost nine times that.
  expect(-mean).toBeGreaterThan(3 * Math.log(8) - 4 * standardError);
  expect(-mean).toBeLessThan(0.5 * 27 * Math.log(8));
});
