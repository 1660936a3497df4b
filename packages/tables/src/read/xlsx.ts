import { InputError } from '@oade/core';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile, { type Sheet } from 'read-excel-file/universal';
import { checkLimit, SHEET } from '../limits.js';
import { listOf, note, quote } from '../messages.js';
import type { Block } from '../table/blocks.js';
import type { Cell } from '../table/cells.js';
import { plainSource } from '../table/parts.js';
import { cellOf } from '../table/values.js';
import { countOf } from '../tally.js';
import { gridBlock } from './grid.js';
import type { CheckedOptions } from './options.js';

/** The library makes a cell for every place up to the furthest one, so that must be known first. */
function checkExtent(xml: string, name: string): void {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [tag, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)([^"'<>]*)["'][^<>]*>/g,
  )) {
    lastRow = Math.max(lastRow, Number(digits));
    const column = Array.from(letters).reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0);
    if (!(lastRow <= SHEET.rows) || column > SHEET.columns) throw new Error('a cell lies outside the sheet');
    if (letters && !tag.endsWith('/>')) [rows, columns] = [lastRow, Math.max(columns, column)];
  }
  checkLimit('sheetCells', rows * columns, name);
}

function checkArchive(bytes: Uint8Array, name: string): void {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter(entry): boolean {
      size += entry.originalSize;
      checkLimit('documentBytes', size, name);
      return entry.name.endsWith('.xml');
    },
  });
  if (!Object.keys(parts).some((path) => path.startsWith('xl/'))) {
    throw new InputError(`${name}: this zip file is not an xlsx workbook. Unzip it, or save the table as xlsx or CSV.`);
  }
  for (const [path, part] of Object.entries(parts)) if (path.includes('sheet')) checkExtent(strFromU8(part), name);
}

/** A sheet's dates have no zone. A time alone is a time on its day 0, in 1899. */
function dateCell(date: Date, withTime: boolean): Cell {
  // The library rounds down, and so turns 10:00:00 into 09:59:59.999.
  const time = date.getTime() + ((date.getTime() + 1) % 1000 === 0 ? 1 : 0);
  const text = new Date(time).toISOString().replace(/(\.000)?Z$/, '');
  return text.startsWith('1899-12-3')
    ? cellOf(text.slice(11))
    : { text: withTime ? text : text.slice(0, 10), type: 'date' };
}

function chooseSheet(sheets: readonly Sheet[], { name, sheet }: CheckedOptions): Sheet {
  if (sheet === undefined) {
    // A cover sheet has a few lines of text, and no two rows of two cells.
    const isTable = ({ data }: Sheet): boolean => countOf(data, (row) => countOf(row, (cell) => cell !== null) > 1) > 1;
    return (
      sheets.find(isTable) ??
      sheets.reduce((longest, each) => (each.data.length > longest.data.length ? each : longest))
    );
  }
  const found = sheets.find((each) => each.sheet === sheet) ?? sheets[Number(sheet) - 1];
  if (found) return found;
  throw new InputError(
    `${name}: there is no sheet ${quote(String(sheet))}. The sheets are ${listOf(sheets.map((each) => each.sheet))}.`,
  );
}

export async function* readXlsx(bytes: Uint8Array, options: CheckedOptions): AsyncIterable<Block> {
  checkArchive(bytes, options.name);
  const sheets = await readXlsxFile(bytes.buffer as ArrayBuffer, { trim: false });
  const { sheet, data } = chooseSheet(sheets, options);
  const timed = data[0]?.map((_, j) =>
    data.some(({ [j]: value }) => value instanceof Date && value.getTime() % 864e5 !== 0),
  );
  const rows = data.map((row) =>
    row.map((value, j) => (value instanceof Date ? dateCell(value, timed[j]) : cellOf(value))),
  );
  const block = gridBlock(rows, { ...plainSource('xlsx'), sheet }, options);
  const others = sheets.filter((each) => each.sheet !== sheet && each.data.length > 0).map((each) => each.sheet);
  const chosen = options.sheet === undefined && others.length > 0;
  yield {
    ...block,
    notes: [
      ...(chosen ? [note(`The sheet ${quote(sheet)} is read, and not ${listOf(others)}.`, '--sheet')] : []),
      ...block.notes,
    ],
  };
}
