import { Data, DataType, DateUnit, Dictionary, Int32, Precision, Vector } from 'apache-arrow';
import { unconvertFloat16 } from 'hyparquet-writer/src/unconvert.js';
import { concatBytes } from '../../read/bytes.js';
import { storedTypeOf } from '../../table/from-arrow.js';
import type { MapEntry } from '../../table/stored-types.js';
import { countOf } from '../../tally.js';
import { dictionaryOf } from '../dictionary.js';

// Built from buffers, since the library's own builders go through doubles and lose digits.

type Values = readonly unknown[];

interface Buffers {
  readonly offsets?: Int32Array | BigInt64Array;
  readonly data?: ArrayBufferView;
  readonly children?: Data[];
  readonly dictionary?: Vector;
  readonly variadic?: Uint8Array[];
}

const encoder = new TextEncoder();
const [VIEW_BYTES, INLINE_BYTES] = [16, 12];

function bitmapOf(values: Values, test: (value: unknown) => boolean): Uint8Array {
  const bits = new Uint8Array(8 * Math.ceil(values.length / 64));
  for (let i = 0; i < values.length; i++) if (test(values[i])) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

function offsetsOf(items: readonly ArrayLike<unknown>[], large: boolean): Int32Array | BigInt64Array {
  const offsets = new Int32Array(items.length + 1);
  for (let i = 0; i < items.length; i++) offsets[i + 1] = offsets[i] + items[i].length;
  return large ? BigInt64Array.from(offsets, BigInt) : offsets;
}

function numbersOf({ ArrayType }: DataType, values: Values): ArrayBufferView {
  const convert = ArrayType === BigInt64Array || ArrayType === BigUint64Array ? BigInt : Number;
  return ArrayType.from(values, (value: number | null) => convert(value ?? 0));
}

function bytesOf(values: Values, sizeOfNull = 0): Uint8Array[] {
  const none = new Uint8Array(sizeOfNull);
  return values.map((value) => (typeof value === 'string' ? encoder.encode(value) : ((value as Uint8Array) ?? none)));
}

/** Each view has a length, and then either a short value or the start and position of a long one. */
function viewsOf(items: readonly Uint8Array[]): Buffers {
  const data = new Uint8Array(VIEW_BYTES * items.length);
  const words = new Int32Array(data.buffer);
  let position = 0;
  items.forEach((item, i) => {
    words[4 * i] = item.length;
    data.set(item.length > INLINE_BYTES ? item.subarray(0, 4) : item, VIEW_BYTES * i + 4);
    if (item.length <= INLINE_BYTES) return;
    words[4 * i + 3] = position;
    position += item.length;
  });
  return { data, variadic: [concatBytes(items.filter(({ length }) => length > INLINE_BYTES))] };
}

function nestedBuffers(type: DataType, values: Values): Buffers {
  if (DataType.isStruct(type)) {
    const rows = values as readonly (Record<string, unknown> | null)[];
    return {
      children: type.children.map((field) =>
        dataOf(
          field.type,
          rows.map((row) => row?.[field.name] ?? null),
        ),
      ),
    };
  }
  const none = Array(DataType.isFixedSizeList(type) ? type.listSize : 0).fill(null);
  const lists = values.map((list) => (list as unknown[]) ?? none);
  const itemType = type.children[0].type;
  const [keyName, valueName] = DataType.isMap(type) ? (itemType as DataType).children.map(({ name }) => name) : [];
  const items = DataType.isMap(type)
    ? (lists.flat() as MapEntry[]).map(({ key, value }) => ({ [keyName]: key, [valueName]: value }))
    : lists.flat();
  const offsets = DataType.isFixedSizeList(type) ? undefined : offsetsOf(lists, DataType.isLargeList(type));
  return { offsets, children: [dataOf(itemType, items)] };
}

function buffersOf(type: DataType, values: Values): Buffers {
  const stored = storedTypeOf(type);
  if (DataType.isNull(type)) return {};
  if (DataType.isBool(type)) return { data: bitmapOf(values, Boolean) };
  if (DataType.isInterval(type) && stored.kind === 'list')
    return { data: Int32Array.from(values.flatMap((words) => words ?? Array(stored.size).fill(0)) as number[]) };
  if (DataType.isDecimal(type)) {
    const size = type.bitWidth / 32;
    const wordAt = (i: number): bigint => ((values[Math.floor(i / size)] as bigint) ?? 0n) >> BigInt(32 * (i % size));
    return {
      data: Uint32Array.from({ length: size * values.length }, (_, i) => Number(BigInt.asUintN(32, wordAt(i)))),
    };
  }
  if (DataType.isFloat(type) && type.precision === Precision.HALF) {
    const halves = values.map((value) => unconvertFloat16((value as number) ?? 0) as Uint8Array);
    return { data: Uint16Array.from(halves, ([low, high]) => low + 256 * high) };
  }
  if (DataType.isDate(type) && type.unit === DateUnit.MILLISECOND)
    return {
      data: numbersOf(
        type,
        values.map((days) => Number(days) * 864e5),
      ),
    };
  if (DataType.isFixedSizeBinary(type)) return { data: concatBytes(bytesOf(values, type.byteWidth)) };
  if (DataType.isUtf8View(type) || DataType.isBinaryView(type)) return viewsOf(bytesOf(values));
  if (stored.kind === 'string' || stored.kind === 'binary') {
    const items = bytesOf(values);
    return {
      offsets: offsetsOf(items, DataType.isLargeUtf8(type) || DataType.isLargeBinary(type)),
      data: concatBytes(items),
    };
  }
  return type.children ? nestedBuffers(type, values) : { data: numbersOf(type, values) };
}

function assemble(type: DataType, values: Values, { offsets, data, children, dictionary, variadic }: Buffers): Data {
  const nulls = countOf(values, (value) => value === null);
  const valid = bitmapOf(values, (value) => value !== null);
  return new Data(type, 0, values.length, nulls, [offsets, data, valid] as never, children, dictionary, variadic);
}

/** A column's values as Arrow holds them. A dictionary begins with `levels`, and its indices widen if they must. */
export function dataOf(type: DataType, values: Values, levels?: Values): Data {
  if (!DataType.isDictionary(type)) return assemble(type, values, buffersOf(type, values));
  const found = dictionaryOf(storedTypeOf(type), values, levels);
  const fits = found.levels.length <= 2 ** (type.indices.bitWidth - Number(type.indices.isSigned));
  const fitting = fits ? type : new Dictionary(type.dictionary, new Int32(), type.id, type.isOrdered);
  const dictionary = new Vector([dataOf(type.dictionary, found.levels)]);
  return assemble(fitting, values, { data: numbersOf(fitting.indices, found.indices), dictionary });
}
