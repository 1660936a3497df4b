import { type Cell, CellsBuilder } from './cells.js';
import { partsOf, Table } from './table.js';

export interface CellChange {
  /** From 0. */
  readonly row: number;
  readonly column: string;
  readonly cell: Cell;
}

/** The table with some cells replaced. Of two changes to one cell, the later holds. */
export function replaceCells(table: Table, changes: Iterable<CellChange>): Table {
  const byColumn = new Map<string, Map<number, Cell>>();
  for (const { row, column, cell } of changes) {
    // It throws if there is no such cell.
    table.cell(row, column);
    byColumn.set(column, (byColumn.get(column) ?? new Map()).set(row, cell));
  }
  const parts = partsOf(table);
  const columns = parts.columns.map((column) => {
    const changed = byColumn.get(column.name);
    if (!changed) return column;
    const builder = new CellsBuilder(table.rowCount);
    for (let row = 0; row < table.rowCount; row++) {
      const cell = changed.get(row);
      if (cell) builder.pushCell(cell);
      else builder.pushFrom(column.cells, row);
    }
    return { ...column, cells: builder.build() };
  });
  return new Table({ ...parts, columns });
}
