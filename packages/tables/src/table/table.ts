import { InputError } from '@oade/core';
import { listOf, quote, range, startsOf } from '@oade/core/internal';
import type { Note } from '../messages.js';
import type { DecimalMark } from '../notation/number-parser.js';
import { Cells } from './cells.js';
import { outOfOrder } from './original.js';
import { type Column, freeName, HEAD_ROWS, type TableParts, type TableSource } from './parts.js';
import { cellOf, valueReader } from './values.js';

/** The inside of a table, for this package alone. */
export let partsOf: (table: Table) => TableParts;

/** Named columns of cells, each kept as it was typed. Immutable. Made by `readTable` or `toTable`. */
export class Table {
  readonly columns: readonly string[];
  readonly rowCount: number;
  /** What the reader assumed. */
  readonly notes: readonly Note[];
  readonly source: TableSource;
  /** How many rows of the source come before this chunk or slice. */
  readonly firstRow: number;
  readonly #parts: TableParts;

  static {
    partsOf = (table: Table): TableParts => table.#parts;
  }

  /** @internal */
  constructor(parts: TableParts) {
    this.#parts = parts;
    this.columns = Object.freeze(parts.columns.map((column) => column.name));
    this.rowCount = parts.columns[0]?.cells.length ?? parts.rowCount ?? 0;
    this.notes = parts.notes;
    this.source = parts.source;
    this.firstRow = parts.firstRow;
  }

  /** The text of a cell. Rows and columns count from 0. */
  cell(row: number, column: number | string): string {
    const found = this.#column(column);
    this.#checkRow(row);
    return found.cells.text(row);
  }

  /** One object for each row: numbers as numbers, blanks as null, and typed values with the type they came with. */
  toObjects(): Record<string, unknown>[] {
    const readers = this.#parts.columns.map((column) => valueReader(this.#parts, column, { dropUnits: true }));
    return Array.from({ length: this.rowCount }, (_, row) =>
      Object.fromEntries(readers.map((read, j) => [this.columns[j], read(row)])),
    );
  }

  /** The rows start … end − 1, counted as `Array.prototype.slice` counts them. */
  slice(start = 0, end: number = this.rowCount): Table {
    const clamp = (row: number): number =>
      row < 0 ? Math.max(0, this.rowCount + Math.trunc(row)) : Math.min(Math.trunc(row), this.rowCount);
    const from = clamp(start);
    const to = Math.max(from, clamp(end));
    const totalRows = this.#parts.totalRows?.filter((row) => row >= from && row < to).map((row) => row - from);
    return this.#withCells((cells) => cells.slice(from, to), {
      firstRow: this.firstRow + from,
      rowCount: to - from,
      totalRows,
    });
  }

  /** The rows at the given indices, which may repeat. */
  take(indices: ArrayLike<number>): Table {
    for (let i = 0; i < indices.length; i++) this.#checkRow(indices[i]);
    const totalRows = this.#parts.totalRows?.flatMap((row) => range(indices.length).filter((i) => indices[i] === row));
    return this.#withCells((cells) => cells.take(indices), {
      firstRow: 0,
      rowCount: indices.length,
      totalRows,
      original: outOfOrder(this.#parts.original),
    });
  }

  /** The named columns, in that order. */
  select(names: readonly string[]): Table {
    const columns = [...new Set(names)].map((name) => this.#column(name));
    return new Table({ ...this.#parts, columns, rowCount: this.rowCount });
  }

  /** The table with one more column at its end. A name that is taken becomes `name_2`. */
  withColumn(name: string, values: ArrayLike<number | string | boolean | null>): Table {
    if (this.columns.length > 0 && values.length !== this.rowCount) {
      throw new InputError(`Column ${quote(name)} has ${values.length} values for ${this.rowCount} rows.`);
    }
    const { decimal } = this.source;
    const cells = Cells.from(Array.from(values, (value) => cellOf(value, decimal)));
    return appendColumn(this, name, cells, decimal);
  }

  #column(column: number | string): Column {
    const found = this.#parts.columns[typeof column === 'number' ? column : this.columns.indexOf(column)];
    if (found) return found;
    throw new InputError(`There is no column ${quote(String(column))}. The columns are ${listOf(this.columns)}.`);
  }

  #withCells(
    change: (cells: Cells) => Cells,
    rows: Pick<TableParts, 'firstRow' | 'rowCount' | 'totalRows' | 'original'>,
  ): Table {
    const columns = this.#parts.columns.map((column) => ({ ...column, cells: change(column.cells) }));
    return new Table({ ...this.#parts, columns, ...rows });
  }

  #checkRow(row: number): void {
    if (Number.isInteger(row) && row >= 0 && row < this.rowCount) return;
    throw new InputError(`There is no row at index ${row}: the table has ${this.rowCount} rows.`);
  }
}

/** The table with these cells as one more column, under a name that is free. */
export function appendColumn(table: Table, name: string, cells: Cells, decimal: DecimalMark): Table {
  const parts = partsOf(table);
  const free = freeName(name, new Set(table.columns));
  const column = { name: free, heading: free, cells, head: cells.slice(0, HEAD_ROWS), decimal };
  // A new column is of no use without its name.
  return new Table({ ...parts, source: { ...table.source, header: true }, columns: [...parts.columns, column] });
}

/** The rows of tables that have the same columns, one table after another. */
export function concatTables(tables: readonly Table[]): Table {
  const [first] = tables;
  if (!first || tables.some(({ columns }) => JSON.stringify(columns) !== JSON.stringify(first.columns))) {
    throw new InputError('Only one or more tables with the same columns can be joined.');
  }
  const parts = partsOf(first);
  const mixed = first.columns.find(
    (_, j) => new Set(tables.flatMap((table) => partsOf(table).columns[j].decimal ?? [])).size > 1,
  );
  if (mixed !== undefined)
    throw new InputError(`Column ${quote(mixed)} has a decimal point in one table, and a comma in another.`);
  const columns = parts.columns.map((column, j) => ({
    ...column,
    cells: Cells.concat(tables.map((table) => partsOf(table).columns[j].cells)),
  }));
  const starts = startsOf(tables.map(({ rowCount }) => rowCount));
  const totalRows = tables.flatMap((table, k) => partsOf(table).totalRows?.map((row) => starts[k] + row) ?? []);
  const inOrder = tables.every((table, k) => {
    const { original } = partsOf(table);
    return original?.inOrder && original.file === parts.original?.file && table.firstRow === first.firstRow + starts[k];
  });
  return new Table({ ...parts, columns, totalRows, original: inOrder ? parts.original : outOfOrder(parts.original) });
}
