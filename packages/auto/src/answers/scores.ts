import { InputError } from '@oade/core';
import { queryInJobs } from '@oade/core/jobs';
import { encodeRows, residualLogProbs, type Table } from '@oade/tables';
import { checkNames, indicesOf } from '../conditions.js';
import type { Answer, Fitted, JobQueryOptions } from './answer.js';
import { straySurprise } from './oddness.js';

export interface LogProbOptions extends JobQueryOptions {
  /** Columns to condition on. */
  readonly given?: readonly string[];
}

export interface Scores extends Answer {
  /** Nats, for each row. */
  readonly values: Float64Array;
}

function givenIndices({ model, encoding }: Fitted, given: readonly string[] = []): number[] {
  if (!Array.isArray(given)) throw new InputError("Here, given is a list of column names, such as ['species'].");
  checkNames(encoding, given);
  return indicesOf(model.schema, given);
}

export async function logProbOfTable(fitted: Fitted, table: Table, options: LogProbOptions): Promise<Scores> {
  const given = givenIndices(fitted, options.given);
  const { rows, notes } = encodeRows(fitted.encoding, table);
  const scores = await queryInJobs('logProb', fitted.model, rows, { ...options, given }, options);
  const residuals = residualLogProbs(fitted.encoding, table, options.given);
  return { ...scores, values: scores.values.map((value, row) => value + residuals[row]), notes };
}

export async function outlierScoresOfTable(fitted: Fitted, table: Table, options: LogProbOptions): Promise<Scores> {
  const given = givenIndices(fitted, options.given);
  const { rows, notes, strays, wild } = encodeRows(fitted.encoding, table);
  const scores = await queryInJobs('outlierScores', fitted.model, rows, { ...options, given }, options);
  for (const row of strays.flatMap((ofColumn, column) =>
    given.includes(column) ? [] : [...ofColumn, ...wild[column]],
  )) {
    scores.values[row] += straySurprise(fitted);
  }
  return { ...scores, notes };
}
