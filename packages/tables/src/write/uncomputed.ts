import { Cells } from '../table/cells.js';
import { partsOf, Table } from '../table/table.js';
import { cellOf } from '../table/values.js';

/** The table with a blank again wherever its workbook has a formula without a result, which is not ours to guess. */
export function withoutGuessedFormulas(table: Table): Table {
  const parts = partsOf(table);
  const { file, names = [], inOrder } = parts.original ?? {};
  if (file?.format !== 'xlsx' || !inOrder) return table;
  const columns = parts.columns.map((column) => {
    const { cells, name } = column;
    const formulas = file.place.uncomputed[names.indexOf(name)];
    if (!formulas?.size) return column;
    const kept = Array.from({ length: cells.length }, (_, row) =>
      formulas.has(parts.firstRow + row) && cells.type(row) !== 'null' ? cellOf(null) : cells.at(row),
    );
    return { ...column, cells: Cells.from(kept) };
  });
  return new Table({ ...parts, columns });
}
