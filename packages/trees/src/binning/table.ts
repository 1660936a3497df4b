import { type FitControl, type Rows, type Schema, takeRows } from '@oade/core';
import { type Histogram, splitRows } from '@oade/core/internal';
import { binColumns, binScores, codersOf, writeCodes } from './bins.js';
import { type Question, questionsOf } from './questions.js';

/** Binned rows, column by column. The training rows come first, and the validation rows after them. */
export interface CodedTable {
  readonly codes: Uint8Array;
  readonly rows: number;
  readonly trainingRows: number;
  /** For each column, its number of bins, and for a number the standard score of each. */
  readonly columns: readonly { readonly bins: number; readonly scores?: readonly number[] }[];
}

export interface BinnedTable {
  readonly histograms: readonly Histogram[];
  /** Column by column. */
  readonly questions: readonly Question[];
  readonly table: CodedTable;
  /** The rows that were set aside because no validation rows were given. */
  readonly heldOut: Int32Array;
}

export interface BinningOptions {
  /** About how many bins a number column gets. */
  readonly bins: number;
  /** The share of the rows set aside for validation when none are given. */
  readonly holdout: number;
}

/** Splits off validation rows, chooses bins on the rest unless they are `known`, and codes both. */
export function binTable(
  schema: Schema,
  rows: Rows,
  options: BinningOptions,
  control: FitControl,
  known?: readonly Histogram[],
): BinnedTable {
  const [{ training: kept, heldOut, valid }] = splitRows(rows, options.holdout, 1, control);
  const training = heldOut.length > 0 ? takeRows(rows, kept) : rows;
  const histograms = known ?? binColumns(schema, training, options.bins);
  const [coders, count] = [codersOf(schema, histograms), training.count + valid.count];
  const codes = new Uint8Array(count * rows.width);
  writeCodes(coders, training, codes, count);
  writeCodes(coders, valid, codes.subarray(training.count), count);
  const columns = histograms.map((histogram, j) => ({
    bins: histogram.counts.length,
    ...(schema.variables[j].type === 'number' && { scores: binScores(histogram) }),
  }));
  const table = { codes, rows: count, trainingRows: training.count, columns };
  return { histograms, questions: histograms.flatMap(questionsOf), table, heldOut };
}
