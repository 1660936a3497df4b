import { readTable, type Table } from '@oade/auto';
import { range } from '@oade/core/internal';
import { type Format, replaceCells } from '@oade/tables';
import type { Edit, RowView, Source, TableInfo } from '../types.js';

const MEASURED_ROWS = 200;

export const textRows = (table: Table, rows: readonly number[]): RowView[] =>
  rows.map((row) => table.columns.map((_, column) => ({ text: table.cell(row, column) })));

function formatOf({ source: { format, separator } }: Table): Format {
  if (format === 'objects' || format === 'sqlite') return 'csv';
  return format === 'csv' && separator === '\t' ? 'tsv' : format;
}

export function describeTable(table: Table, name: string): TableInfo {
  const { columns, rowCount } = table;
  const top = range(Math.min(rowCount, MEASURED_ROWS));
  const lengths = columns.map((_, column) => Math.max(0, ...top.map((row) => table.cell(row, column).length)));
  return { name, format: formatOf(table), rowCount, columns, lengths };
}

/** A user's table, with the edits made to it. */
export class EditedTable {
  table: Table;
  readonly #edits = new Map<string, Edit>();

  constructor(
    readonly original: Table,
    readonly name: string,
  ) {
    this.table = original;
  }

  static async read({ file, options, edits }: Source): Promise<EditedTable> {
    const edited = new EditedTable(await readTable(file, options), file.name);
    edited.edit(edits);
    return edited;
  }

  isEdited(row: number, column: number): boolean {
    return this.table.cell(row, column) !== this.original.cell(row, column);
  }

  edit(edits: readonly Edit[]): void {
    for (const edit of edits) this.#edits.set(`${edit.row} ${edit.column}`, edit);
    const { original } = this;
    const changes = [...this.#edits.values()].flatMap(({ row, column, cell }) =>
      cell ? { row, column: original.columns[column], cell } : [],
    );
    this.table = replaceCells(original, changes);
  }
}
