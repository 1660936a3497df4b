import { type Area, areaOf, cellsOf, mergedAreas, referenceOf, rowsOf } from '../../read/xlsx/references.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import {
  attributeOf,
  childrenOf,
  elementsOf,
  findElement,
  replaced,
  rewritten,
  type XmlElement,
} from '../../read/xlsx/xml.js';
import type { SheetPlace } from '../../table/original.js';
import { type Column, HEAD_ROWS } from '../../table/parts.js';
import { commonest } from '../../tally.js';
import { CellWriter } from './cell-writer.js';
import type { Styles } from './styles.js';

const ADDED_WIDTH = 18;

const styleOf = (cell: XmlElement): number => Number(attributeOf(cell, 's') ?? 0);

/** A formula or a picture, either of which may read as a blank. */
const holdsMore = (cell: XmlElement): boolean => Boolean(findElement(cell.inner, 'f') ?? attributeOf(cell, 'vm'));

/** For each of the table's columns, the style that most of its first values have. */
function usualStyles(sheetData: string, { rows, columns, firstColumn }: SheetPlace): number[] {
  const indices = new Map(rows.map((number, row) => [number, row]));
  const seen = columns.map((): number[] => []);
  for (const [number, element] of rowsOf(sheetData)) {
    const row = indices.get(number);
    if (row === undefined) continue;
    if (row >= HEAD_ROWS && seen.every((styles) => styles.length > 0)) break;
    for (const [column, cell] of cellsOf(element)) {
      const j = column - firstColumn;
      if (cell.inner !== '' && columns[j]?.isEmpty(row) === false) seen[j].push(styleOf(cell));
    }
  }
  return seen.map((styles) => commonest(styles) ?? 0);
}

/** Tells the cells that cannot take a value: those hidden by a merged cell, and those that an array formula fills. */
function coverOf(xml: string): (row: number, column: number) => boolean {
  const arrays = Array.from(elementsOf(xml, 'f')).filter((f) => /^(array|dataTable)$/.test(attributeOf(f, 't') ?? ''));
  const areas = [...mergedAreas(xml), ...arrays.map((f) => areaOf(attributeOf(f, 'ref') ?? ''))];
  const byColumn = new Map<number, Area[]>();
  return (row, column) => {
    const crossing = byColumn.get(column) ?? areas.filter(({ left, right }) => left <= column && column <= right);
    byColumn.set(column, crossing);
    return crossing.some(({ top, bottom, left }) => top <= row && row <= bottom && (top < row || left < column));
  };
}

/** For each of the table's columns, the rows whose cells `editSheet` leaves as they are. */
export function fixedCells(xml: string, { rows, columns, firstColumn }: SheetPlace): Set<number>[] {
  const isCovered = coverOf(xml);
  const indices = new Map(rows.map((number, row) => [number, row]));
  const fixed = columns.map(
    (_, j) => new Set(rows.flatMap((number, row) => (isCovered(number, firstColumn + j) ? row : []))),
  );
  for (const [number, element] of rowsOf((findElement(xml, 'sheetData') as XmlElement).inner)) {
    const row = indices.get(number);
    if (row === undefined) continue;
    for (const [column, cell] of cellsOf(element)) if (holdsMore(cell)) fixed[column - firstColumn]?.add(row);
  }
  return fixed;
}

/** The sheet with its stated size and its widths extended to the columns first … last. */
function widened(sheet: string, first: number, last: number): string {
  let xml = sheet;
  const dimension = findElement(xml, 'dimension');
  if (dimension) {
    const { top, left, bottom, right } = areaOf(attributeOf(dimension, 'ref') ?? 'A1');
    const ref = `${referenceOf(top, left)}:${referenceOf(bottom, Math.max(right, last))}`;
    xml = replaced(xml, dimension, rewritten(dimension, 'dimension', { ref }));
  }
  if (childrenOf(xml, 'cols', 'col').some((col) => Number(attributeOf(col, 'max')) >= first)) return xml;
  // In the default width, a date with a time shows as ####.
  const { prefix, start } = findElement(xml, 'sheetData') as XmlElement;
  const col = `<${prefix}col min="${first}" max="${last}" width="${ADDED_WIDTH}" customWidth="1"/>`;
  const cols = findElement(xml, 'cols') ?? { prefix, attributes: '', inner: '', start, end: start };
  return replaced(xml, cols, rewritten(cols, 'cols', {}, cols.inner + col));
}

/** A sheet's XML with the cells that differ from the original's replaced, and any further columns added to the right. */
export function editSheet(
  xml: string,
  book: Workbook,
  styles: Styles,
  place: SheetPlace,
  columns: readonly Column[],
): string {
  const data = findElement(xml, 'sheetData') as XmlElement;
  const writer = new CellWriter(book, styles, data.prefix);
  const usual = usualStyles(data.inner, place);
  const isCovered = coverOf(xml);
  const indices = new Map(place.rows.map((number, row) => [number, row]));
  const own = columns.slice(0, usual.length);
  const added = columns.slice(usual.length).map(({ name, heading, cells }, k) => {
    // Bounds and predictions of a column are shown as that column is.
    const of = /^(.*)_(?:low|high|predicted)(?:_\d+)?$/s.exec(name)?.[1];
    const usualStyle = usual[own.findIndex((column) => column.name === of)] ?? 0;
    return { heading, cells, column: place.freeColumn + k, usualStyle };
  });

  function editRow(number: number, element: XmlElement): string | undefined {
    const row = indices.get(number);
    const changed = row === undefined ? [] : [...own.keys()].filter((j) => !own[j].cells.sameAt(row, place.columns[j]));
    const grows = added.length > 0 && (row !== undefined || number === place.headerRow);
    if (changed.length === 0 && !grows) return undefined;
    const standing = new Map(cellsOf(element));
    const written = new Map<number, string>();
    for (const j of changed) {
      const column = place.firstColumn + j;
      const old = standing.get(column);
      if ((old && holdsMore(old)) || isCovered(number, column)) continue;
      const cell = own[j].cells.at(row as number);
      const ownStyle = old && styleOf(old);
      written.set(column, writer.write({ row: number, column, cell, ownStyle, usualStyle: usual[j], tinted: true }));
    }
    const lastName = standing.get(place.firstColumn + own.length - 1);
    for (const { heading, cells, column, usualStyle } of grows ? added : []) {
      const entry =
        row === undefined
          ? { cell: { text: heading, type: 'string' } as const, usualStyle: lastName ? styleOf(lastName) : 0 }
          : { cell: cells.at(row), usualStyle };
      written.set(column, writer.write({ ...entry, row: number, column, tinted: false }));
    }
    if (written.size === 0) return undefined;
    for (const [column, cell] of standing) {
      if (written.has(column)) continue;
      // A cell that does not say where it is would move when one is put before it.
      const unplaced = attributeOf(cell, 'r') === undefined;
      const text = element.inner.slice(cell.start, cell.end);
      written.set(column, unplaced ? rewritten(cell, 'c', { r: referenceOf(number, column) }) : text);
    }
    const cells = [...written].sort(([a], [b]) => a - b).map(([, text]) => text);
    const rest = element.inner.slice([...standing.values()].at(-1)?.end);
    return rewritten(element, 'row', { spans: undefined }, cells.join('') + rest);
  }

  const pieces: string[] = [];
  let copied = 0;
  for (const [number, element] of rowsOf(data.inner)) {
    const text = editRow(number, element);
    if (text === undefined) continue;
    pieces.push(data.inner.slice(copied, element.start), text);
    copied = element.end;
  }
  if (pieces.length === 0) return xml;
  const edited = replaced(xml, data, rewritten(data, 'sheetData', {}, pieces.join('') + data.inner.slice(copied)));
  return added.length > 0 ? widened(edited, place.freeColumn, place.freeColumn + added.length - 1) : edited;
}
