import { distinctOf } from '../table/distinct.js';
import { skippedRows } from '../table/parts.js';
import { partsOf } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { countOf, sum } from '../tally.js';
import { type ColumnEncoding, type Encoding, SORTS } from './encoding.js';
import { rangeOf } from './grid.js';
import { blanksOf, matchColumns, readColumn } from './read-column.js';
import { wordFor } from './spell.js';

export interface ColumnSummary {
  readonly name: string;
  readonly kind: ColumnEncoding['kind'];
  /** How many cells are blank, and how many the column cannot hold. Known only when a table is passed. */
  readonly blanks?: number;
  readonly strays?: number;
  /** For numbers and dates, in the column's notation. A date's step is in seconds. */
  readonly min?: string;
  readonly max?: string;
  readonly step?: number;
  /** Markers and censored values, as they were typed. The range leaves them out. */
  readonly states?: readonly string[];
  /** For categories and constants: how many values there are, and the five commonest. */
  readonly distinct?: number;
  readonly commonest?: readonly string[];
  /** For personal columns: what they hold, such as "email addresses". */
  readonly holds?: string;
}

function summaryOf(column: ColumnEncoding, range?: { min: number; max: number }): ColumnSummary {
  const { name, kind } = column;
  if (column.kind === 'personal') return { name, kind, holds: SORTS[column.forms[0].sort] };
  if ('labels' in column) {
    return { name, kind, distinct: column.labels.length, commonest: column.labels.slice(0, 5).map(({ text }) => text) };
  }
  if (!('step' in column)) return { name, kind };
  const ends = range && range.min <= range.max ? range : column;
  const [min, max] = [ends.min, ends.max].map((end) => wordFor(column, end));
  const states = column.states?.labels.map(({ text }) => text);
  return { name, kind, min, max, step: column.step, ...(states && { states }) };
}

/** What was understood of each column. With a table, the blanks and ranges are that table's. */
export function describeColumns(encoding: Encoding, input?: TableLike): ColumnSummary[] {
  if (!input) return encoding.columns.map((column) => summaryOf(column));
  const table = toTable(input);
  const parts = partsOf(table);
  const matched = matchColumns(encoding, parts);
  return encoding.columns.map((known) => {
    const column = matched.get(known.name);
    if (!column) return { ...summaryOf(known), blanks: table.rowCount, strays: 0 };
    if ('labels' in known || 'step' in known) {
      const { values, strays, states } = readColumn(known, column, parts, encoding);
      const blanks = countOf(values, Number.isNaN) - strays.length - skippedRows(parts, column).length;
      for (const row of states?.keys() ?? []) values[row] = Number.NaN;
      return { ...summaryOf(known, rangeOf(values)), blanks, strays: strays.length };
    }
    const { texts, counts } = distinctOf(column.cells);
    const markers = blanksOf(encoding, parts);
    return { ...summaryOf(known), blanks: sum(counts.filter((_, code) => markers.has(texts[code]))), strays: 0 };
  });
}
