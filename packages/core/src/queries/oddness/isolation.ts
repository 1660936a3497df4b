// An isolation forest (Liu, Ting and Zhou, 2008): random cuts soon part an odd row from the others.
import { range } from '../../math.js';
import { Random } from '../../random.js';
import type { Rows } from '../../rows.js';
import type { Schema } from '../../schema.js';

const TREES = 150;
const SAMPLE = 256;

/** A cut parts the values from `low` to `high` from the rest. A leaf is the depth at which its rows would be alone. */
type Tree = number | { column: number; low: number; high: number; shareInside: number; inside: Tree; outside: Tree };

/** The mean depth of a search among so many rows. */
const usualDepth = (count: number): number =>
  count > 2 ? 2 * (Math.log(count - 1) + 0.5772156649 - (count - 1) / count) : count - 1;

function depthOf(tree: Tree, row: Float64Array): number {
  if (typeof tree === 'number') return tree;
  const { column, low, high, shareInside, inside, outside } = tree;
  if (Number.isNaN(row[column])) return shareInside * depthOf(inside, row) + (1 - shareInside) * depthOf(outside, row);
  return depthOf(row[column] >= low && row[column] <= high ? inside : outside, row);
}

/** Scores a row from 0 to 1, by how soon it is parted from these complete ones. A blank goes both ways at a cut. */
export function isolationAmong({ variables }: Schema, { count, width, values }: Rows): (row: Float64Array) => number {
  const random = new Random(0);
  const size = Math.min(SAMPLE, count);

  function grow(members: readonly number[], depth: number): Tree {
    for (const column of depth < Math.log2(size) ? random.permutation(width) : []) {
      const cells = members.map((row) => values[row * width + column]);
      const [least, most] = [Math.min(...cells), Math.max(...cells)];
      if (!(least < most)) continue;
      const levels = variables[column].type === 'category' ? [...new Set(cells)] : undefined;
      const share = random.uniform();
      const high = levels ? levels[Math.floor(share * levels.length)] : (1 - share) * least + share * most;
      const low = levels ? high : -Infinity;
      const [inside, outside] = [true, false].map((side) =>
        members.filter((_, k) => (cells[k] >= low && cells[k] <= high) === side),
      );
      if (inside.length === 0 || outside.length === 0) continue;
      return {
        column,
        low,
        high,
        shareInside: inside.length / members.length,
        inside: grow(inside, depth + 1),
        outside: grow(outside, depth + 1),
      };
    }
    return depth + usualDepth(members.length);
  }

  const trees = range(TREES).map(() => grow([...random.permutation(count).subarray(0, size)], 0));
  return (row) =>
    2 ** -(trees.reduce((total: number, tree) => total + depthOf(tree, row), 0) / TREES / usualDepth(size));
}
