import type { Random } from '@oade/core';
import { byTier, ceilingDrawer, type Tiers } from '@oade/orderings';

interface TrainingOrder {
  readonly order: Int32Array;
  /** 1 for each column whose cell counts in the loss. */
  readonly learnt: Uint8Array;
}

/** Draws the order in which training reads a row. With tiers, the cells above a ceiling come last. */
export function trainingOrders(width: number, tiers?: Tiers): (row: Float64Array, random: Random) => TrainingOrder {
  const drawCeiling = tiers && ceilingDrawer(tiers);
  return (row, random) => {
    const ceiling = drawCeiling?.(random) ?? 0;
    const shuffled = random.permutation(width);
    const order = tiers ? byTier(shuffled, tiers, ceiling) : shuffled;
    const learnt = new Uint8Array(width);
    // Rows with blanks at the ceiling go on for longer without reaching it, so that stretch would favour them.
    let reached = false;
    for (const column of order) {
      if (Number.isNaN(row[column])) continue;
      reached ||= (tiers?.[column] ?? 0) >= ceiling;
      learnt[column] = Number(reached);
    }
    return { order, learnt };
  };
}
