import { type Cell, type Cells, CellsBuilder } from './cells.js';
import type { MapEntry, StoredType } from './stored-types.js';
import {
  binaryCell,
  decimalCell,
  durationCell,
  float32Cell,
  integerCell,
  timeCell,
  timestampCell,
} from './typed-cells.js';
import { cellOf } from './values.js';

/** A nested value as JSON can hold it. What a JSON number cannot hold is a string. */
function jsonOf(type: StoredType, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (type.kind === 'other') return value;
  if (type.kind === 'list') return Array.from(value as unknown[], (item) => jsonOf(type.item.type, item));
  if (type.kind === 'struct') {
    const members = value as Record<string, unknown>;
    return Object.fromEntries(type.fields.map((field) => [field.name, jsonOf(field.type, members[field.name])]));
  }
  if (type.kind === 'map') {
    const entries = Array.isArray(value)
      ? (value as MapEntry[]).map((entry) => [entry.key, entry.value])
      : Object.entries(value);
    const pairs = entries.map(([key, item]) => [jsonOf(type.key.type, key), jsonOf(type.value.type, item)]);
    return type.key.type.kind === 'string' ? Object.fromEntries(pairs) : pairs;
  }
  if (type.kind === 'boolean') return value;
  if (type.kind === 'float' && !Number.isFinite(value)) return String(value);
  const cell = storedCell(type, value);
  const isLong = type.kind === 'decimal' && cell.text.replace(/\D/g, '').length > 15;
  return cell.type === 'number' && !isLong ? Number(cell.text) : cell.text;
}

/** The cell for a value of a type. `storedValue` gives the value back. */
export function storedCell(type: StoredType, value: unknown): Cell {
  if (value === null || value === undefined) return cellOf(null);
  switch (type.kind) {
    case 'int': {
      if (typeof value === 'number') return cellOf(type.signed ? value : value >>> 0);
      return integerCell(type.signed ? BigInt(value as bigint) : BigInt.asUintN(64, BigInt(value as bigint)));
    }
    case 'float':
      if (Object.is(value, -0)) return { text: '-0', type: 'number' };
      return type.bits === 32 ? float32Cell(value as number) : cellOf(value);
    case 'decimal':
      return decimalCell(value instanceof Uint8Array ? fromBigEndian(value) : BigInt(value as bigint), type.scale);
    case 'binary':
      return binaryCell(value as Uint8Array);
    case 'date': {
      const date = new Date(Number(value) * 864e5);
      return cellOf(Number.isNaN(date.getTime()) ? BigInt(value as number) : date);
    }
    case 'timestamp':
      return timestampCell(BigInt(value as bigint), type.digits, type.zoned);
    case 'time':
      return timeCell(BigInt(value as bigint), type.digits);
    case 'duration':
      return durationCell(BigInt(value as bigint), type.digits);
    case 'list':
    case 'struct':
    case 'map':
      return cellOf(jsonOf(type, value));
    default:
      return typeof value === 'bigint' ? integerCell(value) : cellOf(value);
  }
}

/** Parquet holds a long decimal as bytes. */
function fromBigEndian(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    8 * bytes.length,
    bytes.reduce((total, byte) => (total << 8n) | BigInt(byte), 0n),
  );
}

export function storedCells(type: StoredType, pieces: Iterable<ArrayLike<unknown>>): Cells {
  const builder = new CellsBuilder();
  for (const values of pieces) for (let i = 0; i < values.length; i++) builder.pushCell(storedCell(type, values[i]));
  return builder.build();
}
