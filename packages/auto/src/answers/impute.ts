import { type Completion, InputError, type Intervals } from '@oade/core';
import { range, within } from '@oade/core/internal';
import { queryInJobs } from '@oade/core/jobs';
import { encodeRows, fillBlanks, type Table } from '@oade/tables';
import { guessesIn } from '../context/guesses.js';
import { viewOf } from '../context/view.js';
import { warnOfGuesswork } from '../guesswork.js';
import { readingBlanks } from '../held-to-rules.js';
import type { Fitted, JobQueryOptions, TableAnswer } from './answer.js';
import { imputeDraws } from './draws.js';
import { type FillChoices, planFills } from './fill-choices.js';
import { askInChunks, joinTables } from './in-chunks.js';
import { withInterval } from './intervals.js';

export interface ImputeOptions extends JobQueryOptions, FillChoices {
  /** Whether a filled number is put on its column's grid. True by default. */
  readonly round?: boolean;
  /** Adds `COL_low` and `COL_high` for each number or date, and `COL_prob` for each category. */
  readonly intervals?: boolean;
  /** The probability within each interval. 0.9 by default. */
  readonly coverage?: number;
  /** Gives the table, then this many joint draws of its blanks, in the long format of R's mice. */
  readonly draws?: number;
}

async function imputeChunk(fitted: Fitted, table: Table, options: ImputeOptions): Promise<TableAnswer> {
  const { round, intervals, coverage, seed, particles } = options;
  const plan = planFills(fitted, options);
  const encoded = encodeRows(fitted.encoding, table);
  const view = viewOf(fitted, table, encoded);
  const { model } = readingBlanks(view.fitted, encoded, { always: options.only });
  const found = await guessesIn<Completion>(view, encoded.rows, (some, isWhole) => {
    const control = isWhole ? options : within(options, 0, 0);
    return intervals
      ? queryInJobs('imputeWithIntervals', model, some, { seed, particles, coverage }, control)
      : queryInJobs('impute', model, some, { seed, particles }, control);
  });
  const { rows, approximate, effectiveSampleSizes } = found;
  const sure = intervals ? (found as Intervals) : undefined;
  const guesses = plan.adjust(rows);
  let filled = fillBlanks(plan.encoding, table, guesses, { round });
  if (sure) {
    const ends = { ...sure, rows: guesses, low: plan.adjust(sure.low), high: plan.adjust(sure.high) };
    for (const [column, { name }] of fitted.model.schema.variables.entries()) {
      if (encoded.names[column] === undefined || !plan.isChosen(name)) continue;
      filled = withInterval({ ...fitted, encoding: plan.encoding }, filled, encoded, ends, column, round);
    }
  }
  const guessed = fitted.model.schema.variables.flatMap(({ name }, j) => {
    const own = encoded.names[j];
    if (own === undefined || !plan.isChosen(name) || !fitted.guesswork?.includes(name)) return [];
    return range(table.rowCount).some((row) => filled.cell(row, own) !== table.cell(row, own)) ? own : [];
  });
  const notes = [...encoded.notes, ...plan.notesOn(rows, encoded), ...warnOfGuesswork(guessed)];
  return { table: plan.marked(filled, table, encoded), notes, approximate, effectiveSampleSizes };
}

export async function imputeTable(fitted: Fitted, table: Table, options: ImputeOptions): Promise<TableAnswer> {
  const { intervals, draws } = options;
  if (draws === undefined)
    return joinTables(await askInChunks(fitted, table, options, (...chunk) => imputeChunk(fitted, ...chunk)));
  if (intervals) throw new InputError('Ask for intervals or for draws, not both.');
  return imputeDraws(fitted, table, draws, options);
}
