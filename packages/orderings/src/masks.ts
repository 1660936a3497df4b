import type { Random } from '@oade/core';
import { ceilingDrawer, type Tiers } from './tiers.js';

/**
 * How many of a row's n cells a training mask shows. `uniform` gives each count from 0 to n − 1 the same chance, as
 * the likelihood of a random order does. `well-filled` makes the chance grow with the count, as real queries do.
 */
export type MaskPolicy = 'uniform' | 'well-filled';

function presentIn(row: ArrayLike<number>): number {
  let present = 0;
  for (let j = 0; j < row.length; j++) if (!Number.isNaN(row[j])) present++;
  return present;
}

/** Selection sampling: taking each cell with chance wanted / left makes all subsets equally likely. */
function showSome(row: ArrayLike<number>, count: number, present: number, random: Random, shown: Uint8Array): void {
  for (let j = 0, wanted = count, left = present; j < row.length; j++) {
    shown[j] = Number.isNaN(row[j]) ? 0 : Number(random.uniform() * left-- < wanted);
    wanted -= shown[j];
  }
}

/**
 * Shows a random subset of a row's cells, never a blank and never all of them: the first cells of a random order.
 * Writes 1 for shown and 0 for hidden into `shown`, and returns how many cells are hidden but not blank.
 */
export function drawMask(row: ArrayLike<number>, policy: MaskPolicy, random: Random, shown: Uint8Array): number {
  const present = presentIn(row);
  const count = Math.floor(present * (policy === 'uniform' ? random.uniform() : Math.sqrt(random.uniform())));
  showSome(row, count, present, random, shown);
  return present - count;
}

/** What the hidden cells of a masked row count for in the loss. */
export interface MaskWeight {
  readonly weight: number;
  /** Cells of a lower tier count for nothing. */
  readonly fromTier: number;
}

/** Draws masks like `drawMask`, each under a ceiling, so that blanks in one tier do not bias the tiers below. */
export function tieredMasks(
  tiers: Tiers,
  policy: MaskPolicy,
): (row: ArrayLike<number>, random: Random, shown: Uint8Array) => MaskWeight {
  const drawCeiling = ceilingDrawer(tiers);
  const top = tiers.reduce((a, b) => Math.max(a, b));
  const allowed = new Float64Array(tiers.length);
  return (row, random, shown) => {
    const ceiling = drawCeiling(random);
    let weight: number;
    if (ceiling === top) weight = presentIn(row) / Math.max(1, drawMask(row, policy, random, shown));
    else {
      for (let j = 0; j < row.length; j++) allowed[j] = tiers[j] > ceiling ? Number.NaN : row[j];
      // A draw passes through every count, from none of these cells to all of them.
      const present = presentIn(allowed);
      const count = random.integer(present + 1);
      showSome(allowed, count, present, random, shown);
      // The weight must not depend on the blanks above the ceiling either.
      weight = row.length / (row.length - count);
    }
    return { weight, fromTier: tiers.some((tier, j) => tier === ceiling && shown[j]) ? 0 : ceiling };
  };
}
