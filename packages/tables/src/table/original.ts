import type { Cells } from './cells.js';

/** Where a table stands in its workbook. Rows and columns of a sheet count from 1. */
export interface SheetPlace {
  /** The sheet's part of the zip file. */
  readonly path: string;
  /** The last row of the header. */
  readonly headerRow?: number;
  /** The sheet's row for each of the table's. */
  readonly rows: readonly number[];
  readonly firstColumn: number;
  /** The first column to the right of all that stands in these rows. */
  readonly freeColumn: number;
  /** The table's cells as they were read. */
  readonly columns: readonly Cells[];
  /** For each column, the table's rows that hold a formula whose result the file lacks. */
  readonly uncomputed: readonly ReadonlySet<number>[];
}

/** A file that says more than its cells do, kept so that the rest can be written back. */
export type OriginalFile =
  | { readonly format: 'parquet' | 'arrow'; readonly bytes: Uint8Array }
  | { readonly format: 'xlsx'; readonly bytes: Uint8Array; readonly place: SheetPlace };

export interface Original {
  readonly file: OriginalFile;
  /** The names that the file's columns were given. */
  readonly names: readonly string[];
  /** Whether the table's rows are still the file's, from its `firstRow` on. */
  readonly inOrder: boolean;
}

export function outOfOrder(original?: Original): Original | undefined {
  return original && { ...original, inOrder: false };
}
