import { parquetMetadata, parquetRead, parquetSchema, type SchemaElement } from 'hyparquet';
import { compressors as codecs } from 'hyparquet-compressors';
import { checkLimit } from '../limits.js';
import type { Block } from '../table/blocks.js';
import { type Cell, CellsBuilder } from '../table/cells.js';
import { plainSource } from '../table/parts.js';
import { float32Cell, storedCell, timeCell, timestampCell } from '../table/typed-cells.js';
import { sum } from '../tally.js';
import { decodeLz4Block } from './lz4.js';
import type { CheckedOptions } from './options.js';
import { checkPages } from './parquet-checks.js';

/** A timestamp with all its digits, which a Date would drop. */
class Ticks {
  constructor(
    readonly ticks: bigint,
    readonly digits: number,
  ) {}

  toJSON(): string {
    return timestampCell(this.ticks, this.digits, true).text;
  }
}

const PARSERS = {
  timestampFromMilliseconds: (ticks: bigint): Ticks => new Ticks(ticks, 3),
  timestampFromMicroseconds: (ticks: bigint): Ticks => new Ticks(ticks, 6),
  timestampFromNanoseconds: (ticks: bigint): Ticks => new Ticks(ticks, 9),
};

const compressors = { ...codecs, LZ4_RAW: decodeLz4Block };

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };

function converterFor({
  type,
  logical_type: logical,
  converted_type: converted,
}: SchemaElement): (value: unknown) => Cell {
  if (type === 'FLOAT') return (value) => (typeof value === 'number' ? float32Cell(value) : storedCell(value));
  if (logical?.type === 'TIME') return (value) => timeCell(BigInt(value as number), DIGITS[logical.unit]);
  const utc = logical?.type === 'TIMESTAMP' ? logical.isAdjustedToUTC : converted !== undefined;
  return (value) => (value instanceof Ticks ? timestampCell(value.ticks, value.digits, utc) : storedCell(value));
}

export async function* readParquet(bytes: Uint8Array, { name }: CheckedOptions): AsyncIterable<Block> {
  const file = bytes.buffer as ArrayBuffer;
  const metadata = parquetMetadata(file);
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  checkLimit('columns', fields.length, name);
  const headings = fields.map((field) => field.name);
  const floats = fields.map(({ type }) => type === 'FLOAT' || type === 'DOUBLE');
  const converters = fields.map(converterFor);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    const size = sum(group.columns.map(({ meta_data: column }) => Number(column?.total_uncompressed_size ?? 0)));
    checkLimit('tableBytes', Math.max(size, 8 * count * fields.length), name);
    for (const { meta_data: column } of group.columns) {
      if (!column) throw new Error('a column has no description');
      checkLimit('tableBytes', 8 * Number(column.num_values), name);
      checkPages(bytes, column, metadata.schema, compressors);
    }
    const columns = [];
    // One column at a time, because the library's values take many times the memory of cells.
    for (const [j, heading] of headings.entries()) {
      const builder = new CellsBuilder();
      const pieces: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
      const range = { rowStart, rowEnd: rowStart + count, columns: [heading] };
      await parquetRead({
        file,
        metadata,
        ...range,
        compressors,
        parsers: PARSERS,
        onChunk: (piece) => pieces.push(piece),
      });
      for (const { columnData } of pieces.sort((a, b) => a.rowStart - b.rowStart)) {
        for (let i = 0; i < columnData.length && builder.length <= count; i++) {
          builder.pushCell(
            columnData[i] === null || columnData[i] === undefined ? storedCell(null) : converters[j](columnData[i]),
          );
        }
      }
      if (builder.length !== count) throw new Error(`column ${j + 1} does not have ${count} rows`);
      columns.push(builder.build());
    }
    rowStart += count;
    yield { headings, columns, floats, source: plainSource('parquet'), notes: [] };
  }
}
