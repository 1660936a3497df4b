import type { Note } from '../messages.js';
import type { DateOrder } from '../notation/date-parser.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { Cells } from './cells.js';
import type { Original } from './original.js';

export const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/** How a table was stored. */
export interface TableSource {
  /** `csv` stands for any delimited text, and `objects` for a table that was made in memory. */
  readonly format: Exclude<Format, 'tsv'> | 'sqlite' | 'objects';
  readonly gzip: boolean;
  readonly header: boolean;
  readonly decimal: DecimalMark;
  /** Whether the file began with a byte-order mark. */
  readonly bom: boolean;
  readonly encoding?: string;
  /** A space stands for runs of spaces. */
  readonly separator?: string;
  readonly newline?: '\n' | '\r\n';
  readonly sheet?: string;
}

/** The source of a table of which only the format is known. */
export function plainSource(format: TableSource['format']): TableSource {
  return { format, gzip: false, header: true, decimal: '.', bom: false };
}

/** Guesses about a file rest on this many first rows, so that they do not depend on how it is cut into chunks. */
export const HEAD_ROWS = 1000;

export interface Column {
  /** Unique and never empty. */
  readonly name: string;
  /** The name as the file had it. */
  readonly heading: string;
  readonly cells: Cells;
  /** The first cells of the whole source. Every chunk and slice shares them. */
  readonly head: Cells;
  /** Absent when nothing settles it. */
  readonly decimal?: DecimalMark;
  /** Whether it came as floating-point numbers, and so is written as such even if all are whole. */
  readonly float?: boolean;
}

/** What the user said about a table, which travels with it. */
export interface Settings {
  /** What messages call the table. */
  readonly name?: string;
  /** The texts that mean a blank, in place of the usual ones. An empty cell is always blank. */
  readonly na?: readonly string[];
  readonly decimal?: DecimalMark;
  /** How to read dates such as 03/04/2021. */
  readonly dateOrder?: DateOrder;
}

export interface TableParts {
  readonly columns: readonly Column[];
  readonly source: TableSource;
  readonly settings: Settings;
  readonly notes: readonly Note[];
  /** How many rows of the source come before these. */
  readonly firstRow: number;
  /** Needed only where there are no columns to count, as for the one row of `[{}]`. */
  readonly rowCount?: number;
  /** The indices, among these rows, of those that hold sums. They are carried through, and neither learned nor filled. */
  readonly totalRows?: readonly number[];
  /** The workbook, Parquet or Arrow file that it was read from. Not in `source`, which model files hold. */
  readonly original?: Original;
}

/** Whether a table has all of its file's rows, each in its place. */
export function hasEveryRow({ original, firstRow, columns }: TableParts, fileRows: number): boolean {
  return Boolean(original?.inOrder) && firstRow === 0 && columns[0]?.cells.length === fileRows;
}

/** A column's rows that are not ours to learn or to fill: totals, and formulas whose result the workbook lacks. */
export function skippedRows({ totalRows = [], original, firstRow }: TableParts, { name, cells }: Column): number[] {
  const place = original?.inOrder && original.file.format === 'xlsx' ? original.file.place : undefined;
  const formulas = [...(place?.uncomputed[original?.names.indexOf(name) ?? -1] ?? [])].map((row) => row - firstRow);
  return [...new Set([...totalRows, ...formulas.filter((row) => row >= 0 && row < cells.length)])];
}

/** A name that is not yet taken: `name`, else `name_2`, and so on. */
export function freeName(name: string, taken: ReadonlySet<string>, firstSuffix = 2): string {
  let free = name;
  for (let suffix = firstSuffix; taken.has(free); suffix++) free = `${name}_${suffix}`;
  return free;
}
