import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { checkLimit } from '../../limits.js';
import { type Note, note, plural } from '../../messages.js';
import { type Cell, Cells } from '../../table/cells.js';
import type { SheetPlace } from '../../table/original.js';
import { countOf, sum } from '../../tally.js';
import { findLayout, LAYOUT_ROWS, type Layout } from '../layout.js';
import type { CheckedOptions } from '../options.js';
import { type Area, referenceOf } from './references.js';
import { type Sheet, type SheetRow, UNCOMPUTED } from './sheet.js';
import { findStackedHeader } from './stacked-header.js';

const NULL: Cell = { text: '', type: 'null' };

const firstUsed = ({ cells }: SheetRow): number => cells.findIndex((cell) => cell?.text);
const lastUsed = ({ cells }: SheetRow): number => cells.findLastIndex((cell) => cell?.text);

/** The index of the first row that has this number or a later one. */
function indexFrom(rows: readonly SheetRow[], number: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].number < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Without the remarks under a table: after an empty row, lines of one phrase, or of one cell outside its columns. */
function withoutFootnotes(rows: readonly SheetRow[]): readonly SheetRow[] {
  const isLone = (row: SheetRow): boolean => firstUsed(row) === lastUsed(row);
  const end = rows.findLastIndex((row) => !isLone(row)) + 1;
  if (end < 2) return rows;
  const right = rows.slice(0, end).reduce((most, row) => Math.max(most, lastUsed(row)), 0);
  const isRemark = (row: SheetRow): boolean =>
    firstUsed(row) > right || /^\*|\p{L}: |\S+ \S+ \S/u.test(row.cells[firstUsed(row)]?.text ?? '');
  const start = rows.findIndex((row, i) => i >= end && row.number > rows[i - 1].number + 1 && isRemark(row));
  return start < 0 ? rows : rows.slice(0, start);
}

function layoutOf(rows: readonly SheetRow[], merges: readonly Area[], left: number, options: CheckedOptions): Layout {
  const top = rows.slice(0, LAYOUT_ROWS);
  const length = Math.max(0, ...top.map((row) => lastUsed(row) + 1 - left));
  const texts = top.map(({ cells }) => Array.from({ length }, (_, j) => cells[left + j]?.text.trim() ?? ''));
  const within = merges
    .filter((area) => top[indexFrom(top, area.top)]?.number === area.top)
    .map((area) => ({
      top: indexFrom(top, area.top),
      bottom: indexFrom(top, area.bottom + 1) - 1,
      left: area.left - left,
      right: area.right - left,
    }));
  const numbers = top.map(({ number }) => number);
  const stacked = options.header === false ? undefined : findStackedHeader({ rows: texts, numbers, merges: within });
  if (!stacked) return findLayout(texts, options);
  const { first, last, names } = stacked;
  const layout = findLayout([...texts.slice(0, first), names, ...texts.slice(last + 1)], { ...options, header: true });
  const joined = note(`The names are joined from rows ${numbers[first]} to ${numbers[last]}.`, '--skip');
  return {
    ...layout,
    headerAt: last,
    start: layout.start + last - first,
    notes: [...layout.notes, joined],
  };
}

/** Gives every cell of a merged area its value, and says how many gained one. */
function spread(body: readonly SheetRow[], merges: readonly Area[], lastColumn: number, name: string): number {
  let count = 0;
  for (const { top, bottom, left, right } of merges) {
    const first = indexFrom(body, top);
    const value = body[first]?.number === top ? body[first].cells[left] : undefined;
    if (!value) continue;
    for (let i = first; body[i]?.number <= bottom; i++) {
      for (let column = left; column <= Math.min(right, lastColumn); column++, count++) body[i].cells[column] = value;
    }
    checkLimit('sheetCells', --count, name);
  }
  return count;
}

/** Dates lose their time where every one is at midnight. */
function columnOf(body: readonly SheetRow[], column: number): Cells {
  const cells = body.map((row) => row.cells[column] ?? NULL);
  if (cells.some(({ type, text }) => type === 'date' && !text.endsWith('T00:00:00'))) return Cells.from(cells);
  return Cells.from(cells.map((cell) => (cell.type === 'date' ? { ...cell, text: cell.text.slice(0, -9) } : cell)));
}

export interface SheetTable extends Pick<Layout, 'header' | 'headings' | 'notes'> {
  readonly place: Omit<SheetPlace, 'path'>;
}

/** The table in a sheet, where a title, a margin and footnotes may stand around it. */
export function findTable({ rows: all, merges }: Sheet, options: CheckedOptions): SheetTable {
  const { name, skip = 0 } = options;
  const below = all.slice(indexFrom(all, skip + 1));
  const rows = withoutFootnotes(below);
  const left = rows.reduce((least, row) => Math.min(least, firstUsed(row)), Number.POSITIVE_INFINITY);
  const layout = layoutOf(rows, merges, left, options);
  const body = rows.slice(layout.start);
  if (body.length === 0)
    throw new InputError(`${name}: the table has no rows. If its header is data, pass \`header: false\`.`);
  const right = body.reduce((most, row) => Math.max(most, lastUsed(row)), left + layout.headings.length - 1);
  const merged = spread(body, merges, right, name);
  const headings = Array.from({ length: right + 1 - left }, (_, j) => layout.headings[j] ?? '');
  const uncomputed = headings.map(
    (_, j) => new Set(body.flatMap(({ cells }, row) => (cells[left + j] === UNCOMPUTED ? [row] : []))),
  );
  const headerRow = layout.header ? rows[layout.headerAt].number : undefined;
  const [top, bottom] = [headerRow ?? body[0].number, body[body.length - 1].number];
  const edges = [
    ...rows.filter(({ number }) => number >= top).map(({ cells }) => cells.length - 1),
    ...merges.filter((area) => area.top <= bottom && area.bottom >= top).map((area) => area.right),
  ];

  const notes: Note[] = [...layout.notes];
  const empty = bottom + 1 - body[0].number - body.length;
  if (empty > 0) notes.push(note(`Left out: ${plural(empty, 'empty row')}.`));
  if (rows.length < below.length) {
    const remark = below[rows.length];
    const lines = plural(below.length - rows.length, 'line');
    notes.push(
      note(`Left out as remarks: ${lines} below the table, from ${referenceOf(remark.number, firstUsed(remark))}.`),
    );
  }
  if (merged > 0) notes.push(note(`Merged cells give their value to ${plural(merged, 'more cell')}.`));
  const formulas = sum(uncomputed.map(({ size }) => size));
  if (formulas > 0) {
    const first = uncomputed.findIndex(({ size }) => size > 0);
    const others = countOf(uncomputed, ({ size }) => size > 0) > 1 ? ' and elsewhere' : '';
    notes.push(
      note(
        `The file lacks the result of ${plural(formulas, 'formula')}, in ${quote(headings[first])}${others}. ` +
          'Formulas stay as they are. To use their results, open and save the workbook in a spreadsheet.',
      ),
    );
  }
  const place = {
    headerRow,
    rows: body.map(({ number }) => number),
    firstColumn: left,
    freeColumn: 1 + edges.reduce((most, edge) => Math.max(most, edge), right),
    columns: headings.map((_, j) => columnOf(body, left + j)),
    uncomputed,
  };
  return { header: layout.header, headings, notes, place };
}
