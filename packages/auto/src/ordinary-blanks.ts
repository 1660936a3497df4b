import { InputError, type Random, type Rows } from '@oade/core';
import { type BlankModel, drawBlanks, fitBlanks } from '@oade/structure/internal';
import { type EncodedTable, encodeRows, type Table } from '@oade/tables';
import type { Fitted } from './answers/answer.js';
import { asLearned } from './held-to-rules.js';

/** Where a table's blanks fall, but for those that do not apply. `encoded` is the table as the family saw it. */
export function learnBlanks({ learned, encoding, rulebook }: Fitted, table: Table, encoded: EncodedTable): BlankModel {
  const hasRule = rulebook.structure.rules.some(({ kind }) => kind === 'blank');
  const inapplicable = hasRule ? rulebook.inapplicable(encodeRows(encoding, table).rows) : [];
  const others = encoded.strays.map(
    (strays, j) => new Set([...strays, ...encoded.skipped[j], ...(inapplicable[j] ?? [])]),
  );
  return fitBlanks(
    learned.model.schema,
    encoded.rows,
    (row, column) => others[column].size === 0 || !others[column].has(row),
  );
}

/** New rows with blanks like those of training, except in the columns to `keep`. */
export function withBlanks(
  fitted: Fitted,
  rows: Rows,
  randomOf: (row: number) => Random,
  keep: readonly number[],
): Rows {
  if (!fitted.blanks) throw new InputError('This model file does not say where blanks fall. Fit the table again.');
  const plain = asLearned(fitted, rows);
  const { values } = drawBlanks(fitted.blanks, plain.model.schema, plain.rows, randomOf, keep);
  return { ...rows, values: rows.values.map((value, at) => (Number.isNaN(values[at]) ? Number.NaN : value)) };
}
