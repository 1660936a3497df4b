import { ensemble, logProb, Random, rowsFrom } from '@oade/core';
import { conformanceChecks } from '@oade/core/conformance';
import { auroc, independent } from '@oade/eval';
import { forest } from '@oade/forest';
import { describe, expect, test } from 'vitest';
import { blend } from '../src/blend/blend.js';
import { auto } from '../src/blend/family.js';
import { weigh } from '../src/blend/weigh.js';
import { fit, load } from '../src/index.js';
import { breaches, orders } from './orders.js';
import { QUICK, shop } from './shop.js';

const upTo = (count) => Array.from({ length: count }, (_, k) => k);

describe('conformance of the trees with a network', () => {
  const options = { hidden: 24, depth: 1, members: 1, dropout: 0, steps: 500, learningRate: 0.01, masking: 'uniform' };
  const settings = { options, context: { threads: 1, effort: 'fast' }, numbers: true };
  for (const { name, run } of conformanceChecks(auto, settings)) test(name, run);
});

describe('a blend', async () => {
  const schema = { variables: ['a', 'b'].map((name) => ({ type: 'category', name, levels: 2 })) };
  const always = async (row) => (await independent.fit(schema, rowsFrom(Array(1000).fill(row)))).model;
  const [zeros, ones] = [await always([0, 0]), await always([1, 1])];

  test('mixes cell by cell, with the weights of each column and the shares within an ensemble', async () => {
    const model = blend(
      [zeros, ensemble([zeros, ones], [1, 3])],
      [
        [0.2, 0.8],
        [0.6, 0.4],
      ],
    );
    const { values } = await logProb(
      model,
      rowsFrom([
        [1, 1],
        [1, 0],
      ]),
    );
    expect([...values].map(Math.exp)).toEqual([expect.closeTo(0.6 * 0.3, 2), expect.closeTo(0.6 * 0.7, 2)]);
  });

  test('gives a second model its weight only where it knows more', async () => {
    const random = new Random(1);
    const rows = rowsFrom(upTo(600).map(() => Array(2).fill(random.integer(2))));
    const [knowing, guessing] = [
      (await forest.fit(schema, rows, { chains: 0 })).model,
      (await independent.fit(schema, rows)).model,
    ];
    const heldOut = (model) => ({ model, heldOut: [{ model, indices: Int32Array.from(upTo(300)) }] });
    const [helped, unhelped] = [
      await weigh(guessing, heldOut(knowing), rows),
      await weigh(knowing, heldOut(guessing), rows),
    ];
    expect(helped.weights.every(([, weight]) => weight > 0.95) && helped.gain > 0.9).toBe(true);
    expect(unhelped.weights.map(([, weight]) => weight)).toEqual([0, 0]);
  });
});

test('the default says what it chose, and is the network alone when that is given options', async () => {
  const model = await fit(shop(200), { threads: 1 });
  expect(model.summary).toMatchObject({ family: 'auto', shares: { forest: 1 } });
  expect((await load(model.toBytes())).summary).toEqual(model.summary);
  expect((await fit(shop(200), QUICK)).summary.family).toBe('orderless-nade');
});

test('an ensemble of the default goes on from a file, and draws by its chains under the rules', async () => {
  const settings = { threads: 1, effort: 'fast', evaluate: false };
  const first = await fit(orders(300), { ...settings, ensemble: 2 });
  const model = await fit(orders(300, 2), { ...settings, from: first.toBytes() });
  for (const given of [{}, { status: 'shipped' }, { total: { above: 60 } }]) {
    expect((await model.sample(200, { given })).table.toObjects().flatMap(breaches)).toEqual([]);
  }
});

describe('a blank in the most extreme row', () => {
  const settings = { threads: 1, effort: 'fast', evaluate: false };
  const twins = (twinOf) => {
    const random = new Random(2);
    return upTo(100).map((k) => ({ a: 300 + k, b: Number(twinOf(k, 0.3 * random.normal()).toFixed(1)) }));
  };

  test('is filled past the given values, where a near twin says so', async () => {
    const rows = [...twins((k, noise) => 200 + 2 * k + noise), { a: 410, b: null }];
    const model = await fit(rows, { ...settings, kinds: { a: 'number' } });
    expect(Math.abs((await model.impute(rows)).table.cell(100, 'b') - 420)).toBeLessThan(3);
    expect(model.notes.map(({ message }) => message).join()).toContain('past all the given values');
  });

  test.each([
    ['the twin is far out itself', 900, (k, noise) => 200 + 2 * k + noise],
    ['several cells hold the end', 410, (k, noise) => Math.min(390, 200 + 2 * k + noise)],
    ['the end is 0', 410, (k, noise) => (k === 99 ? 0 : 2 * k - 198 + noise)],
  ])('stays in the range where %s', async (_why, a, twinOf) => {
    const given = twins(twinOf);
    const model = await fit([...given, { a, b: null }], { ...settings, kinds: { a: 'number' }, markers: false });
    expect(model.encoding.columns[1].max).toBe(Math.max(...given.map(({ b }) => b)));
  });
});

test('a cluster of odd rows in the training table still scores high, and a blank row scores 0', async () => {
  const random = new Random(3);
  const around = (centre, spread) =>
    Object.fromEntries(
      ['a', 'b', 'c', 'd'].map((name) => [name, Number((centre + spread * random.normal()).toFixed(2))]),
    );
  const rows = upTo(500).map((k) => (k < 25 ? around(6, 0.3) : around(0, 1)));
  const model = await fit(rows, { threads: 1, effort: 'fast', evaluate: false, markers: false });
  const { values } = await model.outlierScores([...rows, { a: null, b: null, c: null, d: null }]);
  expect(auroc([...values.subarray(0, 25)], [...values.subarray(25, 500)])).toBeGreaterThan(0.9);
  expect(values[500]).toBe(0);
});

test('few rows of a clean table are suspect, even if it is wide and a category is one of several that fit', async () => {
  const random = new Random(4);
  const rows = upTo(900).map(() => {
    const item = random.integer(30);
    const noise = upTo(12).map((k) => [`x${k}`, Number(random.normal().toFixed(2))]);
    return { item: `item ${item}`, size: 10 * Math.floor(item / 3) + random.integer(3), ...Object.fromEntries(noise) };
  });
  const model = await fit(rows, { family: 'forest', options: { rounds: 8 }, threads: 1, evaluate: false });
  expect((await model.check(rows)).table.rowCount).toBeLessThan(0.025 * rows.length);
});
