import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { firstLayer, forward, lastLayer, networkModel } from '@oade/neural';
import { bindWeights, initialWeights } from '@oade/nn';
import { input, openBackend } from '@oade/tensor';
import { expect, test } from 'vitest';
import { scopeOf } from '../../neural/test/parts.js';
import { linearBase } from '../src/orderless/linear-base.js';
import { fitLinearBase, linearTerms } from '../src/orderless/linear-fit.js';

const OPTIONS = { head: 'gaussian', components: 1, atoms: 0, ramps: 0 };
const UNIT = { center: 0, spread: 1, warp: 0, offset: 0, knots: [], scores: [], atoms: [] };

function layoutsOf(width) {
  const schema = { variables: range(width).map((j) => ({ type: 'number', name: `x${j}`, min: -9, max: 9, step: 0 })) };
  const profiles = range(width).map(() => UNIT);
  return scopeOf(schema, { ...OPTIONS, profiles });
}

/** x and z are independent, and y = (x + z) / 2 + noise / 10. */
function draw(count, blank = () => false) {
  const random = new Random(1);
  return rowsFrom(
    range(count).map(() => {
      const [x, z] = [random.normal(), random.normal()];
      const row = [x, (x + z) / 2 + random.normal() / 10, z];
      return row.map((value, j) => (blank(j, row, random) ? Number.NaN : value));
    }),
  );
}
const COVARIANCE = [1, 0.5, 0, 0.5, 0.51, 0.5, 0, 0.5, 1];

test.each([
  ['no blanks', () => false],
  ['random blanks', (_j, _row, random) => random.uniform() < 0.3],
  ['blanks that depend on another column', (j, row) => j === 1 && row[0] > 0],
])('the base recovers a known normal from rows with %s', (_, blank) => {
  const [{ inputs }, rows] = [layoutsOf(3), draw(4000, blank)];
  const base = fitLinearBase(inputs, linearTerms(inputs, rows, 24), rows, Int32Array.from(range(rows.count)));
  for (const mean of base['base.mean'].data) expect(Math.abs(mean)).toBeLessThan(0.05);
  for (const [at, value] of base['base.covariance'].data.entries())
    expect(Math.abs(value - COVARIANCE[at])).toBeLessThan(0.06);
});

test('an untrained network on a base gives the closed-form conditionals, in one pass or cell by cell', async () => {
  const layouts = layoutsOf(3);
  const onBase = linearBase(layouts, [...layouts.inputs.starts]);
  const fixed = bindWeights({
    'base.mean': { shape: [1, 3, 1], data: new Float32Array(3) },
    'base.covariance': { shape: [3, 3, 1], data: Float32Array.from(COVARIANCE) },
  });
  function build(trained) {
    const params = (name, ...rest) => (/mean|covariance/.test(name) ? fixed : trained)(name, ...rest);
    const scope = { ...layouts, params };
    return onBase({ absorb: firstLayer(scope, 4), emit: ([h], pick) => lastLayer(scope, h, pick) }, params);
  }
  const weights = initialWeights(
    (params) => forward(build(params), input('x', [layouts.inputs.size, 1])),
    new Random(0),
  );
  const backend = await openBackend({ threads: 1 });
  const { condition } = networkModel({ ...layouts, backend }, build(bindWeights(weights)), {});
  const moments = (cell) => [cell.mean(), cell.quantile(0.8413447) - cell.mean()];
  // With nothing shown, a zero output is a deviation of 1. The base scales it by the share of the deviation that is left.
  const near = (mean, variance, whole) => [expect.closeTo(mean, 3), expect.closeTo(Math.sqrt(variance / whole), 3)];

  const read = await condition(
    rowsFrom([
      [2, NaN, -1],
      [2, NaN, NaN],
      [NaN, 1, 0.5],
    ]),
  ).predict([0, 1, 2]);
  expect(moments(read(0, 1))).toEqual(near(0.5, 0.01, 0.51));
  expect(moments(read(1, 1))).toEqual(near(1, 0.26, 0.51));
  expect(moments(read(1, 2))).toEqual(near(0, 1, 1));
  expect(moments(read(2, 0))).toEqual(near((0.5 / 0.26) * 0.75, 1 - 0.25 / 0.26, 1));

  const stepwise = condition(rowsFrom([[NaN, NaN, -1]]));
  await stepwise.predict([0]);
  stepwise.show(0, Float64Array.of(2));
  expect(moments((await stepwise.predict([1]))(0, 1))).toEqual(near(0.5, 0.01, 0.51));
});

test('a base with too many terms keeps those that another column predicts', () => {
  const random = new Random(2);
  const cells = range(300).map(() => range(6).map(() => random.normal()));
  for (const row of cells) row[4] = row[1] + row[4] / 10;
  const { inputs } = layoutsOf(6);
  expect(linearTerms(inputs, rowsFrom(cells), 2).map((term) => inputs.owners[term])).toEqual([1, 4]);
  expect(linearTerms(inputs, rowsFrom(cells), 0)).toEqual([]);
});
