import type { StopReason } from '@oade/core';
import type { Cost, Provenance } from '../machine.js';
import type { CellSpec, Options } from './experiment.js';

export interface Score {
  /** Null when it is not finite. */
  readonly nll: number | null;
  readonly standardError: number | null;
  readonly rows: number;
  /** The size of the whole split. */
  readonly outOf: number;
  /** The cells in a row. */
  readonly dimensions?: number;
  /** Set when `nll` is a Monte Carlo estimate of an upper bound: its draws for each row. */
  readonly boundDraws?: number;
  readonly cost: Cost;
}

export type Split = 'valid' | 'test';

/** A finished fit, as stored. */
export interface Cell extends CellSpec, Provenance {
  /** The options with the family's defaults filled in. */
  readonly settings: Options;
  readonly caveat?: string;
  readonly cost: Cost;
  readonly steps: number;
  readonly stopped: StopReason;
  readonly recoveries: number;
  readonly curve: readonly (readonly [step: number, loss: number, validationLoss: number | null])[];
  /** The name of the model file in the cache. */
  readonly model: string;
  /** Scores by their limit on rows and their method, because experiments that share a cell may differ in these. */
  readonly valid: Readonly<Record<string, Score>>;
  readonly test: Readonly<Record<string, Score>>;
}

export const scoreName = (limit?: number, boundDraws?: number): string =>
  `${limit ?? 'all'}${boundDraws ? `, bound of ${boundDraws} draws` : ''}`;

export function scoreOf(cell: Cell | undefined, split: Split, limit?: number, boundDraws?: number): Score | undefined {
  const scores = cell?.[split] ?? {};
  const alike = Object.values(scores).filter((score) => score.boundDraws === boundDraws);
  const whole = alike.find(({ rows, outOf }) => rows === outOf && outOf <= (limit ?? Infinity));
  return scores[scoreName(limit, boundDraws)] ?? whole;
}

/** The index of the lowest validation NLL. The first wins a tie. */
export function winnerOf(cells: readonly Cell[], validRows?: number, boundDraws?: number): number {
  const losses = cells.map((cell) => scoreOf(cell, 'valid', validRows, boundDraws)?.nll ?? Infinity);
  return losses.indexOf(Math.min(...losses));
}
