import { ensemble, impute, logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { deformer } from '@oade/deformer';
import { forest } from '@oade/forest';
import { orderlessNade } from '@oade/nade';
import { toOnnx } from '@oade/onnx';
import { describe, expect, it } from 'vitest';
import { blend } from '../dist/blend/blend.js';
import { fit, load } from '../dist/index.js';
import { openOnnx } from './plain-onnx.js';

const ONE = { threads: 1 };
const BRIEF = { steps: 12, batch: 16, hidden: 16, learningRate: 0.02, averageOver: 0 };
const FEW = { folds: 2, trees: 3, rounds: 20, chains: 0 };

function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  const gaps = Array.from(expected, (value, at) => Math.abs(actual[at] - value) / Math.max(1, Math.abs(value)));
  expect(Math.max(...gaps)).toBeLessThan(tolerance);
}

const fitted = async (family, schema, rows, options) => (await family.fit(schema, rows, options, ONE)).model;

async function expectSame(model, rows, tolerance) {
  const { run, fill } = await openOnnx(await toOnnx(model, { fill: true }));
  expectClose(await run(rows), (await logProb(model, rows)).values, tolerance);
  expectClose(await fill(rows), (await impute(model, rows)).rows.values, tolerance);
}

describe('a bare model', async () => {
  const random = new Random(1);
  const number = (name, min, max, step, more?) => ({ type: 'number', name, min, max, step, ...more });
  const category = (name, levels) => ({ type: 'category', name, levels });
  const schema = {
    variables: [
      number('continuous', -4, 4, 0),
      number('skewed, with a point', 0, 5000, 0.5),
      number('only points', 1, 5, 1),
      number('with states', 0, 102, 1, { states: ['below', 'apart'] }),
      category('bit', 2),
      category('few', 4),
      category('wide', 30),
      category('more than a byte', 300),
      category('constant', 1),
    ],
  };
  function draw() {
    const [x, wide] = [random.normal(), random.integer(30)];
    const cut = (value, most) => Math.max(0, Math.min(most, Math.round(value)));
    const row = [
      x,
      random.uniform() < 0.3 ? 0 : cut(2 * Math.exp(3 + x + 0.5 * random.normal()), 10_000) / 2,
      1 + cut(2 + x + 0.5 * random.normal(), 4),
      x < -1 ? 101 : random.uniform() < 0.1 ? 102 : cut(3 * wide + 5 * random.normal(), 100),
      Number(Math.abs(x) + 0.2 * random.normal() > 0.7),
      (wide + Number(x > 0)) % 4,
      wide,
      10 * wide + random.integer(10),
      0,
    ];
    return row.map((value) => (random.uniform() < 0.15 ? Number.NaN : value));
  }
  const train = rowsFrom(range(400).map(draw));
  const rows = rowsFrom([
    ...range(70).map(draw),
    // Past the ends, at the ends, and off the grid.
    [9, 7000, 8, 140, 0, 0, 29, 299, 0],
    [-9, -3, -1, -5, 1, 3, 0, 255, 0],
    [0, 5000, 5, 100, 1, 3, 0, 254, 0],
    [0.1, 3.3, 2.4, 7.7, 1, 3, 0, 0, 0],
    Array(9).fill(Number.NaN),
  ]);
  const trees = await fitted(forest, schema, train, FEW);
  const weights = schema.variables.map((_, j) => [j / 8, 1 - j / 8]);

  it('of a forest scores and fills as the library does', () => expectSame(trees, rows, 1e-6));

  it('may be a forest with no trees', async () => {
    await expectSame(await fitted(forest, schema, train, { ...FEW, trees: 0, rounds: 0, orders: 1 }), rows, 1e-6);
  });

  it('may be an ensemble of blends, whose networks are ensembles', async () => {
    const networks = await fitted(orderlessNade, schema, train, { ...BRIEF, members: 2 });
    const alone = schema.variables.map(() => [1]);
    await expectSame(ensemble([blend([trees, networks], weights), blend([trees], alone)], [3, 1]), rows, 1e-4);
  });

  it('of a blend fills only if all of its parts can', async () => {
    const model = blend([trees, await fitted(deformer, schema, train, { steps: 1, hidden: 16, depth: 1 })], weights);
    await expect(toOnnx(model, { fill: true })).rejects.toThrow(/auto model can score rows, but not fill/);
  });

  it("is refused for one fold, whose answers are not the whole forest's", async () => {
    await expect(toOnnx(trees.folds.models[0])).rejects.toThrow(/cannot be written as ONNX/);
  });
});

describe.each([
  ['auto', {}],
  ['forest', { family: 'forest', options: FEW }],
])('a table model of %s, %j', (family, settings) => {
  const random = new Random(2);
  const sale = () => {
    const size = random.integer(3);
    return {
      size: ['Small', 'Medium', 'Large'][size],
      price: Number((3 + 2 * size + random.uniform()).toFixed(2)),
      // Neighbouring values are the same float32.
      ticket: 1_700_000_000_000 + 40 * size + random.integer(30),
      town: `town ${5 * size + random.integer(8)}`,
    };
  };

  it("gives the library's scores and guesses on plain onnxruntime", async () => {
    const kinds = { ticket: 'number', town: 'category' };
    const model = await fit(range(200).map(sale), { ...ONE, ...settings, kinds, evaluate: false });
    const file = await openOnnx(await (await load(model.toBytes(), ONE)).toOnnx({ fill: true }));
    expect(file.metadata).toMatchObject({ family, blanks: 'anywhere' });
    const gappy = range(40).map((row) => ({ ...sale(), [['size', 'price', 'town'][row % 3]]: null }));
    const rows = [...gappy, sale(), { ...sale(), price: 40, town: 'Atlantis' }];
    expectClose(await file.score(rows), (await model.withoutRules().logProb(rows)).values, 1e-5);
    const { table } = await model.withoutRules().impute(gappy, { round: false });
    expectClose(await file.fill(file.encodeAll(gappy)), file.encodeAll(table.toObjects()).values, 1e-4);
  });
});
