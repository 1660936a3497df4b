import { checkLimit } from '../../limits.js';
import { parseDate } from '../../notation/date-parser.js';
import type { Cell } from '../../table/cells.js';
import { cellOf } from '../../table/values.js';
import { type Area, cellsOf, mergedAreas, rowsOf } from './references.js';
import { cellOfSerial, serialOf } from './serials.js';
import { partText, textOfRuns, unescapeText, type Workbook } from './workbook.js';
import { attributeOf, findElement, type XmlElement } from './xml.js';

/** The blank that stands for a formula whose result the file lacks. */
export const UNCOMPUTED: Cell = { text: '', type: 'null' };

export interface SheetRow {
  readonly number: number;
  /** By column, from 1. */
  readonly cells: (Cell | undefined)[];
}

export interface Sheet {
  /** Only those that show something. */
  readonly rows: readonly SheetRow[];
  readonly merges: readonly Area[];
}

function readCell(element: XmlElement, book: Workbook): Cell | undefined {
  const type = attributeOf(element, 't');
  if (type === 'inlineStr' && findElement(element.inner, 'is')) return cellOf(textOfRuns(element.inner));
  const value = findElement(element.inner, 'v')?.inner;
  if (value === undefined) return undefined;
  if (type === 'str') return cellOf(unescapeText(value));
  if (value === '') return undefined;
  if (type === 'e') return cellOf(null);
  if (type === 'b') return cellOf(value === '1' || value === 'true');
  if (type === 's') {
    if (book.strings[Number(value)] === undefined) throw new Error('a text is missing');
    return cellOf(book.strings[Number(value)]);
  }
  const date = type === 'd' ? parseDate(value) : undefined;
  if (date?.timeOnly) return cellOfSerial(date.seconds / 86_400, 'time', 1900);
  if (date) return cellOfSerial(serialOf(date.seconds + 60 * date.offset, 1900), 'date', 1900);
  if (Number.isNaN(Number(value))) return cellOf(unescapeText(value));
  const kind = book.kinds[Number(attributeOf(element, 's') ?? 0)] ?? 'number';
  return cellOfSerial(Number(value), kind, book.dateSystem);
}

export function readSheet(book: Workbook, path: string, name: string): Sheet {
  const xml = partText(book.parts, path);
  const rows: SheetRow[] = [];
  const zeros: [SheetRow['cells'], number][] = [];
  let hasResults = false;
  let width = 0;
  for (const [number, row] of rowsOf(findElement(xml, 'sheetData')?.inner ?? '')) {
    const cells: SheetRow['cells'] = [];
    for (const [column, element] of cellsOf(row)) {
      if (element.inner === '') continue;
      const cell = readCell(element, book);
      const isFormula = findElement(element.inner, 'f') !== undefined;
      if (isFormula && findElement(element.inner, 'v')?.inner === '0') zeros.push([cells, column]);
      else if (isFormula && cell) hasResults = true;
      if (isFormula || cell?.text) cells[column] = cell ?? UNCOMPUTED;
    }
    if (!cells.some((cell) => cell?.text)) continue;
    rows.push({ number, cells });
    width = Math.max(width, cells.length - 1);
    checkLimit('sheetCells', rows.length * width, name);
  }
  // Some libraries store 0 for every formula, and leave the computing to the spreadsheet.
  if (book.recalculates && !hasResults) for (const [cells, column] of zeros) cells[column] = UNCOMPUTED;
  return { rows: rows.sort((a, b) => a.number - b.number), merges: mergedAreas(xml) };
}
