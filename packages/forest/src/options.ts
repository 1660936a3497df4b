import type { Effort } from '@oade/core';
import { type OptionRules, realNumber, wholeNumber } from '@oade/core/internal';

import * as v from 'valibot';

export const NAME = 'forest';

export interface ForestOptions {
  /** The rows are cut into so many folds. Each has its own base and trees, which learn from the others. */
  readonly folds: number;
  /** How many ways to warp skewed numbers the base tries. */
  readonly warps: number;
  /** Bagged trees for each fold and column. A number has as many again, which correct the base. */
  readonly trees: number;
  /** The fewest rows in a bagged tree's leaf. It is raised to keep all such trees within about so many `nodes`. */
  readonly leaf: number;
  readonly nodes: number;
  /** The most rounds of boosting, its step, and the thresholds that it tries for each feature. */
  readonly rounds: number;
  readonly learningRate: number;
  readonly thresholds: number;
  /** The most examples that a row gives, each with other cells hidden. From two up, only as many as make `examples`. */
  readonly copies: number;
  readonly examples: number;
  /** The most rows to learn from. */
  readonly rows: number;
  /** The orders that the joint distribution is averaged over. */
  readonly orders: number;
  /** The chains of trees that draw new rows, or 0 for none. */
  readonly chains: number;
  /** The fewest rows in a chain's leaf. Fewer copy the training rows more. */
  readonly donors: number;
}

export const RULES: OptionRules<ForestOptions> = {
  folds: wholeNumber(2, 20),
  warps: wholeNumber(1, 3),
  trees: wholeNumber(0, 1000),
  leaf: wholeNumber(1, 1e6),
  nodes: wholeNumber(1, 1e8),
  rounds: wholeNumber(0, 10_000),
  learningRate: realNumber(1e-3, 1),
  thresholds: wholeNumber(1, 16),
  copies: wholeNumber(1, 16),
  examples: wholeNumber(1, 1e6),
  rows: wholeNumber(1, 1e6),
  orders: wholeNumber(1, 64),
  chains: wholeNumber(0, 64),
  donors: wholeNumber(1, 1e6),
};

export const OPTIONS = v.object(RULES) as v.GenericSchema<ForestOptions>;

const TINY_TABLE = 600;
const SMALL_TABLE = 1500;

export function defaults(rows: number, effort: Effort): ForestOptions {
  const small = rows < SMALL_TABLE;
  const shared = { warps: 3, leaf: 2, orders: 2, chains: 8, donors: 16 };
  const sizes = {
    fast: {
      folds: 4,
      warps: small ? 3 : 1,
      trees: small ? 6 : 3,
      nodes: 1.5e6,
      rounds: 60,
      learningRate: 0.25,
      thresholds: 1,
      copies: 2,
      examples: 1,
      rows: 20_000,
    },
    normal: {
      folds: rows < TINY_TABLE ? 10 : 5,
      trees: small && rows >= TINY_TABLE ? 12 : 8,
      nodes: 3e6,
      rounds: 300,
      learningRate: 0.12,
      thresholds: small ? 3 : 2,
      copies: 4,
      examples: 6000,
      rows: 40_000,
    },
    best: {
      folds: 10,
      trees: small ? 16 : 8,
      nodes: 12e6,
      rounds: 600,
      learningRate: 0.08,
      thresholds: 3,
      copies: 6,
      examples: 20_000,
      rows: 100_000,
    },
  };
  return { ...shared, ...sizes[effort] };
}
