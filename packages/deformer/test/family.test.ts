import { binarySchema, decodeModel, encodeModel, InputError, logProb, Random, rowsFrom } from '@oade/core';
import { profileColumns } from '@oade/heads';
import { input, sizeOf } from '@oade/tensor';
import { expect, test } from 'vitest';
import { deformer } from '../src/index.js';
import { deformerNetwork, onePass } from '../src/network.js';
import { closeTo, context, imageSchema, layoutOf, MIXED, randomRows, resolve, SMALL, untrained } from './helpers.js';

const POWER = { variables: [...'abcdef'].map((name) => ({ type: 'number', name, min: 0, max: 3, step: 0 })) };

// Each layer has 4 · (512² + 512) for attention, 2 · 512 · 2048 + 2048 + 512 to feed forward, and 4 · 512 to normalise.
const ENCODER = 6 * 3_152_384;
const tokens = (identity) => 2 * (128 * (identity + 1) + 256 * 129 + 512 * 257) + 128;

test.each([
  ['paper-mnist', imageSchema(28, 28), ENCODER + tokens(2) + 512 + 784],
  ['paper-power', POWER, ENCODER + 6 * 20 + tokens(20) + 451 * (512 + 6)],
])("the preset %s has the paper's 19 million parameters", (preset, schema, expected) => {
  const options = resolve(schema, 1000, { preset });
  const layout = layoutOf(schema, profileColumns(schema, randomRows(schema, 10), options), options);
  const sizes = new Map();
  const params = (name, shape) => {
    sizes.set(name, sizeOf(shape));
    return input(name, shape);
  };
  onePass(deformerNetwork({ ...layout, params }), layout, input, 1);
  const count = [...sizes.values()].reduce((a, b) => a + b);
  expect(count).toBe(expected);
  expect(Math.round(count / 1e6)).toBe(19);
});

test.each([
  [MIXED, { identity: 'coordinates' }, /"identity".*needs images/],
  [MIXED, { preset: 'paper-mnist' }, /needs images/],
  [MIXED, { locality: true }, /"locality" needs images/],
  [MIXED, { hidden: 30, attentionHeads: 4 }, /not a multiple of 4/],
  [MIXED, { depth: 0 }, /"depth"/],
  [MIXED, { layers: 2 }, /no option "layers"/],
  [imageSchema(2, 2), { hidden: 12, attentionHeads: 4 }, /more than 3 for each/],
  [imageSchema(128, 128), {}, /16384 columns would take \d+ GB/],
])('bad options are refused: %#', async (schema, options, message) => {
  const fit = deformer.fit(schema, randomRows(schema, 2), options, context);
  await expect(fit).rejects.toThrow(message);
  await expect(fit).rejects.toThrow(InputError);
});

test('a state that does not hold together is refused', async () => {
  const { options, weights } = (await untrained(MIXED)).state;
  const { 'layer1.attention.key.weight': _, ...fewer } = weights;
  const damaged = [
    [{ options, weights: fewer }, /"layer1.attention.key.weight".*is missing/],
    [{ options: { ...options, feedForward: 13 }, weights }, /has shape \[16, 12\], not \[16, 13\]/],
    [{ options: { ...options, attentionHeads: 3 }, weights }, /not a multiple/],
    [{ options: { ...options, locality: true }, weights }, /needs images/],
    [{ options: { ...options, orderSeed: -1 }, weights }, /"orderSeed"/],
  ];
  for (const [state, message] of damaged)
    await expect(deformer.restore(MIXED, state, context)).rejects.toThrow(message);
});

test('several orders are saved with one copy of the weights, and each can be saved alone', async () => {
  const { model, weights } = await untrained(MIXED, { orders: 3 });
  expect(model.state().weights).toBe(weights);
  expect(new Set(model.members.map(({ orders }) => String(orders))).size).toBe(3);
  const { model: last } = await decodeModel(encodeModel(model.members[2]), [deformer], context);
  expect(last.orders).toEqual(model.members[2].orders);
});

test('a column that is always blank changes nothing in training', async () => {
  const schema = binarySchema(3);
  const random = new Random(0);
  const rows = rowsFrom(Array.from({ length: 40 }, () => [random.integer(2), Number.NaN, random.integer(2)]));
  const options = { ...SMALL, weightDecay: 0, averageOver: 0, holdout: 0, dropout: 0 };
  const identitiesAfter = async (steps) => {
    const { model } = await deformer.fit(schema, rows, { ...options, embedding: 1, steps }, context);
    return model.state().weights['identity.weight'].data;
  };
  const [before, after] = [await identitiesAfter(1), await identitiesAfter(10)];
  expect([...after].map((weight, j) => weight === before[j])).toEqual([false, true, false]);
});

test('a table of one column and two rows fits', async () => {
  const { model } = await deformer.fit(binarySchema(1), rowsFrom([[1], [1]]), { steps: 20 }, context);
  const [zero, one] = (await logProb(model, rowsFrom([[0], [1]]))).values.map(Math.exp);
  expect(zero + one).toBeCloseTo(1, 5);
  expect(one).toBeGreaterThan(0.8);
});

test.each([
  ['tfjs', 'a table', MIXED],
  ['tfjs', 'an image', imageSchema(3, 2)],
  ['wasm', 'a table', MIXED],
])('%s trains and answers as the cpu back end does, on %s', async (backend, _, schema) => {
  const rows = randomRows(schema, 8);
  const options = { ...SMALL, optimizer: 'nesterov', learningRate: 0.02, warmup: 0, batch: 4, steps: 4 };
  async function answers(own) {
    const { model } = await deformer.fit(schema, rows, options, own);
    return [...(await logProb(model, rows)).values, ...(await logProb(model, rows, { given: [1, 4] })).values];
  }
  expect(await answers({ backend, threads: 1 })).toEqual(closeTo(await answers(context)));
});
