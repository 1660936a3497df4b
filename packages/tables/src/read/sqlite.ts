import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import { checkLimit } from '../limits.js';
import { type Note, note, warning } from '../messages.js';
import { type Block, blockRows } from '../table/blocks.js';
import { type Cell, CellsBuilder } from '../table/cells.js';
import { plainSource } from '../table/parts.js';
import { binaryCell, integerCell } from '../table/typed-cells.js';
import { cellOf } from '../table/values.js';
import type { CheckedOptions } from './options.js';

/** Where the header says how changes are logged, and its value for a write-ahead log. */
const [JOURNAL_AT, WRITE_AHEAD] = [18, 2];

/** The library's typings lack the option that keeps every digit of an integer. */
interface ExactRows {
  get(parameters: null, options: { useBigInt: true }): (SqlValue | bigint)[];
}

/** In Node the library finds its own WebAssembly. A bundler finds it by this form of address. */
const locateFile = (): string => new URL('sql.js/dist/sql-wasm-browser.wasm', import.meta.url).href;

const selectAll = (table: string): string => `SELECT * FROM "${table.replaceAll('"', '""')}"`;

function cellOfValue(value: SqlValue | bigint): Cell {
  if (typeof value === 'bigint') return integerCell(value);
  return value instanceof Uint8Array ? binaryCell(value) : cellOf(value);
}

function chooseTable(database: Database, { name, sheet }: CheckedOptions): { table: string; notes: Note[] } {
  // A view or a virtual table would run the file's own code, for as long as that takes.
  const [found] = database.exec(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0 AND name NOT GLOB 'sqlite_*'",
  );
  const tables = found?.values.map(([table]) => String(table)) ?? [];
  if (sheet !== undefined) {
    const table = tables.find((each) => each === sheet) ?? tables[Number(sheet) - 1];
    if (table !== undefined) return { table, notes: [] };
    throw new InputError(`${name}: there is no table ${quote(String(sheet))}. The tables are ${listOf(tables)}.`);
  }
  const [table, ...others] = tables.filter((each) => database.exec(`${selectAll(each)} LIMIT 1`).length > 0);
  if (table === undefined) throw new InputError(`${name}: no table of the database has rows.`);
  const choice = note(`The table ${quote(table)} is read, and not ${listOf(others)}.`, '--sheet');
  return { table, notes: others.length > 0 ? [choice] : [] };
}

export async function* readSqlite(bytes: Uint8Array, options: CheckedOptions): AsyncIterable<Block> {
  const database = new (await initSqlJs(globalThis.process?.versions?.node ? {} : { locateFile })).Database(bytes);
  try {
    const { table, notes } = chooseTable(database, options);
    if (bytes[JOURNAL_AT] === WRITE_AHEAD)
      notes.push(
        warning('If a program has the database open, its latest changes are in the -wal file, which is not read.'),
      );
    const rows = database.prepare(selectAll(table));
    const headings = rows.getColumnNames();
    const builders = headings.map(() => new CellsBuilder());
    const source = { ...plainSource('sqlite'), sheet: table };
    const block = (): Block => ({
      headings,
      columns: builders.map((each) => each.build()),
      source,
      notes: notes.splice(0),
    });
    while (rows.step()) {
      if (builders[0].length === blockRows(headings.length)) yield block();
      for (const [j, value] of (rows as unknown as ExactRows).get(null, { useBigInt: true }).entries()) {
        const cell = cellOfValue(value);
        checkLimit('cellBytes', cell.text.length, options.name);
        builders[j].pushCell(cell);
      }
    }
    yield block();
  } finally {
    database.close();
  }
}
