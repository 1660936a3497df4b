import type { Checkpoint, Executor } from './jobs/task.js';
import type { Rows } from './rows.js';

export interface Progress {
  /** The share of the work that is done, from 0 to 1. */
  readonly fraction: number;
  readonly step: number;
  readonly seconds: number;
  readonly loss: number;
  /** Present on the events that follow a validation. */
  readonly validationLoss?: number;
}

export type StopReason = 'finished' | 'patience' | 'time' | 'aborted';

export const EFFORTS = ['fast', 'normal', 'best'] as const;

/** How much time a family's defaults trade for accuracy. */
export type Effort = (typeof EFFORTS)[number];

/** What every fit takes, whatever the family. */
export interface FitControl {
  /** 0 by default. */
  readonly seed?: number;
  /** `normal` by default. Options that are given stay as they are. */
  readonly effort?: Effort;
  /** Rows that are never trained on, and choose the weights to keep. */
  readonly valid?: Rows;
  /** A time budget. The learning rate's schedule is squeezed to end within it. */
  readonly seconds?: number;
  /** Ends training early. The fit then resolves with the best weights so far. */
  readonly signal?: AbortSignal;
  /** Where independent parts of the fit run. By default, on this machine. */
  readonly executor?: Executor;
  /** A file that keeps the fit's progress. The same fit, run again, goes on from there to the same model. */
  readonly checkpoint?: string | Checkpoint;
  readonly onProgress?: (progress: Progress) => void;
  /** @internal False if the model will draw no new rows, and so needs no `drawer`. Its other answers are the same. */
  readonly willSample?: boolean;
  /** @internal For each column, those that a table's rules would have drawn before it. */
  readonly waits?: readonly (readonly number[])[];
}

export interface TrainingReport {
  readonly steps: number;
  readonly stopped: StopReason;
  /** How often the loss diverged, and training went back to earlier weights at a lower rate. */
  readonly recoveries: number;
  /** The learning curve. */
  readonly history: readonly Progress[];
}

/** How often a fit by gradient steps is validated, unless `checkEvery` is given. */
export const CHECKS_PER_FIT = 20;
