import { type Cell, CellsBuilder } from './cells.js';
import { partsOf, Table } from './table.js';

/** The table with some cells replaced: for each column that is named, by row. */
export function replaceCells(table: Table, changes: ReadonlyMap<string, ReadonlyMap<number, Cell>>): Table {
  const parts = partsOf(table);
  const columns = parts.columns.map((column) => {
    const changed = changes.get(column.name);
    if (!changed?.size) return column;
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
