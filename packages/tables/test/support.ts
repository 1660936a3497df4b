import { fileURLToPath } from 'node:url';
import { InputError } from '@oade/core';
import { expect } from 'vitest';
import { encodeRows, inferEncoding, readTable, serializeTable } from '../src/index.js';
import { Cells } from '../src/table/cells.js';
import { partsOf, Table } from '../src/table/table.js';
import { cellOf } from '../src/table/values.js';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export const bytesOf = (file) => (typeof file === 'string' ? new TextEncoder().encode(file) : file);

export const read = (file, options?) => readTable(bytesOf(file), options);

export const cellsOf = (table) =>
  Array.from({ length: table.rowCount }, (_, row) => table.columns.map((_, j) => table.cell(row, j)));

export const gridOf = (table) => [table.columns, ...cellsOf(table)];

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const written = async (tables, options?) => Buffer.concat(await collect(serializeTable(tables, options)));

export async function* inPieces(file, size) {
  const bytes = bytesOf(file);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** The notes' messages and flags, as one text. */
export const said = (notes) => notes.map(({ message, flag }) => `${message} [${flag}]`).join('\n');

/** The message of the InputError that a call ends in. */
export async function refusal(call) {
  const error = await Promise.resolve()
    .then(call)
    .then(
      () => undefined,
      (thrown) => thrown,
    );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** A file with one column of the given cells, beside a constant. */
export const fileOf = (cells, name = 'x') => `k,${name}\n${cells.map((cell) => `k,"${cell}"\n`).join('')}`;

/** All that is understood of one column. */
export async function understand(cells, { name = 'x', kinds = undefined, ...options } = {}) {
  const table = await read(fileOf(cells, name), options);
  const { encoding, notes } = inferEncoding(table, { kinds });
  const encoded = encodeRows(encoding, table);
  const all = [...table.notes, ...notes, ...encoded.notes];
  return { table, encoding, column: encoding.columns[1], values: [...encoded.rows.values], notes: said(all) };
}

/** The table with some cells replaced, as a fill replaces them: `{ column: { row: value } }`. */
export function withCells(table, changes) {
  const parts = partsOf(table);
  const columns = parts.columns.map((column) => {
    const own = changes[column.name] ?? {};
    const cellAt = (row) => (row in own ? (own[row]?.type ? own[row] : cellOf(own[row])) : column.cells.at(row));
    return { ...column, cells: Cells.from(times(table.rowCount, cellAt)) };
  });
  return new Table({ ...parts, columns });
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
