import type { Block } from './blocks.js';
import { plainSource } from './parts.js';
import { storedCells } from './stored-cells.js';
import type { StoredField, StoredType } from './stored-types.js';

/** What is needed of an Apache Arrow table, so that any version of that library will do. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string; readonly type: unknown }[] };
  getChildAt(index: number): Iterable<unknown> | null;
}

interface ArrowType {
  readonly typeId: number;
  readonly bitWidth: number;
  readonly isSigned: boolean;
  readonly precision: number;
  readonly scale: number;
  readonly unit: number;
  readonly timezone?: string | null;
  readonly byteWidth?: number;
  readonly listSize?: number;
  readonly dictionary?: ArrowType;
  readonly children?: readonly { readonly name: string; readonly type: unknown; readonly nullable: boolean }[];
}

interface ArrowData {
  readonly type: ArrowType;
  readonly length: number;
  readonly stride: number;
  readonly values: Int32Array | BigInt64Array;
  readonly valueOffsets?: Int32Array | BigInt64Array;
  readonly children: readonly ArrowData[];
  readonly dictionary?: ArrowVector;
  getValid(row: number): boolean;
}

interface ArrowVector extends Iterable<unknown> {
  readonly data?: readonly ArrowData[];
  /** A dictionary's vector is of a subclass. This gives the plain one. */
  unmemoize?(): ArrowVector;
}

type VectorClass = new (data: ArrowData[]) => ArrowVector;

/** By their numbers in the Arrow format's Schema.fbs. */
const TYPE_NAMES =
  `none null int float binary string boolean decimal date time timestamp interval list struct union binary
  list map duration binary string list runs binary string`.split(/\s+/);
const DAY_UNIT = 0;
/** The 32-bit words of each kind of interval. */
const INTERVAL_WORDS = [1, 2, 4];

export function storedTypeOf(arrowType: unknown): StoredType {
  const type = arrowType as ArrowType;
  if (type.dictionary) return storedTypeOf(type.dictionary);
  const kind = TYPE_NAMES[type.typeId];
  const digits = 3 * type.unit;
  const fieldsIn = ({ children }: ArrowType): StoredField[] =>
    (children ?? []).map(({ name, nullable, type: inner }) => ({ name, nullable, type: storedTypeOf(inner) }));
  switch (kind) {
    case 'null':
    case 'boolean':
    case 'string':
    case 'date':
      return { kind };
    case 'int':
      return { kind, bits: type.bitWidth, signed: type.isSigned };
    case 'float':
      return { kind, bits: 16 << type.precision };
    case 'decimal':
      return { kind, precision: type.precision, scale: type.scale };
    case 'binary':
      return { kind, size: type.byteWidth };
    case 'timestamp':
      return { kind, digits, zoned: Boolean(type.timezone) };
    case 'time':
    case 'duration':
      return { kind, digits };
    case 'interval': {
      const item = { name: 'item', nullable: false, type: { kind: 'int', bits: 32, signed: true } } as const;
      return { kind: 'list', item, size: INTERVAL_WORDS[type.unit] };
    }
    case 'list':
      return { kind, item: fieldsIn(type)[0], size: type.listSize };
    case 'struct':
      return { kind, fields: fieldsIn(type) };
    case 'map': {
      const [key, value] = fieldsIn(type.children?.[0].type as ArrowType);
      return { kind, key, value };
    }
    default:
      return { kind: 'other' };
  }
}

/** A little-endian integer of 32-bit words. */
function fromWords(words: Int32Array): bigint {
  const unsigned = Array.from(words).reduceRight((total, word) => (total << 32n) | BigInt(word >>> 0), 0n);
  return BigInt.asIntN(32 * words.length, unsigned);
}

// Every batch of a file shares its dictionaries.
const dictionaries = new WeakMap<ArrowVector, readonly unknown[]>();

/** Read from the buffers, since the library's own values lose the digits of decimals and timestamps. */
function valuesOf(data: ArrowData, Vector: VectorClass): unknown[] {
  const { type, length, stride, values, valueOffsets, dictionary } = data;
  const each = (valueAt: (row: number) => unknown): unknown[] =>
    Array.from({ length }, (_, row) => (data.getValid(row) ? valueAt(row) : null));
  const wordsAt = (row: number): Int32Array => (values as Int32Array).subarray(row * stride, (row + 1) * stride);
  const integers = (): unknown[] => each((row) => (stride === 1 ? values[row] : fromWords(wordsAt(row))));
  if (dictionary) {
    const levels = dictionaries.get(dictionary) ?? arrowValues(dictionary).flat();
    dictionaries.set(dictionary, levels);
    return each((row) => levels[Number(values[row])]);
  }
  const kind = TYPE_NAMES[type.typeId];
  switch (kind) {
    case 'decimal':
      return each((row) => fromWords(wordsAt(row)));
    case 'timestamp':
    case 'time':
    case 'duration':
      return integers();
    case 'date':
      return integers().map((value) =>
        value === null || type.unit === DAY_UNIT ? value : Math.floor(Number(value) / 864e5),
      );
    case 'interval':
      return each((row) => Array.from(wordsAt(row)));
    case 'struct': {
      const members = data.children.map((child) => valuesOf(child, Vector));
      return each((row) => Object.fromEntries((type.children ?? []).map(({ name }, k) => [name, members[k][row]])));
    }
    case 'list':
    case 'map': {
      const [child] = data.children;
      const [keys, items] = kind === 'map' ? child.children.map((half) => valuesOf(half, Vector)) : [];
      const all = kind === 'map' ? keys.map((key, i) => ({ key, value: items[i] })) : valuesOf(child, Vector);
      const startOf = (row: number): number => Number(valueOffsets?.[row] ?? row * stride);
      return each((row) => all.slice(startOf(row), startOf(row + 1)));
    }
    default:
      return Array.from(new Vector([data]));
  }
}

/** The values of each of a vector's batches. */
export function arrowValues(given: Iterable<unknown>): unknown[][] {
  const vector: ArrowVector = (given as ArrowVector).unmemoize?.() ?? given;
  return (vector.data ?? []).map((data) => valuesOf(data, vector.constructor as VectorClass));
}

export function arrowBlock(table: ArrowTable): Block {
  const { fields } = table.schema;
  const types = fields.map((field) => storedTypeOf(field.type));
  const columns = types.map((type, j) => {
    const vector: ArrowVector = table.getChildAt(j) ?? [];
    const cells = vector.data
      ? storedCells(type, arrowValues(vector))
      : storedCells({ kind: 'other' }, [Array.from(vector)]);
    if (cells.length !== table.numRows) throw new Error(`column ${j + 1} does not have ${table.numRows} rows`);
    return cells;
  });
  const floats = types.map(({ kind }) => kind === 'float');
  return { headings: fields.map((field) => field.name), columns, floats, source: plainSource('arrow'), notes: [] };
}
