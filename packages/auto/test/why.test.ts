import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, it } from 'vitest';
import { fit } from '../dist/index.js';

const FAST = { effort: 'fast', threads: 1, evaluate: false };

function rowsWith(targetOf, count, seed) {
  const random = new Random(seed);
  return range(count).map(() => {
    const xs = range(10).map(() => Number(random.normal().toFixed(2)));
    return { ...Object.fromEntries(xs.map((x, j) => [`c${j}`, x])), y: targetOf(xs, random) };
  });
}

async function reasonsFor(targetOf) {
  const model = await fit(rowsWith(targetOf, 1500, 1), FAST);
  const rows = rowsWith(targetOf, 200, 2);
  const { table } = await model.predict(rows, 'y', { why: true });
  return { model, rows, reasons: table.toObjects().map(({ because }) => because) };
}

it.each([
  ['a sum', (xs, random) => Number((3 * xs[2] + xs[7] + 0.5 * random.normal()).toFixed(2))],
  ['a category', (xs) => (xs[2] + xs[7] > 0 ? 'high' : 'low')],
])('names the two of ten columns that %s depends on first', async (_, targetOf) => {
  const { model, rows, reasons } = await reasonsFor(targetOf);
  const firsts = reasons.map((because) => (because.match(/c\d/g) ?? []).slice(0, 2).sort().join());
  expect(firsts.filter((names) => names === 'c2,c7').length).toBeGreaterThanOrEqual(190);
  expect(reasons[0]).toContain(`c2 is ${rows[0].c2}`);
  expect((await model.predict(rows[0], 'y', { why: true })).because).toBe(reasons[0]);
  expect((await model.predict({ c7: 2 }, 'y', { why: true })).because).toBe('c7 is 2');
});

it('names nothing where nothing tells', async () => {
  const { reasons } = await reasonsFor((_, random) => Number(random.normal().toFixed(2)));
  expect(reasons.filter((because) => because === 'it is usual for the column').length).toBeGreaterThanOrEqual(190);
});
