import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { beforeAll, expect, it } from 'vitest';
import { fit } from '../dist/index.js';

const random = new Random(1);
const rows = range(600).map(() => ({
  kind: random.uniform() < 0.25 ? 'rare' : 'usual',
  claim: random.uniform() < 0.6 ? 0 : 100 + random.integer(5000),
  stamp: 1e12 + 2 * random.integer(50),
  wealth: Math.round(Math.exp(4 + 3 * random.normal())),
}));
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

let model;
let drawn;
beforeAll(async () => {
  const kinds = { stamp: 'number', wealth: 'number' };
  model = await fit(rows, { kinds, threads: 1, evaluate: false, options: { steps: 300, members: 1, hidden: 32 } });
  drawn = (await model.sample(2000)).table.toObjects();
});

it('keeps the share of a repeated value', () => {
  expect(Math.abs(mean(drawn.map(({ claim }) => +(claim === 0))) - 0.6)).toBeLessThan(0.07);
});

it('loses nothing to a large offset', () => {
  const offsets = new Set(drawn.map(({ stamp }) => stamp - 1e12));
  expect([...offsets].sort((a, b) => a - b)).toEqual(range(50).map((k) => 2 * k));
});

it('keeps the small values of a heavy-tailed column apart', () => {
  const below = (table, limit) => mean(table.map(({ wealth }) => +(wealth < limit)));
  for (const limit of [10, 100, 1000]) expect(Math.abs(below(drawn, limit) - below(rows, limit))).toBeLessThan(0.08);
});

it('gives a row of blanks the marginals', async () => {
  const blank = { kind: null, claim: null, stamp: null, wealth: null };
  const [filled] = (await model.impute([blank])).table.toObjects();
  expect(filled.kind).toBe('usual');
  expect(filled.claim / mean(rows.map(({ claim }) => claim))).toBeCloseTo(1, 0);
  expect((await model.logProb([blank])).values[0]).toBeCloseTo(0, 9);
});

it('answers finitely beside a value far out of range', async () => {
  const far = [{ kind: 'rare', claim: 1e300, stamp: -1e18, wealth: null }];
  const [score] = (await model.logProb(far)).values;
  expect(score).toBeLessThan(-100);
  expect([score, (await model.impute(far)).table.toObjects()[0].wealth].every(Number.isFinite)).toBe(true);
});
