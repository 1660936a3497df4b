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

/** What a hidden cell of a masked row counts for in the loss, by its tier. */
export type MaskWeight = (tier: number) => number;

// Until a network has learnt that rows with a gappy cell differ from the rest, it answers with a blend of both. A small
// table's fit may stop by then, so what all rows teach of a tier outweighs what only those rows teach.
const TILT = { allRows: 3, someRows: 0.5 };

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
    const below = tiers.some((tier, j) => tier === ceiling && shown[j]) ? TILT.someRows * weight : 0;
    const at = ceiling === top ? weight : TILT.allRows * weight;
    return (tier) => {
      if (tier === ceiling) return at;
      return tier < ceiling ? below : weight;
    };
  };
}
