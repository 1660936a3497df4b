import { strToU8, zipSync } from 'fflate';
import { checkSheetSize } from '../../limits.js';
import { openWorkbook, partText, relationsPath, type Workbook } from '../../read/xlsx/workbook.js';
import { findElement, replaced, rewritten, type XmlElement } from '../../read/xlsx/xml.js';
import type { SheetPlace } from '../../table/original.js';
import { type Column, hasEveryRow } from '../../table/parts.js';
import { partsOf, type Table } from '../../table/table.js';
import { editSheet, fixedCells } from './edit-sheet.js';
import { newWorkbook } from './new-workbook.js';
import { PLAIN_STYLES, Styles } from './styles.js';

const TYPES = '[Content_Types].xml';

/** The workbook's XML, asking for every formula to be computed on opening, since any may depend on a changed cell. */
function recalculating(xml: string): string {
  const settings = findElement(xml, 'calcPr');
  if (settings) return replaced(xml, settings, rewritten(settings, 'calcPr', { fullCalcOnLoad: 1 }));
  // The format fixes the order of elements.
  const before = ['definedNames', 'externalReferences', 'functionGroups', 'sheets'].map((name) =>
    findElement(xml, name),
  );
  const { prefix, end } = before.find(Boolean) as XmlElement;
  return replaced(xml, { start: end, end }, `<${prefix}calcPr fullCalcOnLoad="1"/>`);
}

/** The parts that must change for a workbook without styles to have some. */
function declaringStyles({ parts, path }: Workbook, stylesPath: string): Record<string, string> {
  const adding = (part: string, root: string, entry: string): Record<string, string> => {
    const xml = partText(parts, part);
    const list = findElement(xml, root) as XmlElement;
    return { [part]: replaced(xml, list, rewritten(list, root, {}, `${list.inner}<${list.prefix}${entry}/>`)) };
  };
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml';
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles';
  return {
    ...adding(TYPES, 'Types', `Override PartName="/${stylesPath}" ContentType="${type}"`),
    ...adding(
      relationsPath(path),
      'Relationships',
      `Relationship Id="styles" Type="${relation}" Target="/${stylesPath}"`,
    ),
  };
}

/** Undefined where no cell differs. */
function editedWorkbook(book: Workbook, place: SheetPlace, columns: readonly Column[]): Uint8Array | undefined {
  const { parts, stylesPath = 'xl/styles.xml' } = book;
  const styles = new Styles(book.stylesPath ? partText(parts, stylesPath) : PLAIN_STYLES);
  const before = partText(parts, place.path);
  const sheet = editSheet(before, book, styles, place, columns);
  if (sheet === before) return undefined;
  const changed = Object.entries({
    ...(book.stylesPath ? {} : declaringStyles(book, stylesPath)),
    [place.path]: sheet,
    [stylesPath]: styles.toXml(),
    [book.path]: recalculating(partText(parts, book.path)),
  });
  return zipSync({ ...parts, ...Object.fromEntries(changed.map(([path, xml]) => [path, strToU8(xml)])) });
}

export const fixedCellsOf = (bytes: Uint8Array, place: SheetPlace): Set<number>[] =>
  fixedCells(partText(openWorkbook(bytes, 'The workbook').parts, place.path), place);

/** The table's own workbook if it still has that workbook's rows and columns, and otherwise a new one. */
export async function writeXlsx(table: Table): Promise<Uint8Array> {
  const parts = partsOf(table);
  const { file, names = [] } = parts.original ?? {};
  const keepsColumns = names.every((name, j) => table.columns[j] === name);
  if (file?.format !== 'xlsx' || !keepsColumns || !hasEveryRow(parts, file.place.rows.length))
    return newWorkbook(table);
  checkSheetSize(0, file.place.freeColumn - 1 + table.columns.length - names.length);
  const book = openWorkbook(file.bytes, parts.settings.name ?? 'The workbook');
  // A spreadsheet will not open a template, or a workbook with macros, under the name .xlsx.
  if (!book.parts[TYPES] || /(template|macroEnabled)\.main\+xml/.test(partText(book.parts, TYPES)))
    return newWorkbook(table);
  return editedWorkbook(book, file.place, parts.columns) ?? file.bytes.slice();
}
