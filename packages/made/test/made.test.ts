import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { binarySchema, decodeModel, encodeModel, logProb, Random, rowsFrom, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { made } from '../src/index.js';

const context = { threads: 1 };
const bits = (count, width) => rowsFrom(range(count).map((i) => range(width).map((j) => (i >> j) & 1)));
const membersOf = (model) => model.members ?? [model];
const fit = async (width, options, seed = 0) =>
  (await made.fit(binarySchema(width), bits(40, width), { steps: 1, hidden: 12, ...options }, { ...context, seed }))
    .model;

/** The same model with every weight drawn at random, so that no connection is idle. */
function scrambled(model, seed) {
  const random = new Random(seed);
  const { options, weights } = model.state();
  const drawn = Object.entries(weights).map(([name, own]) => [
    name,
    { ...own, data: own.data.map(() => random.normal()) },
  ]);
  return made.restore(model.schema, { options, weights: Object.fromEntries(drawn) }, context);
}

test('with any settings and any weights, every mask gives a distribution', async () => {
  const settings = fc.record({
    depth: fc.integer({ min: 1, max: 3 }),
    direct: fc.boolean(),
    conditioning: fc.boolean(),
    residual: fc.boolean(),
    masks: fc.constantFrom(1, 2, 'fresh'),
    orderAgnostic: fc.boolean(),
    connectivityAgnostic: fc.boolean(),
    order: fc.constantFrom('natural', 'random'),
    testMasks: fc.constant(3),
  });
  const property = fc.asyncProperty(
    settings,
    fc.integer({ min: 1, max: 6 }),
    fc.nat(),
    async (options, width, seed) => {
      const model = await scrambled(await fit(width, options, seed), seed);
      for (const member of membersOf(model)) {
        const { values } = await logProb(member, bits(2 ** width, width));
        expect(values.reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 4);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('an output depends on exactly the columns before it', async () => {
  const model = await scrambled(
    await fit(5, { order: [3, 0, 4, 2, 1], direct: false, hidden: 40, activation: 'tanh' }),
    1,
  );
  const rows = rowsFrom([range(5).fill(0), ...range(5).map((j) => range(5).map((k) => Number(j === k)))]);
  const read = await model.condition(rows).predict(range(5));
  const parents = range(5).map((to) =>
    range(5).filter((from) => read(from + 1, to).logProb(1) !== read(0, to).logProb(1)),
  );
  expect(parents).toEqual([[3], [0, 2, 3, 4], [0, 3, 4], [], [0, 3]]);
});

test('a residual network with idle upper layers is its first layer, and needs a reader of version 2', async () => {
  const shallow = await scrambled(await fit(5, { masks: 3, activation: 'relu' }), 4);
  const { options, weights } = (await fit(5, { masks: 3, activation: 'relu', depth: 3, residual: true })).state();
  const idle = Object.entries(weights).map(([name, own]) => [name, { ...own, data: own.data.map(() => 0) }]);
  const both = { ...Object.fromEntries(idle), ...shallow.state().weights };
  const deep = await made.restore(shallow.schema, { options, weights: both }, context);
  const [expected, { values }] = await Promise.all([shallow, deep].map((model) => logProb(model, bits(32, 5))));
  for (const [i, value] of values.entries()) expect(value).toBeCloseTo(expected.values[i], 4);
  expect([shallow, deep].map((model) => model.state().version)).toEqual([1, 2]);
});

test('masks differ in order or in connectivity only as asked', async () => {
  const variety = async (options) => {
    const members = membersOf(await scrambled(await fit(6, { masks: 4, ...options }), 2));
    const scores = await Promise.all(members.map(async (member) => (await logProb(member, bits(64, 6))).values[45]));
    return [new Set(members.map(({ orders }) => String(orders))).size, new Set(scores).size];
  };
  expect(await variety({})).toEqual([4, 4]);
  expect(await variety({ orderAgnostic: false })).toEqual([1, 4]);
  expect(await variety({ orderAgnostic: false, connectivityAgnostic: false })).toEqual([1, 1]);
});

test('averaging over masks averages probabilities, and saves the weights once', async () => {
  const model = await scrambled(await fit(4, { masks: 'fresh', testMasks: 5 }), 3);
  const { model: loaded } = await decodeModel(encodeModel(model), [made], context);
  const probability = async (own) => Math.exp((await logProb(own, rowsFrom([[1, 0, 0, 1]]))).values[0]);
  const each = await Promise.all(model.members.map(probability));
  expect(await probability(loaded)).toBeCloseTo(each.reduce((a, b) => a + b) / 5, 9);
  expect(Object.keys(loaded.state().weights)).toHaveLength(5);
  const { model: third } = await decodeModel(encodeModel(model.members[2]), [made], context);
  expect(await probability(third)).toBe(each[2]);
});

test.each(['paper', 'paper-mnist'])('the optimiser of the preset %s learns a copied bit', async (preset) => {
  const rows = rowsFrom(range(400).map((i) => [i & 1, i & 1]));
  const options = {
    preset,
    hidden: 16,
    steps: 1200,
    checkEvery: 100,
    ...(preset !== 'paper' && { learningRate: 0.1 }),
  };
  const { model } = await made.fit(binarySchema(2), rows, options, context);
  expect((await logProb(model, rowsFrom([[1, 1]]))).values[0]).toBeGreaterThan(Math.log(0.45));
});

test('several masks learn what one does by default: that exactly one bit of four is set', async () => {
  const rows = rowsFrom(range(2000).map((row) => range(4).map((bit) => Number(bit === row % 4))));
  const { model } = await made.fit(binarySchema(4), rows, { masks: 8, hidden: 32 }, { threads: 1, effort: 'fast' });
  const { values } = await logProb(model, sliceRows(rows, 0, 4));
  expect(values.reduce((total, value) => total + Math.exp(value), 0)).toBeGreaterThan(0.99);
});

test('blanks are refused with the name of a family that takes them', async () => {
  const valid = rowsFrom([[0, Number.NaN]]);
  await expect(made.fit(binarySchema(2), valid, {}, context)).rejects.toThrow(/orderless-nade/);
  await expect(made.fit(binarySchema(2), bits(4, 2), {}, { ...context, valid })).rejects.toThrow(/validation row 1/);
});

test('the example in the manual runs', () => {
  const page = readFileSync(new URL('../../../docs/families.md', import.meta.url), 'utf8');
  const [, code] = page.match(/```js\n(.*?)```/s);
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd, encoding: 'utf8' });
  expect(printed.match(/-\d+\.\d+/g)).toHaveLength(4);
});

test('several masks stop before they learn a small table of coin flips by heart', async () => {
  const random = new Random(0);
  const flips = (count) => rowsFrom(range(count).map(() => range(60).map(() => random.integer(2))));
  const { model } = await made.fit(binarySchema(60), flips(200), { masks: 4, hidden: 50 }, { ...context, seed: 0 });
  const { values } = await logProb(model, flips(200));
  expect(-values.reduce((a, b) => a + b) / 200).toBeLessThan(1.03 * 60 * Math.LN2);
});
