import { concatenate } from '@oade/core/internal';

/** Random trees, end to end. ../../kernel/random-trees.ts has the format of a node. A leaf adds to some outputs. */
export interface TreeList {
  readonly nodes: Int32Array;
  /** For each node, how many entries it has. */
  readonly counts: Int32Array;
  /** Each entry is an output, and the bits of the float32 to add to it. */
  readonly entries: Int32Array;
}

export const joinTrees = (lists: readonly TreeList[]): TreeList => ({
  nodes: concatenate(
    lists.map(({ nodes }) => nodes),
    Int32Array,
  ),
  counts: concatenate(
    lists.map(({ counts }) => counts),
    Int32Array,
  ),
  entries: concatenate(
    lists.map(({ entries }) => entries),
    Int32Array,
  ),
});

export const valuesOf = ({ entries }: TreeList): Float32Array =>
  new Float32Array(entries.buffer, entries.byteOffset, entries.length);

export function scaleTrees(list: TreeList, factor: number): TreeList {
  if (factor === 0) return joinTrees([]);
  const scaled = { ...list, entries: list.entries.slice() };
  const values = valuesOf(scaled);
  for (let at = 1; at < values.length; at += 2) values[at] *= factor;
  return scaled;
}

/** Where each tree starts. */
export function rootsOf({ nodes }: TreeList): number[] {
  const roots: number[] = [];
  for (let node = 0; node < nodes.length; node++) {
    roots.push(node);
    while (nodes[node] !== 0) node += nodes[node] >>> 16;
  }
  return roots;
}
