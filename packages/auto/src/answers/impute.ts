import { InputError } from '@oade/core';
import { queryInJobs } from '@oade/core/jobs';
import { encodeRows, fillBlanks, type Table } from '@oade/tables';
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
  const { model } = readingBlanks(fitted, encoded, { always: options.only });
  const sure = intervals
    ? await queryInJobs('imputeWithIntervals', model, encoded.rows, { seed, particles, coverage }, options)
    : undefined;
  const { rows, approximate, effectiveSampleSizes } =
    sure ?? (await queryInJobs('impute', model, encoded.rows, { seed, particles }, options));
  const guesses = plan.adjust(rows);
  let filled = fillBlanks(plan.encoding, table, guesses, { round });
  if (sure) {
    const ends = { ...sure, rows: guesses, low: plan.adjust(sure.low), high: plan.adjust(sure.high) };
    for (const [column, { name }] of model.schema.variables.entries()) {
      if (encoded.names[column] === undefined || !plan.isChosen(name)) continue;
      filled = withInterval({ ...fitted, encoding: plan.encoding }, filled, encoded, ends, column, round);
    }
  }
  const notes = [...encoded.notes, ...plan.notesOn(rows, encoded)];
  return { table: plan.marked(filled, table, encoded), notes, approximate, effectiveSampleSizes };
}

export async function imputeTable(fitted: Fitted, table: Table, options: ImputeOptions): Promise<TableAnswer> {
  const { intervals, draws } = options;
  if (draws === undefined)
    return joinTables(await askInChunks(table, options, (...chunk) => imputeChunk(fitted, ...chunk)));
  if (intervals) throw new InputError('Ask for intervals or for draws, not both.');
  return imputeDraws(fitted, table, draws, options);
}
