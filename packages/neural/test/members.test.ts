import { Random } from '@oade/core';
import { bindWeights, dense, initialWeights, scaledUniform } from '@oade/nn';
import { broadcastTo, constant } from '@oade/tensor';
import { expect, test } from 'vitest';
import { evaluate, expectClose } from '../../nn/test/helpers.js';
import { stack, stacked, unstack } from '../src/training/members.js';

const x = constant([1, 2, 3, 4], [2, 2]);

test('stacked networks differ from each other, and compute what each does alone', async () => {
  const layer = (params, input) => dense(params, 'layer', input, 3, { bias: scaledUniform() });
  const build = (params) => layer(stacked(params, 2), broadcastTo(x, [2, 2, 2]));
  const weights = initialWeights(build, new Random(1));
  const alone = await Promise.all([0, 1].map((m) => evaluate(layer(bindWeights(unstack(weights, m)), x))));
  expectClose(await evaluate(build(bindWeights(weights))), [...alone[0], ...alone[1]]);
  expect(stack([0, 1].map((m) => unstack(weights, m)))).toEqual(weights);
  expect(alone[0]).not.toEqual(alone[1]);
});
