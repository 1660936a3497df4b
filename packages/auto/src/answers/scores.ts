import { InputError } from '@oade/core';
import { rowOf } from '@oade/core/internal';
import { queryInJobs } from '@oade/core/jobs';
import type { Rule } from '@oade/structure';
import { chancesOfBreaking, columnsOf } from '@oade/structure/internal';
import { encodeRows, residualLogProbs, type Table } from '@oade/tables';
import { checkNames, indicesOf } from '../conditions.js';
import { asLearned, scorerOf } from '../held-to-rules.js';
import type { Answer, Fitted, JobQueryOptions } from './answer.js';
import { breachSurprise, straySurprise } from './oddness.js';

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
  const { rows, notes, names } = encodeRows(fitted.encoding, table);
  const scores = await queryInJobs('logProb', scorerOf(fitted), rows, { ...options, given }, options);
  const residuals = residualLogProbs(fitted.encoding, table, options.given);
  // A blank that does not apply is an outcome, beside the values that would break its rule.
  const chances = chancesOfBreaking(fitted.rulebook);
  for (const [column, inapplicable] of fitted.rulebook.inapplicable(rows).entries()) {
    if (names[column] === undefined || given.includes(column)) continue;
    for (const row of inapplicable) residuals[row] += Math.log1p(-chances[column]);
  }
  return { ...scores, values: scores.values.map((value, row) => value + residuals[row]), notes };
}

export async function outlierScoresOfTable(fitted: Fitted, table: Table, options: LogProbOptions): Promise<Scores> {
  const given = givenIndices(fitted, options.given);
  const { rows, notes, strays, wild } = encodeRows(fitted.encoding, table);
  const { model, rows: plain } = asLearned(fitted, rows);
  const scores = await queryInJobs('outlierScores', model, plain, { ...options, given }, options);
  for (let row = 0; row < rows.count; row++) {
    const counts = (rule: Rule): boolean => columnsOf(rule).some((name) => !options.given?.includes(name));
    scores.values[row] += breachSurprise(fitted, fitted.rulebook.broken(rowOf(rows, row)).filter(counts));
  }
  for (const row of strays.flatMap((ofColumn, column) =>
    given.includes(column) ? [] : [...ofColumn, ...wild[column]],
  )) {
    scores.values[row] += straySurprise(fitted);
  }
  return { ...scores, notes };
}
