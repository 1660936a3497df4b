import { SHEET } from '../../limits.js';
import { attributeOf, childrenOf, elementsOf, type XmlElement } from './xml.js';

/** A rectangle of cells. Rows and columns count from 1. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column;
}

function lettersOf(column: number): string {
  return column === 0 ? '' : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

export function referenceOf(row: number, column: number): string {
  return lettersOf(column) + row;
}

/** From `A1:C3` or `A1`. */
export function areaOf(reference: string): Area {
  const [from, to = from] = reference.replaceAll('$', '').split(':');
  const rowOf = (corner: string): number => Number(corner.replace(/^\D+/, ''));
  return { top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) };
}

export function mergedAreas(sheet: string): Area[] {
  const afterCells = sheet.slice(Math.max(0, sheet.lastIndexOf('sheetData')));
  return childrenOf(afterCells, 'mergeCells', 'mergeCell').map((merge) => areaOf(attributeOf(merge, 'ref') ?? ''));
}

/** An element that does not say where it is follows the one before it. */
function* numbered(
  elements: Iterable<XmlElement>,
  parse: (reference: string) => number,
  most: number,
): Iterable<[number, XmlElement]> {
  let number = 0;
  for (const element of elements) {
    const reference = attributeOf(element, 'r');
    number = reference === undefined ? number + 1 : parse(reference);
    if (!(number >= 1 && number <= most)) throw new Error('a cell lies outside the sheet');
    yield [number, element];
  }
}

export function rowsOf(sheetData: string): Iterable<[number, XmlElement]> {
  return numbered(elementsOf(sheetData, 'row'), Number, SHEET.rows);
}

export function cellsOf(row: XmlElement): Iterable<[number, XmlElement]> {
  return numbered(elementsOf(row.inner, 'c'), columnOf, SHEET.columns);
}
