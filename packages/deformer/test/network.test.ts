import { blankRows, logProb, Random, sliceRows } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import { columnsOf } from '@oade/neural';
import { bindWeights } from '@oade/nn';
import { compile, constant, gradients, input, mul, sum } from '@oade/tensor';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deformerNetwork, onePass } from '../src/network.js';
import { sequencesOf } from '../src/sequences.js';
import { closeTo, context, imageSchema, MIXED, randomRows, untrained } from './helpers.js';

describe.each([
  ['a mixed table', MIXED, {}],
  ['a mixed table, as in the paper', MIXED, { preset: 'paper-power' }],
  ['an image of several blocks', imageSchema(10, 7), {}],
  ['a colour image, as in the paper', imageSchema(2, 2, 3), { preset: 'paper-mnist' }],
])('%s', async (_, schema, given) => {
  const { model, layout, weights } = await untrained(schema, given);
  const [order] = model.orders;
  const width = order.length;

  test('cells drawn through the cache have the probability that one pass gives them', async () => {
    const [rows, random] = [blankRows(3, width), new Random(2)];
    const conditioner = model.condition(rows);
    const totals = [0, 0, 0];
    const another = random.permutation(width);
    for (const column of another) {
      const read = await conditioner.predict([column]);
      for (const i of range(3)) {
        rows.values[i * width + column] = read(i, column).draw(random);
        totals[i] += read(i, column).logProb(rows.values[i * width + column]);
      }
      conditioner.show(column, columnOf(rows, column));
    }
    expect([...(await model.logProbs(rows, another))]).toEqual(closeTo(totals));
  });

  test('blanks are left out: every route agrees with one pass in an order that puts them last', async () => {
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      const random = new Random(seed);
      const whole = randomRows(schema, 3, seed);
      const holed = { ...whole, values: whole.values.map((value) => (random.uniform() < 0.4 ? Number.NaN : value)) };
      const marginals = (await logProb(model, holed)).values;
      const read = await model.condition(holed).predict(range(width));
      const { parameters } = await program.run(sequencesOf(layout, columnsOf(holed, 3), () => order));
      const atOnce = layout.outputs.reader(parameters);
      for (const i of range(3)) {
        const cells = sliceRows(holed, i, i + 1).values;
        const present = [...order].filter((column) => !Number.isNaN(cells[column]));
        const total = present.reduce((found, column) => found + atOnce(i, column).logProb(cells[column]), 0);
        expect(marginals[i]).toBeCloseTo(total, 3);
        // The first blank in the sequence follows all the other cells.
        const next = order.findLast((column) => Number.isNaN(cells[column]));
        if (next !== undefined) expect(read(i, next).logProb(1)).toBeCloseTo(atOnce(i, next).logProb(1), 3);
      }
    });
    const network = deformerNetwork({ ...layout, params: bindWeights(weights) });
    const program = compile(context.backend, { parameters: onePass(network, layout, input, 3) });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  test('every parameter has the gradient of finite differences', async () => {
    const random = new Random(3);
    const params = bindWeights(weights);
    const parameters = onePass(deformerNetwork({ ...layout, params }), layout, input, 2);
    const mix = range(2 * layout.outputs.size).map(() => random.normal());
    const loss = sum(mul(parameters, constant(mix, parameters.shape)));
    const variables = Object.entries(weights).map(([name, { shape }]) => params(name, shape));
    const program = compile(context.backend, { loss, ...gradients(loss, variables) });
    const batch = sequencesOf(layout, columnsOf(randomRows(schema, 2), 2), () => random.permutation(width));
    const slopes = await program.run(batch);
    for (const [k, [name, { data }]] of Object.entries(weights).entries()) {
      // A short step along the gradient changes the loss by the gradient's length. A key's bias changes nothing.
      const length = Math.hypot(...slopes[k]);
      const ends = [];
      for (const step of [1e-3, -1e-3, 0]) {
        program.write(
          variables[k],
          data.map((weight, at) => weight + (step * slopes[k][at]) / length),
        );
        ends.push((await program.run(batch)).loss[0]);
      }
      expect(Math.abs((ends[0] - ends[1]) / 2e-3 - length), name).toBeLessThan(0.01 + 0.03 * length);
    }
  });
});
