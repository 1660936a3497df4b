import type { Random } from '@oade/core';

/**
 * How many of a row's n cells a training mask shows. `uniform` gives each count from 0 to n − 1 the same chance, as
 * the likelihood of a random order does. `well-filled` makes the chance grow with the count, as real queries do.
 */
export type MaskPolicy = 'uniform' | 'well-filled';

/**
 * Shows a random subset of a row's cells, never a blank and never all of them: the first cells of a random order.
 * Writes 1 for shown and 0 for hidden into `shown`, and returns how many cells are hidden but not blank.
 */
export function drawMask(row: ArrayLike<number>, policy: MaskPolicy, random: Random, shown: Uint8Array): number {
  let left = 0;
  for (let j = 0; j < row.length; j++) if (!Number.isNaN(row[j])) left++;
  let wanted = Math.floor(left * (policy === 'uniform' ? random.uniform() : Math.sqrt(random.uniform())));
  const hidden = left - wanted;
  // Selection sampling: taking each cell with chance wanted / left makes all subsets equally likely.
  for (let j = 0; j < row.length; j++) {
    shown[j] = Number.isNaN(row[j]) ? 0 : Number(random.uniform() * left-- < wanted);
    wanted -= shown[j];
  }
  return hidden;
}
