import { binarySchema, blankRows, decodeModel, encodeModel, InputError, logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { maskedObjective } from '@oade/neural';
import { expect, test } from 'vitest';
import { scopeOf } from '../../neural/test/parts.js';
import { nade, orderlessNade } from '../src/index.js';

const context = { threads: 1 };
const sigmoid = (x) => 1 / (1 + Math.exp(-x));

/** Each bit repeats the one before it nine times in ten. */
function chain(count, width, seed = 0) {
  const random = new Random(seed);
  return rowsFrom(
    range(count).map(() => {
      let bit = random.integer(2);
      return range(width).map(() => (bit = random.uniform() < 0.9 ? bit : 1 - bit));
    }),
  );
}

test('fixed-order NADE is the published formula, across several runs of columns', async () => {
  const [D, H] = [31, 5];
  const options = { hidden: H, steps: 30, learningRate: 0.1, activation: 'sigmoid', order: 'random' };
  const { model } = await nade.fit(binarySchema(D), chain(100, D), options, context);
  const { weights } = model.state();
  const [W, c, V, b] = ['first.weight', 'first.bias', 'last.weight', 'last.bias'].map((name) => weights[name].data);
  const rows = chain(70, D, 1);
  for (const [i, value] of (await logProb(model, rows)).values.entries()) {
    const a = Array.from(c);
    let expected = 0;
    for (const [d, column] of model.orders[0].entries()) {
      const x = rows.values[i * D + column];
      const p = sigmoid(a.reduce((logit, sum, k) => logit + V[d * H + k] * sigmoid(sum), b[d]));
      expected += Math.log(x ? p : 1 - p);
      for (const k of range(H)) a[k] += x * W[d * H + k];
    }
    expect(value).toBeCloseTo(expected, 3);
  }
});

test('showing cells one by one gives what showing them at once does', async () => {
  const { model } = await orderlessNade.fit(binarySchema(6), chain(200, 6), { steps: 40, members: 1 }, context);
  const conditioner = model.condition(blankRows(2, 6));
  await conditioner.predict([4]);
  conditioner.show(4, Float64Array.of(1, 0));
  conditioner.show(1, Float64Array.of(Number.NaN, 1));
  const shown = blankRows(2, 6);
  [shown.values[4], shown.values[7], shown.values[10]] = [1, 1, 0];
  const [stepwise, atOnce] = [await conditioner.predict([3]), await model.condition(shown).predict(range(6))];
  for (const row of range(2)) expect(stepwise(row, 3).mean()).toBeCloseTo(atOnce(row, 3).mean(), 5);
  expect(stepwise(0, 3).mean()).not.toBeCloseTo(stepwise(1, 3).mean(), 3);
});

test('the loss weights each cell that is not blank by 1 on average', () => {
  const schema = binarySchema(5);
  const profiles = range(5).map(() => null);
  const { batch } = maskedObjective(scopeOf(schema, { profiles }));
  const count = 20_000;
  const rows = rowsFrom([[1, 0, Number.NaN, 1, 1]]);
  const random = new Random(0);
  const { weights, features } = batch(rows, new Int32Array(count), random);
  const averages = range(5).map((j) => weights.subarray(j * count, (j + 1) * count).reduce((a, b) => a + b) / count);
  for (const [j, average] of averages.entries()) expect(average).toBeCloseTo(j === 2 ? 0 : 1, 1);
  const leaks = range(5 * count).filter((at) => {
    const first = 2 * Math.floor(at / count) * count + (at % count);
    return weights[at] > 0 && (features[first] !== 0 || features[first + count] !== 0);
  });
  expect(leaks).toEqual([]);
});

test('without mask inputs, a hidden cell looks like a 0', async () => {
  const options = { preset: 'paper', hidden: 8, steps: 100, learningRate: 0.05 };
  const rows = rowsFrom([0, Number.NaN].map((first) => [first, Number.NaN, 1]));
  const gap = async (maskInputs) => {
    const { model } = await orderlessNade.fit(binarySchema(3), chain(200, 3), { ...options, maskInputs }, context);
    const read = await model.condition(rows).predict([1]);
    return Math.abs(read(0, 1).mean() - read(1, 1).mean());
  };
  expect(await gap(false)).toBeLessThan(1e-6);
  expect(await gap(true)).toBeGreaterThan(0.05);
});

test('pretraining adds a layer at a time, and an abort keeps the depth reached', async () => {
  const options = { preset: 'paper', hidden: 8, depth: 3, steps: 40, pretrainSteps: 20, checkEvery: 10 };
  const layersOf = (model) => Object.keys(model.state().weights).filter((name) => /^layer.*weight/.test(name));
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const whole = await orderlessNade.fit(binarySchema(4), chain(100, 4), options, { ...context, onProgress });
  expect([whole.training.steps, layersOf(whole.model).length, fractions.at(-1)]).toEqual([80, 2, 1]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));

  const stop = new AbortController();
  const control = { ...context, signal: stop.signal, onProgress: ({ step }) => step >= 25 && stop.abort() };
  const part = await orderlessNade.fit(binarySchema(4), chain(100, 4), options, control);
  const { model } = await decodeModel(encodeModel(part.model), [orderlessNade], context);
  expect([part.training.stopped, layersOf(model).length]).toEqual(['aborted', 1]);
});

test.each([
  [orderlessNade, 'paper-mnist', 784, 1568 * 500 + 500 * 500 + 500 * 784 + 1784],
  [nade, 'paper', 784, 2 * 784 * 500 + 1284],
])("the paper's preset builds and takes a step", async (family, preset, width, parameters) => {
  const options = { preset, steps: 1, batch: 4, holdout: 0, ...(family === orderlessNade && { pretrainSteps: 1 }) };
  const { model } = await family.fit(binarySchema(width), chain(8, width), options, context);
  expect(Object.values(model.state().weights).reduce((total, { data }) => total + data.length, 0)).toBe(parameters);
});

test.each([nade, orderlessNade])('$name fits one row of one column', async (family) => {
  const schema = { variables: [{ type: 'number', name: 'x', min: 7, max: 7, step: 1 }] };
  const { model } = await family.fit(schema, rowsFrom([[7]]), { steps: 5 }, context);
  expect((await logProb(model, rowsFrom([[7]]))).values[0]).toBeCloseTo(0, 9);
});

test('wrong options, blanks for a fixed order, and misshapen weights are refused by name', async () => {
  const fit = (family, options, rows = chain(20, 3)) => family.fit(binarySchema(3), rows, options, context);
  await expect(fit(orderlessNade, { layers: 2 })).rejects.toThrow(/no option "layers"/);
  await expect(fit(orderlessNade, { preset: 'constructor' })).rejects.toThrow(/"preset"/);
  await expect(fit(nade, { order: [0, 1, 1] })).rejects.toThrow(/each column index from 0 to 2 once/);
  await expect(fit(nade, {}, rowsFrom([[0, Number.NaN, 1]]))).rejects.toThrow(/row 1 .*"x2".*\n.*orderless-nade/);
  const { options, weights } = (await fit(nade, { steps: 1, hidden: 4 })).model.state();
  const restored = nade.restore(binarySchema(3), { options: { ...options, hidden: 5 }, weights }, context);
  await expect(restored).rejects.toThrow(new InputError('The parameter "first.bias" has shape [1, 4], not [1, 5].'));
});
