import { InputError } from '@oade/core';
import { queryInJobs } from '@oade/core/jobs';
import { encodeRows, fillBlanks, type Table } from '@oade/tables';
import type { Fitted, JobQueryOptions, TableAnswer } from './answer.js';
import { imputeDraws } from './draws.js';
import { askInChunks, joinTables } from './in-chunks.js';
import { withInterval } from './intervals.js';

export interface ImputeOptions extends JobQueryOptions {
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
  const { model, encoding } = fitted;
  const encoded = encodeRows(encoding, table);
  const sure = intervals
    ? await queryInJobs('imputeWithIntervals', model, encoded.rows, { seed, particles, coverage }, options)
    : undefined;
  const { rows, approximate, effectiveSampleSizes } =
    sure ?? (await queryInJobs('impute', model, encoded.rows, { seed, particles }, options));
  let filled = fillBlanks(encoding, table, rows, { round });
  for (const [column, name] of encoded.names.entries()) {
    if (sure && name !== undefined) filled = withInterval(fitted, filled, encoded, sure, column, round);
  }
  return { table: filled, notes: encoded.notes, approximate, effectiveSampleSizes };
}

export async function imputeTable(fitted: Fitted, table: Table, options: ImputeOptions): Promise<TableAnswer> {
  const { intervals, draws } = options;
  if (draws === undefined)
    return joinTables(await askInChunks(table, options, (...chunk) => imputeChunk(fitted, ...chunk)));
  if (intervals) throw new InputError('Ask for intervals or for draws, not both.');
  return imputeDraws(fitted, table, draws, options);
}
