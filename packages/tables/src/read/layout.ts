import { listOf, quote } from '@oade/core/internal';
import { type Note, note, plural } from '../messages.js';
import { Blanks } from '../notation/blanks.js';
import { censoredSide } from '../notation/censored.js';
import { looksLikeDate } from '../notation/date-parser.js';
import { parseNumber } from '../notation/number-parser.js';
import { commonest, countOf } from '../tally.js';

type Row = readonly string[];

/** Where the table stands among the first rows of a file or a sheet. */
export interface Layout {
  readonly headings: readonly string[];
  readonly header: boolean;
  /** The index of the header's row, if there is a header. */
  readonly headerAt: number;
  /** The index of the first row of data. */
  readonly start: number;
  readonly notes: readonly Note[];
}

/** The layout is guessed from this many rows. */
export const LAYOUT_ROWS = 200;
const MOST_TITLE_ROWS = 50;

const blanks = new Blanks();

export function isValue(text: string): boolean {
  return parseNumber(text, '.') !== undefined || looksLikeDate(text);
}

function filledIn(row: Row): number {
  return countOf(row, (text) => text !== '');
}

function cellsOf(rows: readonly Row[], column: number): string[] {
  return rows.map((row) => row[column] ?? '').filter((text) => !blanks.amongNumbers(text));
}

/** The columns that hold numbers or dates. */
function valueColumns(body: readonly Row[]): number[] {
  const rows = body.slice(0, 30);
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, j) => j).filter((j) => {
    const cells = cellsOf(rows, j);
    return countOf(cells, isValue) > cells.length / 2;
  });
}

function hasWordsAbove(row: Row, columns: readonly number[]): boolean {
  return columns.some((j) => !blanks.amongNumbers(row[j] ?? '') && !isValue(row[j]));
}

/** Names such as 2019, 2020, 2021, or the 0, 1, 2 of pandas, above numbers of another sort. */
function countsColumns(first: Row, body: readonly Row[], columns: readonly number[]): boolean {
  const named = columns.filter((j) => j > 0 || first[0] !== '');
  const tops = named.map((j) => (/^\d+$/.test(first[j] ?? '') ? Number(first[j]) : Number.NaN));
  const step = tops[1] - tops[0];
  const years = tops[0] >= 1800 && tops[0] <= 2200;
  if (!(years ? Math.abs(step) >= 1 : tops[0] === 0 && step === 1)) return false;
  if (!tops.every((top, k) => top === tops[0] + k * step)) return false;
  const isForeign = (j: number, k: number): boolean =>
    !cellsOf(body, j).some((text) => /^\d+$/.test(text) && Math.abs(Number(text) - tops[k]) <= (years ? 50 : 1));
  return (!years && tops.length >= 5) || named.filter(isForeign).length > named.length / 2;
}

function isHeader(first: Row, body: readonly Row[]): boolean {
  if (body.length === 0) return !first.some(isValue) || countOf(first, isValue) < filledIn(first) / 2;
  const columns = valueColumns(body);
  if (hasWordsAbove(first, columns)) return true;
  if (columns.some((j) => isValue(first[j] ?? ''))) return countsColumns(first, body, columns);
  // Among words alone, a name is what its column does not repeat.
  const others = body.filter((row) => row.some((text, j) => text !== first[j]));
  const repeated = first.filter((text, j) => text !== '' && others.some((row) => row[j] === text));
  return repeated.length <= first.length / 2;
}

function isTitle(rows: readonly Row[], index: number, width: number): boolean {
  const row = rows[index];
  const filled = filledIn(row);
  if (filled === 0) return true;
  const below = rows.slice(index + 1).filter((each) => filledIn(each) > 0);
  const isComment = /^#\s/.test(row[0]) && (row.length !== width || filled === 1);
  if (isComment && below.length > 0) return true;
  const top = below.findIndex((each) => filledIn(each) > width / 2);
  if (width === 1 || top < 0 || top > MOST_TITLE_ROWS || top === below.length - 1) return false;
  const next = below[top];
  const columns = valueColumns(below.slice(top + 1));
  const namesFollow = hasWordsAbove(next, columns);
  if (row.length !== width) {
    // A short row above data, with no header between them, is itself the header or a ragged row.
    return namesFollow || (filled === 1 && !isValue(row[0])) || (columns.length === 0 && filled <= width / 2);
  }
  // A spreadsheet pads a title with separators, so only what it lacks tells it from a header.
  if (filled >= filledIn(next) || (row.some(isValue) && filled > width / 2)) return false;
  if (columns.length > 0)
    return namesFollow && filledIn(next) >= width - 1 && !columns.some((j) => isValue(next[j] ?? ''));
  return filled === 1 && (width > 2 || row[0] !== '') && !below.some((each) => each[0] !== '' && each[0] === row[0]);
}

/** A row such as `,kg,cm` or `-,m/s,°C`: words above every column of numbers, of which there are several. */
function isUnitsRow(row: Row, body: readonly Row[]): boolean {
  const columns = valueColumns(body);
  const units = columns.filter((j) => row[j] && !blanks.has(row[j]) && row[j].length <= 12);
  const others = row.filter((text, j) => !columns.includes(j) && text !== '' && text !== '-');
  // `<0.5` is a reading, and a unit does not recur among the numbers.
  const isRecord = units.some((j) => censoredSide(row[j], '.') || body.some((other) => other[j] === row[j]));
  return units.length >= 2 && !isRecord && !row.some(isValue) && others.length === 0 && hasWordsAbove(row, columns);
}

/** A rule under the header, or a row of units in which no column has one. */
function isDashes(row: Row, body: readonly Row[]): boolean {
  if (!row.every((text) => /^(\[?[-–—]\]?|[-–—=_:+ ]{2,})?$/.test(text))) return false;
  // Where other rows write a blank so, this one may be a record of blanks.
  return !body.some((other) => other.some((text) => text !== '' && row.includes(text)));
}

/** Finds the header, and what stands above and below it. The rows may be ragged. */
export function findLayout(rows: readonly Row[], options: { header?: boolean; skip?: number }): Layout {
  const usual =
    commonest(
      rows
        .filter((row) => filledIn(row) > 0)
        .map((row) => row.length)
        .reverse(),
    ) ?? 0;
  const notes: Note[] = [];
  let top = 0;
  const isAbove = (index: number): boolean =>
    options.skip === undefined ? isTitle(rows, index, usual) : filledIn(rows[index]) === 0;
  while (top < Math.min(rows.length - 1, MOST_TITLE_ROWS) && isAbove(top)) top++;
  const titles = rows.slice(0, top).flatMap((row) => row.find((text) => text !== '') ?? []);
  if (titles.length > 0) {
    notes.push(
      note(
        `Left out as a title: ${plural(titles.length, 'line')} above the table, from ${quote(titles[0])}.`,
        '--skip',
      ),
    );
  }
  const first = rows[top] ?? [];
  const body = rows.slice(top + 1).filter((row) => filledIn(row) > 0);
  // R writes no name above its row names.
  const lacksCorner =
    body.length > 1 &&
    body.every((row) => row.length === first.length + 1) &&
    body.some((row) => row.at(-1) !== '') &&
    new Set(body.map((row) => row[0])).size === body.length;
  const names = lacksCorner ? ['', ...first] : first;
  const header = options.header ?? isHeader(names, body);
  if (!header && options.header === undefined) {
    notes.push(
      note('The first row looks like data, so the columns are called column1, column2 and so on.', '--header'),
    );
  }
  let width = header ? names.length : first.length;
  const isUnused = (j: number): boolean => !(header ? names : first)[j] && body.every((row) => !row[j]);
  while (width > 1 && isUnused(width - 1) && (header || width === first.length)) width--;
  if (width < first.length || (body.length > 0 && body.every((row) => row.length > width && row.at(-1) === ''))) {
    notes.push(note('The separator at the end of each line is left out.'));
  }
  if (!header)
    return {
      header,
      headings: Array.from({ length: width }, (_, j) => `column${j + 1}`),
      headerAt: top,
      start: top,
      notes,
    };
  if (lacksCorner) notes.push(note('The header is one name short, so the first column is read as row names.'));
  const units =
    options.skip === undefined &&
    body.length > 2 &&
    rows[top + 1] === body[0] &&
    (isUnitsRow(body[0], body.slice(1)) || isDashes(body[0], body.slice(1)));
  if (units)
    notes.push(note(`Left out as units: the row below the header, ${listOf(body[0].filter(Boolean), 3)}.`, '--skip'));
  return {
    header,
    headings: names.slice(0, width).map((name) => name.trim()),
    headerAt: top,
    start: top + (units ? 2 : 1),
    notes,
  };
}
