import { parseDate } from '../notation/date-parser.js';
import { Cells } from '../table/cells.js';
import type { Column, TableParts } from '../table/parts.js';
import { DOUBLE, INT64, STRING, type StoredType } from '../table/stored-types.js';
import { cellOf, valueReader } from '../table/values.js';
import { scaleOf, storedValue } from './stored-values.js';

/** A column for a format in which each has one type. */
export interface TypedColumn {
  readonly type: StoredType;
  readonly values: readonly unknown[];
}

/** The most digits that every reader of decimals takes. */
const DECIMAL_DIGITS = 38;

/** Undefined if the type cannot hold every cell. */
export function inType(type: StoredType, cells: Cells): TypedColumn | undefined {
  const values: unknown[] = [];
  for (let row = 0; row < cells.length; row++) {
    const value = storedValue(type, cells.at(row));
    if (value === undefined) return undefined;
    values.push(value);
  }
  return { type, values };
}

function widerTypes(type: StoredType, cells: Cells): StoredType[] {
  const decimal = (least: number): StoredType => {
    const scale = cells.texts().reduce((most, text) => Math.max(most, scaleOf(text)), least);
    return { kind: 'decimal', precision: DECIMAL_DIGITS, scale: Math.min(scale, DECIMAL_DIGITS) };
  };
  switch (type.kind) {
    case 'int':
      return [INT64, DOUBLE, decimal(0)];
    case 'float':
      return [DOUBLE];
    case 'decimal':
      return [decimal(Math.max(0, type.scale))];
    case 'date':
      return [{ kind: 'timestamp', digits: 6, zoned: false }];
    case 'timestamp':
    case 'time':
    case 'duration':
      return [6, 9].map((digits) => ({ ...type, digits }));
    default:
      return [];
  }
}

function inFirstType(types: readonly StoredType[], cells: Cells): TypedColumn {
  for (const type of types) {
    const typed = inType(type, cells);
    if (typed) return typed;
  }
  return inType(STRING, cells) as TypedColumn;
}

function isInt64(value: unknown): boolean {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
}

function dateColumn(cells: Cells): TypedColumn {
  const texts = cells.texts();
  if (texts.every((text) => text.length <= 10)) return inFirstType([{ kind: 'date' }], cells);
  const zoned = texts.some((text) => parseDate(text)?.zoned);
  return inFirstType(
    [6, 9].map((digits) => ({ kind: 'timestamp', digits, zoned })),
    cells,
  );
}

/** For a column that came without a type. */
function inferred(parts: TableParts, column: Column): TypedColumn {
  const { cells, float } = column;
  const read = valueReader(parts, column, { dropUnits: false });
  const values = Array.from({ length: cells.length }, (_, row) => read(row));
  const given = values.filter((value) => value !== null);
  const all = (test: (value: unknown) => boolean): boolean => given.length > 0 && given.every(test);
  if (!float && all(isInt64))
    return { type: INT64, values: values.map((value) => (value === null ? null : BigInt(value as number))) };
  if (all((value) => typeof value === 'number')) return { type: DOUBLE, values };
  if (all((value) => typeof value === 'boolean')) return { type: { kind: 'boolean' }, values };
  if (all((value) => value instanceof Date)) return dateColumn(cells);
  // A column of mixed types keeps every cell, as text.
  return { type: STRING, values: values.map((value, row) => (value === null ? null : cells.text(row))) };
}

/** pandas holds a period as its number, which would mean nothing in another type. */
export function withWholePeriods(column: Column, field?: { readonly metadata: ReadonlyMap<string, string> }): Column {
  if (field?.metadata.get('ARROW:extension:name') !== 'pandas.period') return column;
  const cells = Array.from({ length: column.cells.length }, (_, row) => column.cells.at(row));
  const whole = cells.map((cell) => (cell.type === 'number' ? cellOf(Math.round(Number(cell.text))) : cell));
  return { ...column, cells: Cells.from(whole) };
}

/** A column in the type that it came with if that holds every cell, and else in the narrowest that does. */
export function typedColumn(parts: TableParts, column: Column, type?: StoredType): TypedColumn {
  if (!type) return inferred(parts, column);
  const { cells } = column;
  return (
    inType(type, cells) ??
    (type.kind === 'null' ? inferred(parts, column) : inFirstType(widerTypes(type, cells), cells))
  );
}
