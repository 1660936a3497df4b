import { imputeWithIntervals, predict, type QueryOptions } from '@oade/core';
import { columnOf } from '@oade/core/internal';
import { encodeRows, type Table } from '@oade/tables';
import { withValues } from '@oade/tables/internal';
import { type CellPrediction, describeCell } from '../prediction.js';
import type { Answer, Fitted, Row, TableAnswer } from './answer.js';
import type { ImputeOptions } from './impute.js';
import { withInterval } from './intervals.js';
import { tableOfRow, targetIndex } from './rows.js';

export type Prediction = CellPrediction & Answer;

export type PredictOptions = Omit<ImputeOptions, 'intervals' | 'draws'>;

export async function predictRow(fitted: Fitted, row: Row, target: string, query: QueryOptions): Promise<Prediction> {
  const { model, encoding } = fitted;
  const column = targetIndex(fitted, target);
  const { rows, notes } = encodeRows(encoding, tableOfRow(fitted, row), target);
  const { at, ...accuracy } = await predict(model, rows, { ...query, columns: [column] });
  return { ...describeCell(encoding, model.schema.variables[column], at(0, column)), notes, ...accuracy };
}

export async function predictTable(
  fitted: Fitted,
  table: Table,
  target: string,
  { round, ...query }: PredictOptions,
): Promise<TableAnswer> {
  const { model, encoding } = fitted;
  const column = targetIndex(fitted, target);
  const encoded = encodeRows(encoding, table, target);
  const found = await imputeWithIntervals(model, encoded.rows, { ...query, columns: [column] });
  const name = `${encoded.names[column] ?? target}_predicted`;
  const predicted = withValues(encoding, table, { name, column, values: columnOf(found.rows, column), round });
  const { approximate, effectiveSampleSizes } = found;
  return {
    table: withInterval(fitted, predicted, encoded, found, column),
    notes: encoded.notes,
    approximate,
    effectiveSampleSizes,
  };
}
