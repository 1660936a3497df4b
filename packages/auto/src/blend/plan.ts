import type { Effort, Schema } from '@oade/core';

/** What the default spends on a network. A gain is the share of the trees' error that the network takes off. */
export interface Plan {
  /** Whether a brief network is fitted at all. */
  readonly isTried: boolean;
  /** The gain at which a network is kept, and the gain in the trial at which a longer fit follows. */
  readonly keep: number;
  readonly lengthen: number;
  /** Those of the longer fit. */
  readonly effort: Effort;
  readonly options: { readonly members?: number; readonly steps?: number };
}

const LARGE_TABLE = 8000;
const VERY_LARGE_TABLE = 15_000;

export function planFor(effort: Effort, rows: number, { context = [] }: Schema): Plan {
  // A network must learn the context as it does any column, and seldom adds to trees that are built to read it.
  if (effort !== 'best' && context.some(({ role }) => role !== 'part'))
    return { ...planBySize(effort, rows), isTried: false };
  return planBySize(effort, rows);
}

function planBySize(effort: Effort, rows: number): Plan {
  if (effort === 'fast') {
    const options = { steps: Math.min(5000, Math.round(rows / 6)) };
    return { isTried: rows >= VERY_LARGE_TABLE, keep: 0.01, lengthen: 0.035, effort, options };
  }
  // On a large table, a brief trial shows only a little of what a network can do.
  const shown = rows < LARGE_TABLE ? 1 : rows < VERY_LARGE_TABLE ? 0.125 : 0.025;
  return effort === 'normal'
    ? { isTried: rows >= 600, keep: 0.01, lengthen: 0.08 * shown, effort: 'best', options: { members: 1 } }
    : { isTried: rows >= 200, keep: 0, lengthen: 0.005 * shown, effort, options: { members: 2 } };
}
