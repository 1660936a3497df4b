import type { Rows } from '@oade/core';
import type { Layout } from '../layout.js';
import type { LevelSums } from './target.js';

/** A level's sum is kept only if it is of so many cells, so that it gives none of them away. */
export const LEAST_CELLS = 3;

/** The sums of a column's first term in some rows, by the codes of each wide category. */
export function levelSums(
  layout: Layout,
  rows: Rows,
  terms: Float64Array,
  column: number,
  indices: Iterable<number>,
  least: number,
): LevelSums {
  const all = layout.wide.map(() => new Float32Array(2 * 256));
  for (const row of all.length > 0 ? indices : []) {
    const term = terms[row * layout.size + layout.starts[column]];
    for (const [k, wide] of layout.wide.entries()) {
      const level = rows.values[row * rows.width + wide];
      if (wide === column || Number.isNaN(level + term)) continue;
      all[k][2 * Math.min(255, 1 + level)] += term;
      all[k][2 * Math.min(255, 1 + level) + 1]++;
    }
  }
  return all.map((sums) => sums.map((value, at) => (sums[at | 1] < least ? 0 : value)));
}
