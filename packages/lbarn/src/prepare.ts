import { type FitControl, type Rows, type Schema, takeRows } from '@oade/core';
import { type Histogram, holdOut } from '@oade/core/internal';
import { binColumns, binScores, codersOf, writeCodes } from './bins.js';
import type { LbarnOptions } from './options.js';
import type { CodedTable } from './workspace.js';

export interface Prepared {
  readonly histograms: readonly Histogram[];
  readonly table: CodedTable;
  /** The rows that were set aside because no validation rows were given. */
  readonly heldOut: Int32Array;
}

/** Splits off validation rows, chooses bins on the rest, and codes both. */
export function prepare(schema: Schema, rows: Rows, options: LbarnOptions, control: FitControl): Prepared {
  const size = control.valid ? 0 : Math.floor(options.holdout * rows.count);
  const [{ training: kept, heldOut }] = holdOut(rows.count, size, 1, control.seed ?? 0).folds;
  const training = heldOut.length > 0 ? takeRows(rows, kept) : rows;
  const valid = control.valid ?? takeRows(rows, heldOut);
  const histograms = binColumns(schema, training, options.bins);
  const [coders, count] = [codersOf(schema, histograms), training.count + valid.count];
  const codes = new Uint8Array(count * rows.width);
  writeCodes(coders, training, codes, count);
  writeCodes(coders, valid, codes.subarray(training.count), count);
  const columns = histograms.map((histogram, j) => ({
    bins: histogram.counts.length,
    ...(schema.variables[j].type === 'number' && { scores: binScores(histogram) }),
  }));
  return { histograms, heldOut, table: { codes, rows: count, trainingRows: training.count, columns } };
}
