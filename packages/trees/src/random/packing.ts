// Trees as bytes, in preorder. A split is its threshold, which is never 0, and its feature. A leaf is 0, its number of
// entries less one, and for each its output and the upper half of its float32. With one output, a leaf is 0 and that half.
import { InputError } from '@oade/core';
import type { TreeList } from './tree-list.js';

const MOST_JUMP = 65_535;

export function packTrees({ nodes, counts, entries }: TreeList, width: number): Uint8Array {
  const bytes = new Uint8Array(2 * nodes.length + 1.5 * entries.length);
  let next = 0;
  for (let node = 0, entry = 0; node < nodes.length; node++) {
    bytes[next++] = nodes[node] >> 8;
    if (nodes[node] !== 0) bytes[next++] = nodes[node];
    else if (width > 1) bytes[next++] = counts[node] - 1;
    for (const end = entry + 2 * counts[node]; entry < end; entry += 2) {
      if (width > 1) bytes[next++] = entries[entry];
      const rounded = entries[entry + 1] + 0x8000;
      bytes[next++] = rounded >> 16;
      bytes[next++] = rounded >> 24;
    }
  }
  return bytes.slice(0, next);
}

/** Throws unless the bytes are whole trees of so many features and outputs, with finite values. */
export function unpackTrees(bytes: Uint8Array, features: number, width: number): TreeList {
  const [nodes, counts] = [new Int32Array(bytes.length >> 1), new Int32Array(bytes.length >> 1)];
  const entries = new Int32Array(bytes.length);
  /** The splits that wait for their second side. */
  const open: number[] = [];
  let [next, node, entry] = [0, 0, 0];
  let isSound = true;
  let isWhole = true;
  for (; next < bytes.length && isSound; node++) {
    const threshold = bytes[next++];
    isWhole = false;
    if (threshold !== 0) {
      isSound = bytes[next] < features;
      nodes[node] = bytes[next++] | (threshold << 8);
      open.push(node);
      continue;
    }
    counts[node] = width > 1 ? bytes[next++] + 1 : 1;
    for (let k = 0; k < counts[node]; k++, entry += 2, next += 2) {
      entries[entry] = width > 1 ? bytes[next++] : 0;
      entries[entry + 1] = (bytes[next] << 16) | (bytes[next + 1] << 24);
      isSound &&= entries[entry] < width && (entries[entry + 1] & 0x7f800000) < 0x70000000;
    }
    const split = open.pop();
    isWhole = split === undefined;
    if (split === undefined) continue;
    isSound &&= node + 1 - split <= MOST_JUMP;
    nodes[split] |= (node + 1 - split) << 16;
  }
  if (!(isSound && isWhole && next === bytes.length)) throw new InputError('Its trees are damaged.');
  return { nodes: nodes.subarray(0, node), counts: counts.subarray(0, node), entries: entries.subarray(0, entry) };
}
