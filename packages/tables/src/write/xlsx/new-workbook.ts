import { quote } from '@oade/core/internal';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Cells } from '../../table/cells.js';
import { partsOf, type Table } from '../../table/table.js';
import { valueReader } from '../../table/values.js';
import { sheetText } from './text.js';

/** Always a string, so never a formula. */
function textCell(text: string, place: () => string): Cell {
  return { type: String, value: sheetText(text, place) };
}

/** A decimal of Parquet or Arrow can have more digits than any double. */
function digitsFit(text: string): boolean {
  return text.length <= 17 || text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length <= 17;
}

/** A sheet's dates have no zone and few digits, and Excel counts them wrongly before March 1900. */
function datesFit(cells: Cells): boolean {
  const fits = (text: string): boolean => /^[\d-]{10}(T[\d:]{8})?$/.test(text) && text >= '1900-03';
  return cells.texts().every((text, row) => cells.type(row) !== 'date' || fits(text));
}

export async function newWorkbook(table: Table): Promise<Uint8Array> {
  const parts = partsOf(table);
  const readers = parts.columns.map((column) => valueReader(parts, column, { dropUnits: false }));
  const asDates = parts.columns.map(({ cells }) => datesFit(cells));

  function cellAt(row: number, j: number): Cell {
    const value = readers[j](row);
    if (value === null) return null;
    if (typeof value === 'boolean') return value;
    const { cells } = parts.columns[j];
    const text = cells.text(row);
    if (typeof value === 'number' && Number.isFinite(value) && (cells.type(row) === 'text' || digitsFit(text)))
      return value;
    if (value instanceof Date && asDates[j]) {
      return { type: Date, value, format: text.length > 10 ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
    }
    return textCell(text, () => `Row ${row + 1}, column ${quote(table.columns[j])}`);
  }

  const header = parts.source.header ? [parts.columns.map(({ heading }) => textCell(heading, () => 'The header'))] : [];
  const body = Array.from({ length: table.rowCount }, (_, row) => readers.map((_, j) => cellAt(row, j)));
  const blob = await writeXlsxFile([...header, ...body], { sheet: parts.source.sheet ?? 'Sheet1' }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
