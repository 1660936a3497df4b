import { range } from '@oade/core/internal';
import { Blanks } from '../notation/blanks.js';
import { type DateOrder, provenOrder } from '../notation/date-parser.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { Cells } from '../table/cells.js';
import { distinctOf, mapDistinct } from '../table/distinct.js';
import { type Column, skippedRows, type TableParts } from '../table/parts.js';
import { partsOf, type Table } from '../table/table.js';
import { remembered } from '../tally.js';
import { type DateColumn, type Encoding, isTick, type LabelColumn, type ModelledColumn } from './encoding.js';
import { findLabel, keyOf } from './labels.js';
import { type Scan, STRAY, scanDates, scanNumbers, withoutStrays } from './scan.js';
import { withStates } from './states.js';

/** The table's column for each of an encoding's, by name. Case and spaces count only where they must. */
export function matchColumns(encoding: Encoding, { columns }: TableParts): Map<string, Column> {
  const names = new Set(encoding.columns.map(({ name }) => name));
  const exact = new Map(columns.map((column) => [column.name, column]));
  const spare = new Map(
    columns.filter(({ name }) => !names.has(name)).map((column) => [keyOf(column.name, 'folded'), column]),
  );
  const matched = new Map<string, Column>();
  for (const name of names) {
    const column = exact.get(name) ?? spare.get(keyOf(name, 'folded'));
    if (!column) continue;
    matched.set(name, column);
    if (!exact.has(name)) spare.delete(keyOf(name, 'folded'));
  }
  return matched;
}

const orderInHead = remembered((head: Cells): DateOrder | undefined => provenOrder(head.texts()));

export function dateOrderOf(known: DateColumn, { head }: Column, { settings }: TableParts): DateOrder | undefined {
  return settings.dateOrder ?? orderInHead(head) ?? known.order;
}

/** Where a file does not settle its decimal mark, it is taken to be written as the training table was. */
export function decimalOf(
  known: ModelledColumn,
  column: Column,
  { source }: TableParts,
  encoding: Encoding,
): DecimalMark {
  if (column.decimal) return column.decimal;
  if (source.separator && source.separator !== encoding.source.separator) return source.decimal;
  return known.kind === 'number' ? known.notation.decimal : source.decimal;
}

export function blanksOf(encoding: Encoding, { settings }: TableParts): Blanks {
  return new Blanks(settings.na ?? encoding.na);
}

function scanLabels(known: LabelColumn, cells: Cells, decimal: DecimalMark, blanks: Blanks): Scan {
  const values = mapDistinct(distinctOf(cells), (text) => {
    const index = findLabel(known, text, decimal);
    if (isTick(known) && blanks.amongNumbers(text)) return index ?? Number.NaN;
    // "NA" is a value where training took it for one, but "na" among the labels does not make it so.
    if (blanks.has(text))
      return !blanks.chosen && known.labels[index ?? -1]?.text === text ? (index as number) : Number.NaN;
    return index ?? (known.match === 'number' && blanks.amongNumbers(text) ? Number.NaN : STRAY);
  });
  return withoutStrays(values);
}

function scanColumn(known: ModelledColumn, column: Column, parts: TableParts, encoding: Encoding): Scan {
  const blanks = blanksOf(encoding, parts);
  const { cells, name } = column;
  if (known.kind === 'date') {
    const order = dateOrderOf(known, column, parts) ?? (cells === column.head ? undefined : provenOrder(cells.texts()));
    return withStates(known, scanDates(cells, name, order, known.notation, blanks), cells);
  }
  const decimal = decimalOf(known, column, parts, encoding);
  if (known.kind === 'number')
    return withStates(known, scanNumbers(cells, { ...known.notation, decimal }, blanks), cells);
  return scanLabels(known, cells, decimal, blanks);
}

/** A column's numbers, seconds, or indices of labels. An unseen label is a stray. A skipped row counts as blank. */
export function readColumn(known: ModelledColumn, column: Column, parts: TableParts, encoding: Encoding): Scan {
  const scan = scanColumn(known, column, parts, encoding);
  const skipped = new Set(skippedRows(parts, column));
  if (skipped.size === 0) return scan;
  for (const row of skipped) scan.values[row] = Number.NaN;
  const states = new Map([...(scan.states ?? [])].filter(([row]) => !skipped.has(row)));
  return { values: scan.values, strays: scan.strays.filter((row) => !skipped.has(row)), states };
}

/** The rows that can be learned from. */
export function withoutTotals(table: Table): Table {
  const { totalRows = [] } = partsOf(table);
  return totalRows.length > 0 ? table.take(range(table.rowCount).filter((row) => !totalRows.includes(row))) : table;
}

/** A table's own name for each of an encoding's columns that it has. */
export const namesIn = (encoding: Encoding, table: Table): Map<string, string> =>
  new Map([...matchColumns(encoding, partsOf(table))].map(([known, { name }]) => [known, name]));
