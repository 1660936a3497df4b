import { fit } from '@oade/auto';
import { diagnose } from '@oade/auto/diagnosis';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, it } from 'vitest';

const INDEPENDENT = { threads: 1, family: 'independent' } as const;

/** Tosses of a coin or a die, so that all there is to learn of a row is the row itself. */
function tosses(count, width, sides = 2) {
  const random = new Random(1);
  return range(count).map(() =>
    Object.fromEntries(range(width).map((j) => [`c${j}`, 'abcdefgh'[random.integer(sides)]])),
  );
}

it('catches a model that has learnt its rows by heart', async () => {
  const options = { steps: 1500, hidden: 128, depth: 2, members: 1, dropout: 0, holdout: 0, learningRate: 0.01 };
  const { privacy } = await diagnose(tosses(200, 7, 8), { threads: 1, options });
  const { copies, distances, membership } = privacy;
  expect(copies.seen.count).toBeGreaterThan(60);
  expect(copies.unseen).toEqual({ count: 0, of: 20 });
  expect(distances.seen.median).toBeLessThan(distances.unseen.median);
  expect(Math.min(membership.fromRows, membership.fromModel)).toBeGreaterThan(0.5 + membership.margin);
});

it('puts down to coincidence the copies that held-out rows have too', async () => {
  const { privacy, summary } = await diagnose(tosses(2000, 12), INDEPENDENT);
  const { rows, copies, membership } = privacy;
  expect([rows, summary.rows, copies.seen.of]).toEqual([200, 1800, 1800]);
  // 5,000 draws among 4,096 rows.
  for (const { count, of } of [copies.seen, copies.unseen]) expect(Math.abs(count / of - 0.7)).toBeLessThan(0.1);
  for (const share of [membership.fromRows, membership.fromModel])
    expect(Math.abs(share - 0.5)).toBeLessThan(2 * membership.margin);
});

it('says why no rows were held out', async () => {
  const rows = tosses(200, 3);
  const given = await diagnose(rows, { model: await fit(rows, INDEPENDENT) });
  expect([given.privacy, given.lacksPrivacy]).toEqual([undefined, 'given model']);
  expect((await diagnose(rows.slice(0, 99), INDEPENDENT)).lacksPrivacy).toBe('few rows');
});
