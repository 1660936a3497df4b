import { readTable, type Table } from '@oade/auto';
import { range } from '@oade/core/internal';
import { concatTables } from '@oade/tables';
import type { Edit, RowView, Source, TableInfo } from '../types.js';

const MEASURED_ROWS = 200;

export const textRows = (table: Table, rows: readonly number[]): RowView[] =>
  rows.map((row) => table.columns.map((_, column) => ({ text: table.cell(row, column) })));

export function describeTable(table: Table, name: string): TableInfo {
  const { columns, rowCount, source } = table;
  const top = range(Math.min(rowCount, MEASURED_ROWS));
  const lengths = columns.map((_, column) => Math.max(0, ...top.map((row) => table.cell(row, column).length)));
  return {
    name,
    format: source.format === 'objects' || source.format === 'sqlite' ? 'csv' : source.format,
    rowCount,
    columns,
    lengths,
  };
}

/** A user's table, with the edits made to it. */
export class EditedTable {
  table: Table;

  constructor(
    readonly original: Table,
    readonly name: string,
  ) {
    this.table = original;
  }

  static async read({ file, options, edits }: Source): Promise<EditedTable> {
    const edited = new EditedTable(await readTable(file, options), file.name);
    for (const edit of edits) edited.edit(edit);
    return edited;
  }

  isEdited(row: number, column: number): boolean {
    return this.table.cell(row, column) !== this.original.cell(row, column);
  }

  edit({ row, column, text }: Edit): void {
    const { table } = this;
    const name = table.columns[column];
    const changed = table
      .slice(row, row + 1)
      .select(table.columns.filter((other) => other !== name))
      .withColumn(name, [this.#typed(column, text)])
      .select(table.columns);
    this.table = concatTables([table.slice(0, row), changed, table.slice(row + 1)]);
  }

  /** In a format that has types, an edited cell takes the type of its column's first cells. */
  #typed(column: number, text: string): string | number | boolean | null {
    const { original } = this;
    if (text === '') return null;
    if (original.source.format === 'csv') return text;
    const name = original.columns[column];
    const top = original.slice(0, MEASURED_ROWS).select([name]).toObjects();
    const holds = (type: string): boolean => top.some((row) => typeof row[name] === type);
    if (holds('number') && Number.isFinite(Number(text))) return Number(text);
    return holds('boolean') && (text === 'true' || text === 'false') ? text === 'true' : text;
  }
}
