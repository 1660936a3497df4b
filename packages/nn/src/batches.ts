import { type FitControl, type Fold, holdOut, type Random, type Rows, takeRows } from '@oade/core';

export interface Split extends Fold {
  /** The rows to validate on; none if the table is too small to spare any. */
  readonly valid: Rows;
}

/** For each of `members` networks, the rows to train on and the rows to validate on. */
export function splitRows(rows: Rows, holdout: number, members: number, { valid, seed = 0 }: FitControl): Split[] {
  const { folds } = holdOut(rows.count, valid ? 0 : Math.floor(holdout * rows.count), members, seed);
  return folds.map((fold) => ({ ...fold, valid: valid ?? takeRows(rows, fold.heldOut) }));
}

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
