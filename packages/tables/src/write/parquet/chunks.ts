import { type ColumnChunk, type ColumnMetaData, parquetSchema, type SchemaElement, type SchemaTree } from 'hyparquet';
import type { ByteWriter } from 'hyparquet-writer';
import { writeColumn } from 'hyparquet-writer/src/column.js';
import { writeDataPageV2 } from 'hyparquet-writer/src/datapage.js';
import { writeDictionaryPage } from 'hyparquet-writer/src/dictionary.js';
import { encodeNestedValues } from 'hyparquet-writer/src/dremel.js';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import type { Dictionary } from '../dictionary.js';

// A chunk is one column of one row group. A nested column has a chunk for each of its leaves.

// The writer is typed by an older release of the reader, which lacks a few names.
type Encoder = Parameters<typeof writeColumn>[0]['column'];
type WriterPath = Parameters<typeof encodeNestedValues>[0];

function leafPaths(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => leafPaths([...path, child]));
}

/** The paths from the root to each leaf of one column. */
export function pathsOf(elements: readonly SchemaElement[]): SchemaTree[][] {
  return leafPaths([parquetSchema({ schema: [{ name: 'root', num_children: 1 }, ...elements] })]);
}

function encoderOf(path: readonly SchemaTree[]): Encoder {
  const schemaPath = path.map(({ element }) => element as Encoder['element']);
  const leaf = schemaPath[schemaPath.length - 1];
  return {
    columnName: path[path.length - 1].path.join('.'),
    // JSON is held as its text already.
    element: leaf.converted_type === 'JSON' ? { ...leaf, converted_type: 'UTF8' } : leaf,
    schemaPath,
    codec: 'SNAPPY',
    compressors: { SNAPPY: snappyCompress },
    stats: true,
    pageSize: 1 << 20,
    columnIndex: false,
    offsetIndex: false,
  };
}

export function encodedChunk(writer: ByteWriter, path: SchemaTree[], rows: unknown[]): ColumnChunk {
  const column = encoderOf(path);
  const pageData = encodeNestedValues(path as WriterPath, rows);
  // A time in milliseconds is a bigint like other times, but is stored in 32 bits.
  const narrow = (value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);
  const values =
    column.element.type === 'INT32' && column.element.converted_type !== 'DECIMAL'
      ? (pageData.values as unknown[]).map(narrow)
      : pageData.values;
  return writeColumn({ writer, column, pageData: { ...pageData, values } }).chunk;
}

/** The library would choose its own dictionary, and a categorical would lose its order and its unused values. */
export function dictionaryChunk(writer: ByteWriter, path: SchemaTree[], { levels, indices }: Dictionary): ColumnChunk {
  const column = encoderOf(path);
  const start = BigInt(writer.offset);
  const dictionarySize = writeDictionaryPage(writer, column, [...levels]);
  const data_page_offset = BigInt(writer.offset);
  const pageData = encodeNestedValues(path as WriterPath, [...indices]);
  const dataSize = writeDataPageV2({ writer, column, encoding: 'RLE_DICTIONARY', pageData });
  const meta_data: ColumnMetaData = {
    type: 'BYTE_ARRAY',
    encodings: ['PLAIN', 'RLE', 'RLE_DICTIONARY'],
    path_in_schema: [column.element.name],
    codec: column.codec,
    num_values: BigInt(indices.length),
    total_compressed_size: BigInt(writer.offset) - start,
    total_uncompressed_size: BigInt(dictionarySize + dataSize),
    dictionary_page_offset: start,
    data_page_offset,
  };
  return { file_offset: start, meta_data };
}

/** Another file's chunk, byte for byte. Its least and greatest values are dropped, since the library has rounded them. */
export function copiedChunk(writer: ByteWriter, file: Uint8Array, chunk: ColumnMetaData): ColumnChunk {
  const from = chunk.dictionary_page_offset || chunk.data_page_offset;
  const start = BigInt(writer.offset);
  writer.appendBytes(file.subarray(Number(from), Number(from + chunk.total_compressed_size)));
  const meta_data: ColumnMetaData = {
    type: chunk.type,
    // The writer has no number for ALP. Each page names its own encoding.
    encodings: chunk.encodings.filter((encoding) => encoding !== 'ALP'),
    path_in_schema: chunk.path_in_schema,
    codec: chunk.codec,
    num_values: chunk.num_values,
    total_compressed_size: chunk.total_compressed_size,
    total_uncompressed_size: chunk.total_uncompressed_size,
    dictionary_page_offset: chunk.dictionary_page_offset ? start : undefined,
    data_page_offset: start + (chunk.data_page_offset > from ? chunk.data_page_offset - from : 0n),
    statistics: chunk.statistics && { null_count: chunk.statistics.null_count },
  };
  return { file_offset: start, meta_data };
}
