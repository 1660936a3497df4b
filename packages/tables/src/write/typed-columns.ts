import { parseDate } from '../notation/date-parser.js';
import type { Column, TableParts } from '../table/parts.js';
import { partsOf, type Table } from '../table/table.js';
import { valueReader } from '../table/values.js';

/** A column for a format in which each has one type. A date is in days since 1970, and a timestamp in ticks. */
export interface TypedColumn {
  readonly name: string;
  readonly type: 'int64' | 'double' | 'boolean' | 'date' | 'timestamp' | 'string';
  readonly values: readonly unknown[];
  /** For a timestamp: its ticks are 10^−digits seconds. */
  readonly digits?: 6 | 9;
  readonly utc?: boolean;
}

function isInt64(value: unknown): boolean {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
}

function dateColumn(name: string, texts: readonly (string | null)[]): TypedColumn {
  const given = texts.filter((text) => text !== null);
  const secondsOf = (text: string): number => Math.round(parseDate(text.replace(/\.\d+/, ''))?.seconds ?? 0);
  if (given.every((text) => text.length <= 10)) {
    return { name, type: 'date', values: texts.map((text) => (text === null ? null : secondsOf(text) / 86400)) };
  }
  const digits = given.some((text) => /\.\d{7}/.test(text)) ? 9 : 6;
  const ticksOf = (text: string): bigint =>
    BigInt(secondsOf(text)) * 10n ** BigInt(digits) + BigInt((/\.(\d+)/.exec(text)?.[1] ?? '').padEnd(digits, '0'));
  const utc = given.some((text) => parseDate(text)?.zoned);
  return { name, type: 'timestamp', digits, utc, values: texts.map((text) => (text === null ? null : ticksOf(text))) };
}

function typedColumn(parts: TableParts, column: Column): TypedColumn {
  const { name, cells, float } = column;
  const read = valueReader(parts, column, { dropUnits: false });
  const values = Array.from({ length: cells.length }, (_, row) => read(row));
  const given = values.filter((value) => value !== null);
  const all = (test: (value: unknown) => boolean): boolean => given.length > 0 && given.every(test);
  if (!float && all(isInt64))
    return { name, type: 'int64', values: values.map((value) => (value === null ? null : BigInt(value as number))) };
  if (all((value) => typeof value === 'number')) return { name, type: 'double', values };
  if (all((value) => typeof value === 'boolean')) return { name, type: 'boolean', values };
  const texts = values.map((value, row) => (value === null ? null : cells.text(row)));
  // A column of mixed types keeps every cell, as text.
  return all((value) => value instanceof Date) ? dateColumn(name, texts) : { name, type: 'string', values: texts };
}

export function typedColumns(table: Table): TypedColumn[] {
  const parts = partsOf(table);
  return parts.columns.map((column) => typedColumn(parts, column));
}
