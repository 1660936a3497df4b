import { InputError } from '@oade/core';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { SHEET } from '../limits.js';
import { quote } from '../messages.js';
import type { Cells } from '../table/cells.js';
import { partsOf, type Table } from '../table/table.js';
import { valueReader } from '../table/values.js';

/** Always a string, so never a formula. */
function textCell(text: string, place: () => string): Cell {
  if (text.length > SHEET.characters) {
    throw new InputError(`${place()}: a cell of xlsx holds at most ${SHEET.characters} characters. Write CSV.`);
  }
  // XML cannot hold control codes, so the format spells them as _x000D_, and a text that looks so with _x005F_.
  const escaped = text.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return { type: String, value: escaped };
}

/** A sheet's dates have no zone and few digits, and Excel counts them wrongly before March 1900. */
function datesFit(cells: Cells): boolean {
  const fits = (text: string): boolean => /^[\d-]{10}(T[\d:]{8})?$/.test(text) && text >= '1900-03';
  return cells.texts().every((text, row) => cells.type(row) !== 'date' || fits(text));
}

export async function writeXlsx(table: Table): Promise<Uint8Array> {
  const parts = partsOf(table);
  if (table.rowCount >= SHEET.rows || table.columns.length > SHEET.columns) {
    throw new InputError(
      `A sheet of xlsx holds at most ${SHEET.rows} rows and ${SHEET.columns} columns. Write CSV or Parquet.`,
    );
  }
  const readers = parts.columns.map((column) => valueReader(parts, column, { dropUnits: false }));
  const asDates = parts.columns.map(({ cells }) => datesFit(cells));

  function cellAt(row: number, j: number): Cell {
    const value = readers[j](row);
    if (value === null) return null;
    if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) return value;
    const text = parts.columns[j].cells.text(row);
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
