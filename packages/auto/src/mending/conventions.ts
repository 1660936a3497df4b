// Fixes that need no weighing, because the reader already takes the cell for what it is mended to.
import { columnOf } from '@oade/core/internal';
import { encodeRows, type Table } from '@oade/tables';
import { asTyped, looksLikeMarker, MARKER, modelledColumns, spellerIn } from '@oade/tables/internal';
import type { Fitted } from '../answers/answer.js';
import type { Change, Fix } from './fixes.js';

/** −1 often means "never" or "does not apply", and 999 may be a cap. Lower values can only be codes. */
const HIGHEST_CODE = -9;

/** A category in another case or spacing than its commonest, and a marker such as −999 however often it comes. */
export function conventionalFixes({ encoding }: Fitted, table: Table): Fix[] {
  const typed = asTyped(encoding);
  const { rows, names } = encodeRows(typed, table);
  return modelledColumns(encoding).flatMap((known, j) => {
    const column = names[j];
    if (column === undefined) return [];
    const values = columnOf(rows, j);
    const { spelled } = spellerIn(typed, table, j);
    const fixesWhere = (changeOf: (value: number, old: string) => Omit<Change, 'column' | 'old'> | undefined): Fix[] =>
      [...values].flatMap((value, row) => {
        const old = table.cell(row, column);
        const change = Number.isNaN(value) ? undefined : changeOf(value, old);
        return change ? { row: table.firstRow + row, changes: [{ column, old, ...change }], probability: 1 } : [];
      });

    if ('labels' in known) {
      if (known.match === 'number') return [];
      // A table that writes a label in one way throughout is left to it.
      const used = new Set(Array.from(values, (_, row) => table.cell(row, column)));
      return fixesWhere((value, old) => {
        const cell = spelled(value);
        return cell.text !== old && used.has(cell.text) ? { cell, reason: 'other case or spacing' } : undefined;
      });
    }
    const codes = (known.states?.labels ?? [])
      .map(({ value = 0 }) => value)
      .filter(
        (value) => known.kind === 'number' && value <= HIGHEST_CODE && looksLikeMarker(value) && -value > known.max,
      );
    if (codes.length === 0) return [];
    return fixesWhere((value) => (codes.includes(value) ? { cell: spelled(Number.NaN), reason: MARKER } : undefined));
  });
}
