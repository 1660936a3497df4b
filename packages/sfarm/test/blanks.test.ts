import { blankRows } from '@oade/core';
import { expect, test } from 'vitest';
import { shareOfLoans } from '../../neural/test/loans.js';
import { sampleInSteps, sfarm } from '../src/index.js';

test.each([
  ['draws', undefined],
  ['draws in steps', (model, count) => sampleInSteps(model, blankRows(count, 4))],
])('%s keep the share of a column that decides the blanks of others', async (_name, draw) => {
  const options = { hidden: 16, orders: 8, steps: 400, learningRate: 0.01 };
  expect(await shareOfLoans(sfarm, options, draw)).toBeCloseTo(0.5, 1);
});
