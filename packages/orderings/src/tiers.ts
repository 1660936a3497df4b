import type { Random, Rows } from '@oade/core';

/**
 * Each column's rank by how many blanks it has, from 0 for the most complete.
 *
 * A model learns p(a | b) from the rows that have b. Where a decides whether b is blank, drawing b first gives the wrong
 * a, so orders go tier by tier. And a row with blanks is likelier than others to show only complete columns, so training
 * draws a *ceiling*, alike in every row, and shows no cell above it. A question is learnt only if it shows or asks for a
 * cell at the ceiling or higher. How often a row is asked about the lower tiers then owes nothing to its other blanks.
 */
export type Tiers = readonly number[];

// So few blanks cannot move a share by more than its sampling error.
const NEGLIGIBLE = { count: 3, share: 0.02 };
// Without a complete column, tiers are worth their cost only between a nearly complete one and a very gappy one.
const NEARLY_COMPLETE = 0.02;
const VERY_GAPPY = 0.2;
// A tier runs to this many times the blanks of its first column, or of this share of the rows.
const SPAN = { factor: 2, leastShare: 0.01 };

/** The tiers of a table, or nothing if its columns are about equally complete, or none is nearly so. */
export function tiersOf({ count, width, values }: Rows): Tiers | undefined {
  const counts = new Float64Array(width);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < width; j++) if (Number.isNaN(values[i * width + j])) counts[j]++;
  }
  const negligible = Math.min(NEGLIGIBLE.count, NEGLIGIBLE.share * count);
  const shares = counts.map((blanks) => (blanks > negligible ? blanks / count : 0));
  const rising = shares.toSorted();
  const isComplete = counts.includes(0);
  if (!isComplete && (rising[0] > NEARLY_COMPLETE || rising[width - 1] < VERY_GAPPY)) return undefined;
  const ends: number[] = [];
  for (const share of rising) {
    if (share > (ends.at(-1) ?? -1)) ends.push(share && SPAN.factor * Math.max(share, SPAN.leastShare));
  }
  return ends.length > 1 ? Array.from(shares, (share) => ends.findIndex((end) => share <= end)) : undefined;
}

/** An order sorted by tier, and otherwise as it was. The tiers up to `ceiling` count as one. */
export const byTier = (order: Int32Array, tiers: Tiers, ceiling = 0): Int32Array =>
  order.toSorted((a, b) => Math.max(tiers[a], ceiling) - Math.max(tiers[b], ceiling));

// The chance of a ceiling below the top tier grows with the share of the columns there. The rest serves fills.
const LOWERED = { least: 0.1, most: 0.25 };

/** Draws the highest tier that a row shows in training. */
export function ceilingDrawer(tiers: Tiers): (random: Random) => number {
  const top = tiers.reduce((a, b) => Math.max(a, b));
  const lower = tiers.filter((tier) => tier < top);
  const chance = Math.max(LOWERED.least, (LOWERED.most * lower.length) / tiers.length);
  return (random) => (random.uniform() < chance ? (lower[random.integer(lower.length)] ?? top) : top);
}
