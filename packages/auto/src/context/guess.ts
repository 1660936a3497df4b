import type { Rows } from '@oade/core';
import { clamp, columnOf, momentsOf, ordinaryCells } from '@oade/core/internal';
import { guessKeys, type Keys } from '@oade/structure/internal';
import { type ColumnEncoding, type Encoding, schemaOf, type Table } from '@oade/tables';
import { keysIn } from '@oade/tables/internal';
import { numbered } from './lineup.js';

const FEWEST_ROWS = 60;
const MOST_OUTCOMES = 24;
/** Only so many of a wide table's first columns are tried as keys. */
const MOST_TRIED = 32;

/** Whole numbers that were taken for identifiers may count time. */
export const isCounter = (column?: ColumnEncoding): boolean => column?.kind === 'id' && column.next !== undefined;

const mayBeKey = (column: ColumnEncoding): boolean =>
  ['category', 'id', 'personal', 'text'].includes(column.kind) || (column.kind === 'number' && column.decimals === 0);

/** The columns that look like a table's order and its groups. */
export function keysThatFit(
  table: Table,
  encoding: Encoding,
  rows: Rows,
  declared: readonly string[],
): Keys | undefined {
  if (table.rowCount < FEWEST_ROWS) return undefined;
  const kinds = new Map(encoding.columns.map(({ name, kind }) => [name, kind]));
  const series = schemaOf(encoding)
    .variables.slice(0, MOST_TRIED)
    .map((variable, column) => ({ variable, cells: ordinaryCells(variable, columnOf(rows, column)) }));
  const first = encoding.columns.slice(0, MOST_TRIED);
  const counters = first.filter((column) => isCounter(column) && !declared.includes(column.name));
  const orders = [
    ...series.flatMap(({ variable: { name, type }, cells }) =>
      type === 'number' ? { name, times: cells, isDate: kinds.get(name) === 'date' } : [],
    ),
    ...counters.map(({ name }) => ({ name, times: Float64Array.from(keysIn(table, name), Number), isDate: false })),
  ].sort((a, b) => Number(b.isDate) - Number(a.isDate));
  const modelled = new Map(series.map(({ variable, cells }) => [variable.name, cells]));
  const groups = first
    .filter((column) => mayBeKey(column) && !modelled.get(column.name)?.includes(Number.NaN))
    .map(({ name }) => ({ name, keys: keysIn(table, name) }))
    .flatMap(({ name, keys }) => (keys.includes(undefined) ? [] : { name, groups: numbered(keys) }));
  // A file that is sorted by a category says nothing of time, so only numbers count where there are any.
  const numbers = series.filter(({ variable }) => kinds.get(variable.name) === 'number');
  const outcomes = (numbers.length > 0 ? numbers : series).slice(0, MOST_OUTCOMES).map(({ variable, cells }) => {
    const values = variable.type === 'number' ? cells : cells.map((code) => Math.min(1, code));
    const { centre, scale: spread } = momentsOf(values);
    return { name: variable.name, values: values.map((value) => clamp((value - centre) / spread, -3, 3)) };
  });
  return guessKeys(orders, groups, outcomes);
}
