import { expect, test } from 'vitest';
import { shareOfLoans } from '../../neural/test/loans.js';
import { sfarm } from '../src/index.js';

test('draws keep the share of a column that decides the blanks of others', async () => {
  const options = { hidden: 16, orders: 8, steps: 400, learningRate: 0.01 };
  expect(await shareOfLoans(sfarm, options)).toBeCloseTo(0.5, 1);
});
