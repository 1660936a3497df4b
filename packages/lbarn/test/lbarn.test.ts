import { execFileSync } from 'node:child_process';
import { encodeModel, ensemble, InputError, impute, logProb, Random, rowsFrom, sample, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { growLbarn, lbarn, variableImportance } from '../src/index.js';
import { mixed, xorBits } from './tables.js';

const ONE = { threads: 1 };
const fitted = async ({ schema, rows }, options, context) =>
  (await lbarn.fit(schema, rows, options, { ...ONE, ...context })).model;
const meanOf = async (model, rows) => (await logProb(model, rows)).values.reduce((a, b) => a + b) / rows.count;

test('the model is the same, byte for byte, on one thread and on three', async () => {
  const table = mixed(1500, 0.1);
  const [one, three] = [await fitted(table, { rounds: 20 }), await fitted(table, { rounds: 20 }, { threads: 3 })];
  expect(encodeModel(three)).toEqual(encodeModel(one));
  expect(encodeModel(await fitted(table, { rounds: 20 }, { seed: 1 }))).not.toEqual(encodeModel(one));
});

test('boosting reaches the entropy of exclusive ors, which a logistic regression cannot', async () => {
  const [table, fresh] = [xorBits(4000, 8), xorBits(4000, 8, 1).rows];
  const truth = range(fresh.count * 8).reduce((total, at) => {
    const p = at % 8 < 2 ? 0.4 : fresh.values[at - 1] ^ fresh.values[at - 2] ? 0.9 : 0.2;
    return total + Math.log(fresh.values[at] ? p : 1 - p) / fresh.count;
  }, 0);
  expect(await meanOf(await fitted(table), fresh)).toBeGreaterThan(truth - 0.05);
  expect(await meanOf(await fitted(table, { start: 'logistic', rounds: 0 }), fresh)).toBeLessThan(truth - 0.5);
});

test('the graph scores as the kernel does, far outside the range too', async () => {
  const { schema } = mixed(1);
  const model = await fitted(mixed(600, 0.1), { rounds: 15 });
  const { options, weights } = model.state();
  const onGraph = await lbarn.restore(schema, { options: { ...options, scorer: 'graph' }, weights }, ONE);
  const rows = mixed(300, 0, 1).rows;
  rows.values.set([0, 900, -40, 0, 1, 3, -7, 55, 0, 0]);
  const [wanted, found] = [await logProb(model, rows), await logProb(onGraph, rows)];
  for (const [i, value] of wanted.values.entries()) expect(found.values[i]).toBeCloseTo(value, 4);
});

test('a table with blanks is completed from the cells on both sides of each', async () => {
  const model = await fitted(mixed(2000, 0.15));
  const blank = Number.NaN;
  const { rows } = await impute(
    model,
    rowsFrom([
      [blank, 25, blank, 0, blank],
      [0, blank, 2, 0, 0],
    ]),
  );
  expect([rows.values[0], rows.values[4]]).toEqual([3, 1]);
  expect(Math.abs(rows.values[2] - 5)).toBeLessThan(0.3);
  expect(Math.abs(rows.values[6] - 10)).toBeLessThan(1);
});

test('a category with more levels than a byte holds still sums to 1', async () => {
  const random = new Random(0);
  const schema = { variables: [2, 300].map((levels, j) => ({ type: 'category', name: `x${j}`, levels })) };
  const rows = rowsFrom(range(500).map(() => [random.integer(2), random.integer(300)]));
  const space = rowsFrom(range(600).map((k) => [k % 2, k >> 1]));
  for (const scorer of ['kernel', 'graph']) {
    const { values } = await logProb(await fitted({ schema, rows }, { rounds: 2, scorer }), space);
    expect(values.reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 5);
  }
});

test.each([1, 2, 5])('%i rows give finite answers', async (count) => {
  const model = await fitted(mixed(count, 0.3));
  expect((await logProb(model, mixed(50, 0, 1).rows)).values.every(Number.isFinite)).toBe(true);
  expect((await sample(model, 20)).rows.values.every(Number.isFinite)).toBe(true);
});

test('given validation rows are trained on only when a refit is asked for', async () => {
  const [{ schema, rows }, valid] = [xorBits(200, 6), xorBits(2000, 6, 1).rows];
  const grown = await growLbarn(schema, rows, {}, { ...ONE, valid });
  const [plain, pooled] = [await grown.model(), await grown.model({ refit: true })];
  expect(encodeModel(plain)).toEqual(encodeModel(await grown.model({ refit: false })));
  const fresh = xorBits(3000, 6, 2).rows;
  expect(await meanOf(pooled, fresh)).toBeGreaterThan(await meanOf(plain, fresh));
  const best = Math.min(...grown.training.history.map(({ validationLoss }) => validationLoss));
  expect(-(await meanOf(await grown.model({ selection: 'common' }), valid))).toBeCloseTo(best, 6);
});

test('importance falls on the two columns that matter', async () => {
  const random = new Random(0);
  const coins = range(4000).map(() => range(6).map(() => random.integer(2)));
  const rows = rowsFrom(coins.map((row) => [...row, Number(random.uniform() < (row[4] & row[5] ? 0.9 : 0.1))]));
  const model = await fitted({ ...xorBits(1, 7), rows });
  const importance = variableImportance(model);
  expect(importance[6][4] + importance[6][5]).toBeGreaterThan(0.8);
  expect(importance[6].reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect([...importance[0]]).toEqual(Array(7).fill(0));
  expect(() => variableImportance(ensemble([model]))).toThrow(InputError);
});

test('entropy orders condition on the columns that they have taken', async () => {
  const random = new Random(0);
  const bit = (p) => Number(random.uniform() < p);
  // Column 3 nearly repeats column 1, which is a fair coin. Columns 2 and 0 are ever more lopsided.
  const rows = rowsFrom(
    range(3000)
      .map(() => [bit(0.1), bit(0.5), bit(0.25)])
      .map((row) => [...row, row[1] & bit(0.8)]),
  );
  const orderOf = async (order) => [...(await fitted({ ...xorBits(1, 4), rows }, { order, rounds: 0 })).orders[0]];
  expect(await orderOf('decreasing-entropy')).toEqual([1, 2, 0, 3]);
  expect(await orderOf('increasing-entropy')).toEqual([0, 2, 3, 1]);
});

test.each([1, 2])('an abort on %i threads, or a spent budget, still gives a whole model', async (threads) => {
  const { schema, rows } = xorBits(3000, 24);
  const stop = new AbortController();
  const aborted = await lbarn.fit(schema, rows, {}, { threads, signal: stop.signal, onProgress: () => stop.abort() });
  const late = await lbarn.fit(schema, rows, {}, { threads, seconds: 1e-6 });
  expect([aborted.training.stopped, late.training.stopped]).toEqual(['aborted', 'time']);
  for (const { model } of [aborted, late])
    expect(await meanOf(model, sliceRows(rows, 0, 500))).toBeGreaterThan(-24 * Math.LN2 - 0.1);
});

test('a damaged state is refused', async () => {
  const table = mixed(300);
  const { options, weights } = (await fitted(table, { rounds: 3 })).state();
  const restore = (changes, nodes = weights.nodes.data) =>
    lbarn.restore(table.schema, {
      options: { ...options, ...changes },
      weights: { ...weights, nodes: { ...weights.nodes, data: nodes } },
    });
  const split = weights.nodes.data.findIndex((value, at) => at % 4 === 0 && value >= 0);
  await expect(restore({}, weights.nodes.data.with(split, 4))).rejects.toThrow('A tree is damaged');
  await expect(restore({}, weights.nodes.data.with(split + 1, 200))).rejects.toThrow('A tree is damaged');
  await expect(restore({}, weights.nodes.data.subarray(4))).rejects.toThrow('"nodes"');
  await expect(restore({ sizes: options.sizes.slice(1) })).rejects.toThrow('questions');
  await expect(restore({ edges: options.edges.with(1, [3, 2]) })).rejects.toThrow('"size"');
  await expect(restore({ columnOrder: [0, 0, 1, 2, 3] })).rejects.toThrow(InputError);
});

test('fitting and scoring load no tensor runtime', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { binarySchema, logProb, rowsFrom } from '@oade/core';
    import { lbarn } from '@oade/lbarn';
    const runtimes = () => Object.keys(createRequire(import.meta.url).cache).some((path) => /onnxruntime/.test(path));
    const rows = rowsFrom([[0, 1], [1, 0]]);
    for (const scorer of ['kernel', 'graph']) {
      await logProb((await lbarn.fit(binarySchema(2), rows, { scorer })).model, rows);
      console.log(runtimes());
    }`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
  });
  expect(String(output)).toBe('false\ntrue\n');
});
