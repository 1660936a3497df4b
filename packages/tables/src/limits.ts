import { InputError } from '@oade/core';

const MIB = 2 ** 20;

/** Sizes past which a file is taken to be damaged. docs/files.md lists them. */
export const LIMITS = {
  columns: 50_000,
  cellBytes: 16 * MIB,
  rowBytes: 64 * MIB,
  nesting: 100,
  /** For a table that is held in memory whole. */
  tableBytes: 2048 * MIB,
  /** For JSON and xlsx, whose text must fit in one string. */
  documentBytes: 500 * MIB,
  /** A sheet's rows that are not empty, times its columns up to the furthest. */
  sheetCells: 20_000_000,
} as const;

/** What a sheet of xlsx can hold. */
export const SHEET = { rows: 1_048_576, columns: 16_384, characters: 32_767 } as const;

/** Throws when a table, with its header, is larger than a sheet. */
export function checkSheetSize(rows: number, columns = 0): void {
  if (rows < SHEET.rows && columns <= SHEET.columns) return;
  const size = rows < SHEET.rows ? `${columns} columns` : `${rows} rows or more`;
  throw new InputError(
    `A sheet of xlsx holds at most ${SHEET.rows} rows and ${SHEET.columns} columns, and this table has ${size}. Write CSV or Parquet.`,
  );
}

const DESCRIPTIONS: Record<keyof typeof LIMITS, string> = {
  columns: `the table has more than the limit of ${LIMITS.columns} columns. Is it on its side?`,
  cellBytes: `a cell is larger than the limit of ${LIMITS.cellBytes / MIB} MiB. Is a quote left open?`,
  rowBytes: `a row is larger than the limit of ${LIMITS.rowBytes / MIB} MiB. Are the line ends missing?`,
  nesting: `values are nested deeper than the limit of ${LIMITS.nesting} levels.`,
  tableBytes: `unzipped, it is larger than the limit of ${LIMITS.tableBytes / MIB} MiB. Use a part of its rows.`,
  documentBytes: `unzipped, it is larger than the limit of ${LIMITS.documentBytes / MIB} MiB. Save it as CSV.`,
  sheetCells: `a sheet spans more than the limit of ${LIMITS.sheetCells} cells. Save it as CSV.`,
};

/** Throws when a size is past its limit. */
export function checkLimit(limit: keyof typeof LIMITS, size: number, place: string): void {
  if (size > LIMITS[limit]) throw new InputError(`${place}: ${DESCRIPTIONS[limit]}`);
}
