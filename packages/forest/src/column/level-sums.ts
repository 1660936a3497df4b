import type { Rows } from '@oade/core';
import { range, startsOf } from '@oade/core/internal';
import type { Layout } from '../layout.js';
import type { LevelSums } from './target.js';

/** A level's sum is kept only if it is of so many cells. A fold's may lack one of them. */
export const LEAST_CELLS = 3;

/** A sum and a count for a blank, and for each level up to the last code. */
const lengthsOf = ({ wide, schema }: Layout): number[] =>
  wide.map((column) => 2 * Math.min(256, 1 + (schema.variables[column] as { levels: number }).levels));

/** The length of one `LevelSums`, end to end. */
export const sizeOfSums = (layout: Layout): number => lengthsOf(layout).reduce((a, b) => a + b, 0);

export function splitSums(layout: Layout, joined: Float32Array, count: number): LevelSums[] {
  const [starts, size] = [startsOf(lengthsOf(layout)), sizeOfSums(layout)];
  return range(count).map((at) =>
    layout.wide.map((_, k) => joined.subarray(at * size + starts[k], at * size + starts[k + 1])),
  );
}

/** The sums of a column's first term in some rows, by the codes of each wide category. */
export function levelSums(
  layout: Layout,
  rows: Rows,
  terms: Float64Array,
  column: number,
  indices: Iterable<number>,
  least: number,
): LevelSums {
  const all = lengthsOf(layout).map((length) => new Float32Array(length));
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
