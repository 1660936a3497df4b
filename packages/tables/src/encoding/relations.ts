import { range } from '@oade/core/internal';
import { sum } from '../tally.js';

/** How another column's mean moves with a column's values: steadily, in jumps, or not at all. */
export type Relation = 'smooth' | 'jumpy' | 'none';

export interface Comparable {
  readonly cells: Float64Array;
  readonly isLevel: boolean;
}

const FEWEST_GROUPS = 6;
/** Standard errors by which the groups' means must differ. */
const LEAST_EVIDENCE = 4;
const SMOOTH_SHARE = 0.75;

/** The share of the means' weighted variance that a line in their rank explains. */
function trendShare(means: readonly number[], counts: readonly number[]): number {
  const dot = (a: readonly number[], b: readonly number[]): number => sum(a.map((x, k) => counts[k] * x * b[k]));
  const without = (a: readonly number[], b: readonly number[]): number[] => {
    const slope = dot(a, b) / dot(b, b);
    return a.map((x, k) => x - slope * b[k]);
  };
  const ones = means.map(() => 1);
  const line = without(range(means.length), ones);
  const centered = without(means, ones);
  const left = without(centered, line);
  return 1 - dot(left, left) / dot(centered, centered);
}

/** An analysis of variance of `other`, in groups of equal `values`. Blanks are NaN. */
function relationTo(values: Float64Array, other: Float64Array): Relation {
  const groups = new Map<number, number[]>();
  for (const [row, value] of values.entries()) {
    if (!Number.isNaN(value + other[row]) && !groups.get(value)?.push(other[row])) groups.set(value, [other[row]]);
  }
  const rising = [...groups].sort(([a], [b]) => a - b).map(([, cells]) => cells);
  const counts = rising.map(({ length }) => length);
  const [k, n] = [rising.length, sum(counts)];
  if (k < FEWEST_GROUPS) return 'none';
  const means = rising.map((cells) => sum(cells) / cells.length);
  const mean = sum(rising.map(sum)) / n;
  const between = sum(means.map((each, g) => counts[g] * (each - mean) ** 2));
  const within = sum(rising.map((cells, g) => sum(cells.map((cell) => (cell - means[g]) ** 2))));
  const explained = (trendShare(means, counts) * between) / (between + within);
  // Values that seldom repeat leave no groups to compare, and only the trend can show.
  if (n < 2 * k) return explained * n > 2 * LEAST_EVIDENCE ** 2 ? 'smooth' : 'none';
  const noise = ((k - 1) * within) / (n - k);
  if (!((between - noise) * Math.sqrt((k - 1) / 2) > LEAST_EVIDENCE * noise)) return 'none';
  return (explained * (between + within)) / (between - noise) > SMOOTH_SHARE ? 'smooth' : 'jumpy';
}

/** A quantity moves some other column steadily. The order of codes means nothing, so they move others in jumps. */
export function relationOf(values: Float64Array, others: readonly Comparable[]): Relation {
  const relations = others.map(({ cells, isLevel }) => {
    const relation = relationTo(values, cells);
    // Neighbouring codes often share a level, as a town's postcodes do, and one step looks like a trend.
    return isLevel && relation === 'smooth' ? 'jumpy' : relation;
  });
  return (['smooth', 'jumpy'] as const).find((relation) => relations.includes(relation)) ?? 'none';
}

/** A column in a form that can be averaged: the ranks of its numbers, or whether it holds each of its commonest levels. */
export function comparable(values: Float64Array, isCategory: boolean): Comparable[] {
  const keepingBlanks = (read: (value: number) => number): Float64Array =>
    values.map((value) => (Number.isNaN(value) ? value : read(value)));
  if (isCategory)
    return range(2).map((level) => ({ cells: keepingBlanks((value) => Number(value === level)), isLevel: true }));
  const ranks = new Map(Array.from(values.toSorted(), (value, rank) => [value, rank]));
  return [{ cells: keepingBlanks((value) => ranks.get(value) ?? 0), isLevel: false }];
}
