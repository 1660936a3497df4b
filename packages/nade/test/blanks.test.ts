import { rowsFrom } from '@oade/core';
import { expect, test } from 'vitest';
import { loans, schema, shareOfLoans } from '../../neural/test/loans.js';
import { orderlessNade } from '../src/index.js';

const context = { threads: 1 };
const brief = { hidden: 16, members: 1, steps: 2, orders: 8 };

test('draws keep the share of a column that decides the blanks of others', async () => {
  expect(await shareOfLoans(orderlessNade, { ...brief, steps: 400, learningRate: 0.01 })).toBeCloseTo(0.5, 1);
});

test('orders follow the blanks of the latest fit, and a file says when they do', async () => {
  const { model } = await orderlessNade.fit(schema, loans(100), brief, context);
  const firsts = ({ orders }) => new Set(orders.map(([first]) => first));
  expect([firsts(model), model.state().version]).toEqual([new Set([2, 3]), 2]);

  const complete = rowsFrom([
    [0, 1, 1, 2],
    [2, 0, 1, 0],
  ]);
  const { model: later } = await orderlessNade.fitFrom(model, complete, { steps: 2 }, context);
  expect([firsts(later).size > 2, later.state().version]).toEqual([true, 1]);

  const { options, weights } = model.state();
  const damaged = { options: { ...options, tiers: [0, 1] }, weights };
  await expect(orderlessNade.restore(schema, damaged, context)).rejects.toThrow('"tiers"');
});

test('a fit from a model keeps none of its training options, nor a list of orders beside a new number of them', async () => {
  const first = { ...brief, dropout: 0.45, plateau: 3, schedule: 'constant', orderList: [[0, 1, 2, 3]] };
  const { model } = await orderlessNade.fit(schema, loans(100), first, context);
  const { model: later } = await orderlessNade.fitFrom(model, loans(100), { steps: 2, orders: 3 }, context);
  const { dropout, plateau } = later.state().options;
  expect([dropout, plateau, later.orders.length]).toEqual([0.2, undefined, 3]);
});
