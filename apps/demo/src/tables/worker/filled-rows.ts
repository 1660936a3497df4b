import type { Table } from '@oade/auto';
import { clamp } from '@oade/core/internal';
import { type ColumnEncoding, encodeRows, schemaOf } from '@oade/tables';
import type { CellView, RowView } from '../types.js';
import type { Distributions } from './distributions.js';

/**
 * For each modelled column, by its name in the table, how sure each filled cell is: a category's probability, or the
 * share of a number's usual 90% interval that the rest of the row rules out.
 */
async function certainties(distributions: Distributions, table: Table, filled: Table): Promise<Map<string, number[]>> {
  const { encoding } = distributions;
  const { names } = encodeRows(encoding, table);
  // `impute` appends its columns in the model's order. Their names may have had to avoid the table's own.
  const added = filled.columns.slice(table.columns.length).values();
  const found = new Map<string, number[]>();
  for (const [j, { name, type }] of schemaOf(encoding).variables.entries()) {
    const own = names[j];
    if (own === undefined) continue;
    if (type === 'category') {
      const chance = added.next().value as string;
      found.set(
        own,
        filled
          .select([chance])
          .toObjects()
          .map((row) => Number(row[chance])),
      );
      continue;
    }
    const known = encoding.columns.find((column) => column.name === name) as ColumnEncoding;
    const columns = [added.next(), added.next()].map(({ value }) => ({ ...known, name: value as string }));
    const { values } = encodeRows({ ...encoding, columns }, filled).rows;
    const usual = await distributions.usualWidth(name);
    const sure = (row: number): number =>
      usual ? clamp(1 - (values[2 * row + 1] - values[2 * row]) / usual, 0, 1) : 1;
    found.set(
      own,
      Array.from({ length: table.rowCount }, (_, row) => sure(row)),
    );
  }
  return found;
}

/** The rows of a small table, with their blanks filled. */
export async function filledRows(distributions: Distributions, table: Table): Promise<RowView[]> {
  const { table: filled } = await distributions.model.impute(table, { intervals: true });
  const sure = await certainties(distributions, table, filled);
  return Array.from({ length: table.rowCount }, (_, row) =>
    table.columns.map((name, column): CellView => {
      const text = filled.cell(row, column);
      if (text === table.cell(row, column)) return { text };
      return { text, state: 'filled', certainty: sure.get(name)?.[row] ?? 1 };
    }),
  );
}
