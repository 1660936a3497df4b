import { binarySchema, blankRows, ensemble, InputError, rowsFrom } from '@oade/core';
import { expect, test } from 'vitest';
import { cumulativeLogLikelihood, independent, weighMixture } from '../src/index.js';

const bits = (ones, count) => rowsFrom(Array.from({ length: count }, (_, i) => [Number(i < ones)]));
const coin = async (percent) => (await independent.fit(binarySchema(1), bits(percent, 100), { smoothing: 1e-9 })).model;

test('two coins are weighed so that their mixture has the frequency of the rows', async () => {
  const { shares } = await weighMixture([await coin(20), await coin(80)], bits(35, 100));
  expect(shares[0]).toBeCloseTo(0.75, 4);
});

test('a member that only does harm is left out', async () => {
  const members = [await coin(20), await coin(80)];
  expect((await weighMixture(members, bits(90, 100))).members).toEqual([members[1]]);
  await expect(weighMixture(members, blankRows(0, 1))).rejects.toThrow(InputError);
});

test('the compression curve adds up the entropies of independent columns', async () => {
  const rows = rowsFrom([0, 1, 2, 3].map((i) => [i % 2, Number(i === 0)]));
  const { model } = await independent.fit(binarySchema(2), rows, { smoothing: 1e-9 });
  const [first, both] = await cumulativeLogLikelihood(model, rows);
  expect(first).toBeCloseTo(-Math.LN2, 6);
  expect(both - first).toBeCloseTo(0.25 * Math.log(0.25) + 0.75 * Math.log(0.75), 6);
  await expect(cumulativeLogLikelihood(ensemble([model]), rows)).rejects.toThrow(InputError);
  await expect(cumulativeLogLikelihood(model, blankRows(1, 2))).rejects.toThrow(InputError);
});
