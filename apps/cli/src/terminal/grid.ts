import stringWidth from 'string-width';
import { harmless } from './text.js';

const GAP = '  ';
const ELLIPSIS = '…';
const MAX_CELL_WIDTH = 40;
const MIN_HEADING_WIDTH = 10;
const ROWS_TO_MEASURE = 1000;
const HAS_LETTER = /\p{L}{2}|^\p{L}/u;

/** A column that is shown, by its index, or the ellipsis that stands for those that are not. */
interface Slot {
  readonly index?: number;
  readonly width: number;
  readonly alignRight: boolean;
}

interface GridOptions {
  /** Without it, nothing is cut or hidden. */
  readonly width?: number;
  readonly toRight?: (column: number, cells: readonly string[]) => boolean;
}

function mostlyNumbers(_: number, cells: readonly string[]): boolean {
  const numbers = cells.filter((cell) => /\d/.test(cell) && !HAS_LETTER.test(cell));
  return 2 * numbers.length > cells.filter((cell) => cell !== '').length;
}

function shorten(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  const chars = Array.from(text.slice(0, 4 * width));
  while (stringWidth(chars.join('')) >= width) chars.pop();
  return chars.join('') + ELLIPSIS;
}

const totalWidth = (slots: readonly Slot[]): number =>
  slots.reduce((total, { width }) => total + width + GAP.length, -GAP.length);

/** As many columns as fit, taken from the two ends by turns: names are at the start, and results at the end. */
function fitSlots(slots: readonly Slot[], width: number): Slot[] {
  if (slots.length <= 2 || totalWidth(slots) <= width) return [...slots];
  const ends = (count: number): Slot[] => [
    ...slots.slice(0, Math.ceil(count / 2)),
    { width: 1, alignRight: false },
    ...slots.slice(slots.length - Math.floor(count / 2)),
  ];
  let count = 2;
  while (totalWidth(ends(count + 1)) <= width) count++;
  return ends(count);
}

/** Lays rows of text out in columns, with numbers to the right. */
export class Grid {
  /** How many columns did not fit. */
  readonly hidden: number;
  /** The line of headings. */
  readonly header: string;
  readonly #slots: readonly Slot[];
  readonly #maxCellWidth: number;

  /** Takes its widths from the header and the first rows. */
  constructor(header: readonly string[], rows: readonly (readonly string[])[], options: GridOptions = {}) {
    const { width = Infinity, toRight = mostlyNumbers } = options;
    this.#maxCellWidth = width === Infinity ? width : MAX_CELL_WIDTH;
    const widthOf = (cell: string): number => stringWidth(this.#shown(cell));
    const measured = header.map((heading, index) => {
      const cells = rows.slice(0, ROWS_TO_MEASURE).map((row) => row[index] ?? '');
      return {
        heading: widthOf(heading),
        cells: Math.max(1, ...cells.map(widthOf)),
        alignRight: toRight(index, cells),
      };
    });
    const slotsFor = (headingWidth: number): Slot[] =>
      measured.map(({ heading, cells, alignRight }, index) => ({
        index,
        width: Math.max(cells, Math.min(heading, headingWidth)),
        alignRight,
      }));
    // Long headings give way before columns do.
    let headingWidth = this.#maxCellWidth;
    while (headingWidth > MIN_HEADING_WIDTH && totalWidth(slotsFor(headingWidth)) > width) headingWidth--;
    this.#slots = fitSlots(slotsFor(headingWidth), width);
    this.hidden = header.length - this.#slots.filter(({ index }) => index !== undefined).length;
    const widths = new Map(this.#slots.map((slot) => [slot.index, slot.width]));
    this.header = this.line(header.map((heading, j) => shorten(harmless(heading), widths.get(j) ?? Infinity)));
  }

  /** One line. `style` may wrap a cell in terminal codes. */
  line(row: readonly string[], style: (text: string, column: number) => string = (text) => text): string {
    const cells = this.#slots.map(({ index, width, alignRight }) => {
      if (index === undefined) return ELLIPSIS;
      const text = this.#shown(row[index] ?? '');
      const padding = ' '.repeat(Math.max(0, width - stringWidth(text)));
      return alignRight ? padding + style(text, index) : style(text, index) + padding;
    });
    return cells.join(GAP).trimEnd();
  }

  #shown(cell: string): string {
    return shorten(harmless(cell), this.#maxCellWidth);
  }
}
