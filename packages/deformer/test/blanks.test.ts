import { expect, test } from 'vitest';
import { shareOfLoans } from '../../neural/test/loans.js';
import { deformer } from '../src/index.js';

test('draws keep the share of a column that decides the blanks of others', async () => {
  const options = {
    hidden: 16,
    feedForward: 16,
    attentionHeads: 2,
    depth: 1,
    dropout: 0,
    orders: 4,
    batch: 64,
    steps: 300,
    learningRate: 0.01,
  };
  expect(await shareOfLoans(deformer, options)).toBeCloseTo(0.5, 1);
});
