import type { Marginal } from '../cells/marginal.js';
import type { Residuals } from '../cells/residuals.js';
import type { Outline } from './target.js';

/** What is learnt of one column, besides its trees. Plain JSON. */
export interface ColumnFacts extends Outline {
  /** The weights of `Mix`. */
  readonly base: number;
  readonly boosted: number;
  /** How strongly a number's guess is drawn towards that of its neighbours. */
  readonly pull?: number;
  /** A category's chances are raised to this, and then made to sum to 1. */
  readonly power: number;
  /** Then this share of them is replaced by the prior, so that nothing is impossible. */
  readonly priorShare: number;
  readonly number?: {
    readonly marginal: Marginal;
    readonly residuals: Residuals;
    readonly shares: readonly number[];
    readonly smoothing: number;
  };
}

export interface FittedColumn {
  readonly facts: ColumnFacts;
  /** Each fold's `LevelSums` and then those of all rows, end to end. */
  readonly sums: Float32Array;
  /** Packed trees: each fold's `trees`, and then each fold's `scores` for a category, or its spread for a number. */
  readonly lists: readonly Uint8Array[];
}
