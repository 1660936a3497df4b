import type { StopReason } from '@oade/core';
import { realNumber, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';

/** Mean log-probabilities, in nats a row, of rows that were not trained on. Higher is better. */
export interface HeldOut {
  readonly rows: number;
  readonly logLikelihood: number;
  /** That of a model which takes the columns to be independent, on the same rows. */
  readonly baseline: number;
  /** Whether some rows had to be scored by importance sampling. */
  readonly approximate: boolean;
  /** Set when `logLikelihood` is an estimate of a lower bound, as for SFARM on images. */
  readonly bound?: boolean;
}

/** What a model is, and how its fit went. It is saved with the model. */
export interface Summary {
  readonly family: string;
  /** For `auto`: the families that it kept, each with its weight on average over the columns. */
  readonly shares?: Readonly<Record<string, number>>;
  /** The columns that say which rows are neighbours, if any do. */
  readonly orderBy?: string;
  readonly groupBy?: string;
  /** The size of the training table. */
  readonly rows: number;
  readonly columns: number;
  /** How many of its rows are the same as an earlier one. A file from before they were counted does not say. */
  readonly repeatedRows?: number;
  /** How many of the columns are numbers, dates or categories. */
  readonly modelledColumns: number;
  /** The columns whose fills, in rows that were not trained on, were no better than their average or commonest value. */
  readonly guesswork?: readonly string[];
  readonly seed: number;
  readonly steps: number;
  readonly stopped: StopReason;
  /** Absent when it was not asked for, or no rows were held out. */
  readonly heldOut?: HeldOut;
}

const COUNT = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export const SUMMARY: v.GenericSchema<Summary> = v.object({
  family: v.string(),
  shares: v.optional(v.record(v.string(), realNumber(0, 1))),
  orderBy: v.optional(v.string()),
  groupBy: v.optional(v.string()),
  rows: COUNT,
  columns: COUNT,
  repeatedRows: v.optional(COUNT),
  modelledColumns: COUNT,
  guesswork: v.optional(v.array(v.string())),
  seed: realNumber(),
  steps: COUNT,
  stopped: v.picklist(['finished', 'patience', 'time', 'aborted']),
  heldOut: v.optional(
    v.object({
      rows: COUNT,
      logLikelihood: realNumber(),
      baseline: realNumber(),
      approximate: v.boolean(),
      bound: v.optional(v.boolean()),
    }),
  ),
});
