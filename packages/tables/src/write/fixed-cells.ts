import type { OriginalFile } from '../table/original.js';
import { partsOf, type Table } from '../table/table.js';
import { remembered } from '../tally.js';

const fixedIn = remembered(async (file: OriginalFile & { format: 'xlsx' }) =>
  (await import('./xlsx/write-xlsx.js')).fixedCellsOf(file.bytes, file.place),
);

/** Tells the cells that a workbook works out or merges. A value that was put there would not reach the file. */
export async function fixedCellsIn(table: Table): Promise<(row: number, column: string) => boolean> {
  const { original, firstRow } = partsOf(table);
  if (!original?.inOrder || original.file.format !== 'xlsx') return () => false;
  const fixed = await fixedIn(original.file);
  return (row, column) => fixed[original.names.indexOf(column)]?.has(firstRow + row) ?? false;
}
