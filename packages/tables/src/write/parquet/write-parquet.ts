import { Field, RecordBatchStreamWriter, Schema } from 'apache-arrow';
import type { KeyValue, RowGroup } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { ARROW_KEY } from '../../read/parquet/schema.js';
import { partsOf, type Table } from '../../table/table.js';
import { sum } from '../../tally.js';
import { arrowFieldOf } from '../arrow/fields.js';
import { type OriginalSchema, originalSchemaOf } from '../original-schema.js';
import { updatedMetadata } from '../pandas-metadata.js';
import { type ParquetColumn, parquetColumn } from './columns.js';
import { writable } from './elements.js';

const MAGIC = new TextEncoder().encode('PAR1');
const GROUP_ROWS = 100_000;

function schemaText(schema: Schema): string {
  const bytes = new RecordBatchStreamWriter().reset(undefined, schema).finish().toUint8Array(true);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function keyValuesOf(columns: readonly ParquetColumn[], original: OriginalSchema): KeyValue[] | undefined {
  const { parquet, sameRows } = original;
  const isAsRead = ({ keepsType, stored }: ParquetColumn, j: number): boolean =>
    keepsType && original.columns[j]?.index === j && stored.nullable === parquet?.fields[j].nullable;
  if (sameRows && columns.length === parquet?.fields.length && columns.every(isAsRead))
    return parquet.metadata.key_value_metadata;
  const names = columns.map(({ stored }) => stored.name);
  const retyped = new Set(names.filter((_, j) => !columns[j].keepsType));
  const metadata = updatedMetadata(original.metadata, { names, retyped, sameRows });
  const pairs = Array.from(metadata, ([key, value]) => ({ key, value }));
  if (!original.columns.some((column) => column?.field)) return pairs.length > 0 ? pairs : undefined;
  const fields = columns.map(({ stored, keepsType }, j) => {
    const field = original.columns[j]?.field;
    return field && keepsType
      ? new Field(stored.name, field.type, stored.nullable, field.metadata)
      : arrowFieldOf(stored, field);
  });
  return [...pairs, { key: ARROW_KEY, value: schemaText(new Schema(fields, metadata)) }];
}

/** The first row of each row group, and then the number of rows. Copied columns need the original's groups. */
function groupStarts(rowCount: number, { parquet, sameRows }: OriginalSchema): readonly number[] {
  if (parquet && sameRows) return parquet.starts;
  return [...Array.from({ length: Math.ceil(rowCount / GROUP_ROWS) }, (_, k) => k * GROUP_ROWS), rowCount];
}

export async function writeParquet(table: Table): Promise<Uint8Array> {
  const parts = partsOf(table);
  const original = originalSchemaOf(parts);
  const columns: ParquetColumn[] = [];
  for (const j of parts.columns.keys()) columns.push(await parquetColumn(parts, j, original));

  const writer = new ByteWriter();
  writer.appendBytes(MAGIC);
  const starts = groupStarts(table.rowCount, original);
  const groups = starts.slice(1).flatMap((end, group): RowGroup[] => {
    if (end === starts[group]) return [];
    const chunks = columns.flatMap((column) => column.write(writer, group, starts[group], end));
    const size = sum(chunks.map(({ meta_data }) => Number(meta_data?.total_uncompressed_size)));
    return [{ columns: chunks, num_rows: BigInt(end - starts[group]), total_byte_size: BigInt(size) }];
  });
  const root = { ...(original.parquet?.metadata.schema[0] ?? { name: 'root' }), num_children: columns.length };
  writeMetadata(writer, {
    version: 2,
    created_by: 'hyparquet',
    schema: [root, ...columns.flatMap(({ elements }) => elements.map(writable))],
    num_rows: BigInt(table.rowCount),
    row_groups: groups,
    key_value_metadata: keyValuesOf(columns, original),
    metadata_length: 0,
  } as Parameters<typeof writeMetadata>[1]);
  writer.appendBytes(MAGIC);
  return new Uint8Array(writer.getBuffer());
}
