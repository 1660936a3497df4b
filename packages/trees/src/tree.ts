import { InputError } from '@oade/core';

/** Node k of a tree moves the rows of leaf `parent` whose code lies in low … high to the new leaf k. */
export interface Split {
  readonly parent: number;
  readonly column: number;
  readonly low: number;
  readonly high: number;
  /** The rise in Σ G²/(H + λ). */
  readonly gain: number;
}

export interface Tree {
  readonly splits: readonly Split[];
  /** What each leaf adds to the log-odds. */
  readonly values: readonly number[];
}

export const MAX_LEAVES = 256;

/**
 * Packed trees lie end to end, as four floats a node: its column (−1 at a root), parent + 256·low + 65536·high, its
 * leaf's value, and its gain.
 */
export const FIELDS = 4;

export function pack({ splits, values }: Tree): Float32Array {
  const nodes = new Float32Array(FIELDS * values.length);
  nodes[0] = -1;
  nodes[2] = values[0];
  for (let k = 1; k < values.length; k++) {
    const { parent, column, low, high, gain } = splits[k - 1];
    nodes[FIELDS * k] = column;
    nodes[FIELDS * k + 1] = parent | (low << 8) | (high << 16);
    nodes[FIELDS * k + 2] = values[k];
    nodes[FIELDS * k + 3] = gain;
  }
  return nodes;
}

export function* unpack(nodes: Float32Array): Generator<Tree> {
  for (let at = 0; at < nodes.length; ) {
    const [splits, values] = [[] as Split[], [nodes[at + 2]]];
    for (at += FIELDS; nodes[at] >= 0; at += FIELDS) {
      const test = nodes[at + 1];
      splits.push({
        parent: test & 255,
        column: nodes[at],
        low: (test >> 8) & 255,
        high: test >> 16,
        gain: nodes[at + 3],
      });
      values.push(nodes[at + 2]);
    }
    yield { splits, values };
  }
}

/** Throws unless these are whole trees that split only on the allowed columns. */
export function checkTrees(nodes: Float32Array, allowed: (column: number) => boolean): void {
  for (let at = 0, leaves = 0; at < nodes.length; at += FIELDS, leaves++) {
    const test = nodes[at + 1];
    if (nodes[at] === -1) {
      leaves = 0;
      continue;
    }
    const sound = test === (test & 0xffffff) && (test & 255) < leaves && ((test >> 8) & 255) <= test >> 16;
    if (!sound || leaves >= MAX_LEAVES || !allowed(nodes[at])) throw new InputError('A tree is damaged.');
  }
}
