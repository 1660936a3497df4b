import type { Accuracy, Model, QueryOptions } from '@oade/core';
import { concatenate } from '@oade/core/internal';
import type { QueryControl } from '@oade/core/jobs';
import type { Rulebook } from '@oade/structure';
import type { BlankModel, Context } from '@oade/structure/internal';
import type { Encoding, Note, Table } from '@oade/tables';
import type { ColumnHabits } from '../mending/habits.js';

/** A model, and the encoding that its numbers are in. */
export interface Learned {
  readonly model: Model;
  readonly encoding: Encoding;
  /** The family's own model, which has the columns of any context too. */
  readonly whole: Model;
  readonly context?: Context;
}

/** What answers questions. Its own model gives only rows that obey the rules. */
export interface Fitted extends Pick<Learned, 'model' | 'encoding'> {
  /** How many rows it was trained on. */
  readonly trainingRows: number;
  /** Without the rules. */
  readonly learned: Learned;
  readonly rulebook: Rulebook;
  /** Where ordinary blanks fell in training, by the learned model's codes. A file from before they were kept has none. */
  readonly blanks?: BlankModel;
  /** Likewise. They are then taken from rows that the model draws. */
  readonly habits?: ColumnHabits;
  /** As in the summary. */
  readonly guesswork?: readonly string[];
}

/** The options of a query that an executor can share out. */
export interface JobQueryOptions extends QueryOptions, QueryControl {}

/** What comes with every answer. */
export interface Answer extends Accuracy {
  /** Stray cells, unseen categories, missing columns and the like. */
  readonly notes: readonly Note[];
}

export interface TableAnswer extends Answer {
  readonly table: Table;
}

export type Row = Readonly<Record<string, unknown>>;

/** Keeps the draws of a pooled category's values apart from those of the model. */
export const POOL_STREAM = 1;

/** A probability or some nats, as a table shows them. */
export const shown = (value: number): number => Number(value.toFixed(4)) + 0;

export const joinValues = (parts: readonly Float64Array[]): Float64Array => concatenate(parts, Float64Array);

/** The accuracy of answers that are put end to end. */
export const joinAccuracy = (answers: readonly Accuracy[]): Accuracy => ({
  approximate: answers.some(({ approximate }) => approximate),
  effectiveSampleSizes: joinValues(answers.map(({ effectiveSampleSizes }) => effectiveSampleSizes)),
});

/** The accuracy of rows that needed no importance sampling. */
export const exact = (count: number): Accuracy => ({
  approximate: false,
  effectiveSampleSizes: new Float64Array(count).fill(Infinity),
});
