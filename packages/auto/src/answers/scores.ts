import { InputError } from '@oade/core';
import { rowOf, singlePrecision, within } from '@oade/core/internal';
import { queryInJobs } from '@oade/core/jobs';
import type { Rule } from '@oade/structure';
import { chancesOfBreaking, columnsOf } from '@oade/structure/internal';
import { encodeRows, residualLogProbs, type Table } from '@oade/tables';
import { checkNames, indicesOf } from '../conditions.js';
import { keysOf } from '../context/learn.js';
import { judge } from '../context/surprises.js';
import { viewOf } from '../context/view.js';
import { asLearned, scorerOf } from '../held-to-rules.js';
import type { Answer, Fitted, JobQueryOptions, TableAnswer } from './answer.js';
import { laterDates } from './later-dates.js';
import { breachSurprise, straySurprise } from './oddness.js';

export interface LogProbOptions extends JobQueryOptions {
  /** Columns to condition on. */
  readonly given?: readonly string[];
}

export interface Scores extends Answer {
  /** Nats, for each row. */
  readonly values: Float64Array;
}

/** A row that is odd beside its neighbours adds what its worst cell has above this surprise. */
const USUAL_WORST = 1;

function givenIndices({ model, encoding }: Fitted, given: readonly string[] = []): number[] {
  if (!Array.isArray(given)) throw new InputError("Here, given is a list of column names, such as ['species'].");
  checkNames(encoding, given);
  return indicesOf(model.schema, given);
}

export async function logProbOfTable(fitted: Fitted, table: Table, options: LogProbOptions): Promise<Scores> {
  // Where a row stands is taken as given. What is scored is what it holds there.
  const keys = Object.values(keysOf(fitted.learned.context));
  const given = [...givenIndices(fitted, options.given), ...indicesOf(fitted.model.schema, keys)];
  const encoded = encodeRows(fitted.encoding, table);
  const { rows, notes, names } = encoded;
  const view = viewOf(fitted, table, encoded);
  // A blank is not scored, even if its group settles it.
  for (let row = 0; view.surroundings && row < rows.count; row++) rowOf(view.rows, row).set(rowOf(rows, row));
  const query = { ...options, given: [...given, ...view.context] };
  const scores = await queryInJobs('logProb', scorerOf(view.fitted), view.rows, query, options);
  const residuals = residualLogProbs(fitted.encoding, table, [...(options.given ?? []), ...keys]);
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
  const encoded = encodeRows(fitted.encoding, table);
  const { rows, notes, strays, wild } = encoded;
  const view = viewOf(fitted, table, encoded);
  const split = view.surroundings ? 0.5 : 1;
  const later = laterDates(fitted, encoded);
  // A blank counts for nothing, and neither does the passing of time.
  const values = rows.values.map((value, at) => (later.places.has(at) ? Number.NaN : value));
  const { model, rows: plain } = asLearned(fitted, { ...rows, values });
  const scores = await queryInJobs('outlierScores', model, plain, { ...options, given }, within(options, 0, split));
  const beside = view.surroundings && (await judge(view, rows, within(options, split, 1))).surprises;
  for (let row = 0; row < rows.count; row++) {
    const ofCells = beside
      ? rowOf(beside, row).filter((surprise, column) => surprise > 0 && !given.includes(column))
      : [];
    scores.values[row] += Math.max(USUAL_WORST, ...ofCells) - USUAL_WORST;
    const counts = (rule: Rule): boolean => columnsOf(rule).some((name) => !options.given?.includes(name));
    scores.values[row] += breachSurprise(fitted, fitted.rulebook.broken(rowOf(rows, row)).filter(counts));
  }
  for (const row of strays.flatMap((ofColumn, column) =>
    given.includes(column) ? [] : [...ofColumn, ...wild[column]],
  )) {
    scores.values[row] += straySurprise(fitted);
  }
  return { ...scores, notes: [...notes, ...later.notes] };
}

export async function scoreTable(fitted: Fitted, table: Table, options: LogProbOptions): Promise<TableAnswer> {
  const { values, ...answer } = await logProbOfTable(fitted, table, within(options, 0, 0.5));
  const odd = await outlierScoresOfTable(fitted, table, within(options, 0.5, 1));
  const scored = table.withColumn('log_prob', singlePrecision(values));
  return { ...answer, notes: odd.notes, table: scored.withColumn('outlier_score', singlePrecision(odd.values)) };
}
