import type { Random } from '@oade/core';

/** An endless supply of batches of the indices, which goes through all of them before it repeats one. */
export function shuffledBatches(indices: Int32Array, size: number, random: Random): () => Int32Array {
  let order: Int32Array = new Int32Array(0);
  let next = 0;
  return () =>
    new Int32Array(size).map(() => {
      if (next === order.length) [order, next] = [random.permutation(indices.length), 0];
      return indices[order[next++]];
    });
}
