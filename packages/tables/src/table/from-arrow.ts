import type { Block } from './blocks.js';
import { type Cell, CellsBuilder } from './cells.js';
import { plainSource } from './parts.js';
import { decimalCell, float32Cell, storedCell, timeCell, timestampCell } from './typed-cells.js';
import { cellOf } from './values.js';

/** What is needed of an Apache Arrow table, so that any version of that library will do. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string; readonly type: unknown }[] };
  getChildAt(index: number): Iterable<unknown> | null;
}

interface ArrowType {
  readonly typeId?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly unit?: number;
  readonly timezone?: string | null;
}

interface ArrowVector extends Iterable<unknown> {
  readonly data?: readonly { readonly length: number; readonly values: ArrayLike<unknown> }[];
}

// From the Arrow format's Schema.fbs.
const [FLOAT, DECIMAL, DATE, TIME, TIMESTAMP] = [3, 7, 8, 9, 10];
const SINGLE_PRECISION = 1;

function fromWords(words: Uint32Array): bigint {
  const unsigned = Array.from(words).reduceRight((total, word) => (total << 32n) | BigInt(word), 0n);
  return BigInt.asIntN(32 * words.length, unsigned);
}

function converterFor(type: ArrowType, vector: ArrowVector): (value: unknown, row: number) => Cell {
  const digits = 3 * (type.unit ?? 0);
  if (type.typeId === FLOAT && type.precision === SINGLE_PRECISION) return (value) => float32Cell(value as number);
  if (type.typeId === DECIMAL) {
    return (value) => (value instanceof Uint32Array ? decimalCell(fromWords(value), type.scale ?? 0) : cellOf(value));
  }
  if (type.typeId === DATE) return (value) => cellOf(new Date(value as number));
  if (type.typeId === TIME) return (value) => timeCell(BigInt(value as number), digits);
  if (type.typeId !== TIMESTAMP) return storedCell;
  // The library's own values are milliseconds in a double, which drops the finer digits.
  if (!vector.data?.every(({ values }) => values instanceof BigInt64Array)) {
    return (value) => cellOf(new Date(value as number));
  }
  const ticks = vector.data.flatMap(({ values, length }) => Array.from((values as BigInt64Array).subarray(0, length)));
  return (_, row) => timestampCell(ticks[row], digits, Boolean(type.timezone));
}

export function arrowBlock(table: ArrowTable): Block {
  const { fields } = table.schema;
  const columns = fields.map((field, j) => {
    const vector = table.getChildAt(j) ?? [];
    const convert = converterFor(field.type as ArrowType, vector);
    const builder = new CellsBuilder();
    for (const value of vector) {
      const { text, type } = value === null || value === undefined ? cellOf(null) : convert(value, builder.length);
      builder.push(text, type);
    }
    if (builder.length !== table.numRows) throw new Error(`column ${j + 1} does not have ${table.numRows} rows`);
    return builder.build();
  });
  const floats = fields.map((field) => (field.type as ArrowType).typeId === FLOAT);
  return { headings: fields.map((field) => field.name), columns, floats, source: plainSource('arrow'), notes: [] };
}
