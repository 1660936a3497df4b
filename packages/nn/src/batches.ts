import { type FitControl, Random, type Rows, takeRows } from '@oade/core';
import { clamp, type Fold, holdOut } from '@oade/core/internal';
import type { Batch } from './objective.js';
import type { TrainingOptions } from './recipe.js';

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

/** Joins one batch for each member of a `stacked` network. */
export function stackBatches(batches: readonly Batch[]): Batch {
  if (batches.length === 1) return batches[0];
  const entries = Object.entries(batches[0]).map(([name, { length }]) => {
    const data = new Float32Array(batches.length * length);
    for (const [member, batch] of batches.entries()) data.set(batch[name], member * length);
    return [name, data];
  });
  return Object.fromEntries(entries);
}

// A validation draws several masks for each row of a small set, and takes part of a large one.
const VALIDATION = { masksPerRow: 16, fewest: 512, most: 16_384, shareOfTraining: 0.15 };

/** The batches of a loss with random masks. Each call draws the same, so a change in the loss comes from the weights alone. */
export function* validationDraws(
  count: number,
  { checkEvery, steps, batch }: TrainingOptions,
  fewest: number = VALIDATION.fewest,
): Iterable<{ indices: Int32Array; random: Random }> {
  const between = (checkEvery || steps / 20) * batch;
  const wanted = clamp(
    Math.min(VALIDATION.masksPerRow * count, VALIDATION.shareOfTraining * between),
    fewest,
    VALIDATION.most,
  );
  const random = new Random(0);
  const next = shuffledBatches(random.permutation(count), batch, random);
  for (let done = 0; done < wanted; done += batch) yield { indices: next(), random };
}
