import { parseDate } from '../../notation/date-parser.js';
import { referenceOf } from '../../read/xlsx/references.js';
import { serialOf } from '../../read/xlsx/serials.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import { escapeXml } from '../../read/xlsx/xml.js';
import type { Cell } from '../../table/cells.js';
import { durationTicks } from '../../table/typed-cells.js';
import { valueOfCell } from '../../table/values.js';
import type { Styles } from './styles.js';
import { sheetText } from './text.js';

/** A cell to write into a sheet. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
  /** The style of the cell that stands there, if one does. */
  readonly ownStyle?: number;
  /** The style that most cells of its column have. */
  readonly usualStyle: number;
  readonly tinted: boolean;
}

// Built-in formats.
const [GENERAL, DATE, DATE_AND_TIME, TEXT] = [0, 14, 22, 49];

/** Spells cells as a sheet's XML. */
export class CellWriter {
  constructor(
    readonly book: Workbook,
    readonly styles: Styles,
    readonly prefix: string,
  ) {}

  write({ row, column, cell, ownStyle, usualStyle, tinted }: Entry): string {
    const { book, styles, prefix: x } = this;
    const base = ownStyle ?? usualStyle;
    // An empty cell often lacks its column's format, and one that held `n/a` may be formatted as text.
    const keepsFormat = ![GENERAL, TEXT].includes(styles.formatOf(base)) && book.kinds[base] === book.kinds[usualStyle];
    const formatted = keepsFormat ? base : usualStyle;
    const kind = book.kinds[formatted] ?? 'number';
    let format = styles.formatOf(formatted);
    let value = valueOfCell(cell);
    const date = cell.type === 'date' || kind === 'date' ? parseDate(cell.text) : undefined;
    const ticks = kind === 'number' ? undefined : durationTicks(cell.text, 9);
    if (ticks !== undefined) value = Number(ticks) / 864e11;
    else if (date && !date.timeOnly) {
      value = serialOf(date.seconds + 60 * date.offset, book.dateSystem);
      if (kind === 'number') format = Number.isInteger(value) ? DATE : DATE_AND_TIME;
    } else if (typeof value === 'number' && kind !== 'number') format = GENERAL;

    const reference = referenceOf(row, column);
    const start = `<${x}c r="${reference}" s="${styles.derive(base, format, tinted)}"`;
    if (value === null) return `${start}/>`;
    if (typeof value === 'boolean') return `${start} t="b"><${x}v>${Number(value)}</${x}v></${x}c>`;
    if (typeof value === 'number' && Number.isFinite(value)) return `${start}><${x}v>${value}</${x}v></${x}c>`;
    // Always a string, so never a formula.
    const text = escapeXml(sheetText(cell.text, () => `Cell ${reference}`));
    return `${start} t="inlineStr"><${x}is><${x}t xml:space="preserve">${text}</${x}t></${x}is></${x}c>`;
  }
}
