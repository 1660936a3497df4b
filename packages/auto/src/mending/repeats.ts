import { quote, range } from '@oade/core/internal';
import type { Note, Table } from '@oade/tables';
import { countsOf, firstOfEach, keysIn, plural } from '@oade/tables/internal';
import type { Fitted } from '../answers/answer.js';

/** A row that has an earlier row's key, or all of its cells. */
export interface Repeat {
  /** Both count from 1. */
  readonly row: number;
  readonly repeats: number;
  /** The key's column. A whole row has none. */
  readonly column?: string;
}

/** A column of IDs is a key of the rows, and not of their customers, if this share of its cells are the first with their value. */
const KEY_SHARE = 0.9;
/** `check` warns from this share of repeated rows. */
const MANY = 0.5;
/** Rows may be the same by chance if the columns allow fewer than so many different ones for each of the table's. */
const ROOM = 100;

/** Whether a table of so few columns and values would have repeats in any case. */
function repeatsByChance(table: Table): boolean {
  let possible = 1;
  for (const name of table.columns) {
    const counts = countsOf(firstOfEach(table, [name]));
    // As many equally likely values would coincide as often.
    possible *= table.rowCount ** 2 / [...counts.values()].reduce((total, count) => total + count ** 2, 0);
    if (possible >= ROOM * table.rowCount) return false;
  }
  return true;
}

function repeatedRows(table: Table): Repeat[] {
  const firsts = firstOfEach(table);
  const isEmpty = (row: number): boolean => table.columns.every((_, column) => table.cell(row, column) === '');
  const rows = range(table.rowCount).filter((row) => firsts[row] !== row && !isEmpty(row));
  if (rows.length === 0 || repeatsByChance(table)) return [];
  return rows.map((row) => ({ row: table.firstRow + row + 1, repeats: table.firstRow + firsts[row] + 1 }));
}

function repeatedKeys(table: Table, column: string): Repeat[] {
  const firsts = new Map<string, number>();
  return keysIn(table, column).flatMap((key, index) => {
    if (key === undefined) return [];
    const [row, repeats] = [table.firstRow + index + 1, firsts.get(key)];
    if (repeats === undefined) firsts.set(key, row);
    return repeats === undefined ? [] : { row, repeats, column };
  });
}

/** Repeated rows, and then other rows that repeat the key. Without one, each column of IDs that mostly differ is a key. */
export function findRepeats({ encoding, learned }: Fitted, table: Table, key?: string): Repeat[] {
  const rows = repeatedRows(table);
  const whole = new Set(rows.map(({ row }) => row));
  const ids = encoding.columns
    .filter(({ kind, name }) => kind === 'id' && table.columns.includes(name))
    .map(({ name }) => name)
    .filter((name) => name !== learned.context?.neighbours?.groupBy);
  const keys = (key === undefined ? ids : [key])
    .map((name) => repeatedKeys(table, name).filter(({ row }) => !whole.has(row)))
    .filter(({ length }) => key !== undefined || length <= (1 - KEY_SHARE) * (table.rowCount - rows.length));
  return [...rows, ...keys.flat()];
}

export function notesOnRepeats(repeats: readonly Repeat[]): Note[] {
  return [...new Set(repeats.map(({ column }) => column))].map((column) => {
    const own = repeats.filter((repeat) => repeat.column === column);
    const what = column === undefined ? 'an earlier row' : `an earlier row's ${quote(column)}`;
    const example = `row ${own[0].row} repeats row ${own[0].repeats}`;
    const verb = own.length === 1 ? 'repeats' : 'repeat';
    return { level: 'warning', message: `${plural(own.length, 'row')} ${verb} ${what}: ${example}.` };
  });
}

/** Copies vouch for each other, so a table of them has few suspects. */
export function warnOfRepeats(table: Table): Note[] {
  const { length } = repeatedRows(table);
  if (length < MANY * table.rowCount || length === 0) return [];
  const message = `${length} of the first ${table.rowCount} rows repeat an earlier row. Few suspects do not make such a table sound.`;
  return [{ level: 'warning', message }];
}
