import { constant, gradients, sum } from '@oade/tensor';
import { expect, test } from 'vitest';
import { embedding } from '../src/index.js';
import { evaluate, expectClose } from './helpers.js';

test('an embedding looks up each code, and a repeated code adds up its gradients', async () => {
  const table = constant([1, 2, 3, 4, 5, 6], [3, 2]);
  const vectors = embedding(() => table, 'codes', constant([2, 0, 2, 2], [2, 2]), 3, 2);
  expect(vectors.shape).toEqual([2, 2, 2]);
  expectClose(await evaluate(vectors), [5, 6, 1, 2, 5, 6, 5, 6]);
  expectClose(await evaluate(gradients(sum(vectors), [table])[0]), [1, 1, 0, 0, 3, 3]);
});
