import type { Schema } from 'apache-arrow';
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema, type SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { compressors as codecs } from 'hyparquet-compressors';
import { checkLimit } from '../../limits.js';
import { type Cells, decodeText } from '../../table/cells.js';
import { storedTypeOf } from '../../table/from-arrow.js';
import { storedCells } from '../../table/stored-cells.js';
import type { StoredField } from '../../table/stored-types.js';
import { timestampCell } from '../../table/typed-cells.js';
import { sum } from '../../tally.js';
import { decodeLz4Block } from '../lz4.js';
import { checkPages } from './checks.js';
import { arrowSchemaOf, bareElement, elementsIn, storedFieldOf } from './schema.js';

const compressors = { ...codecs, LZ4_RAW: decodeLz4Block };

const stringFromBytes = (bytes?: Uint8Array): string | undefined => bytes && decodeText(bytes, 0, bytes.length);

/** Only INT96 timestamps are left for the library to convert. */
const BARE_PARSERS = { stringFromBytes, timestampFromNanoseconds: (ticks: bigint): bigint => ticks };

/** With every digit, which a Date would drop. */
const OTHER_PARSERS = {
  timestampFromMilliseconds: (ticks: bigint): string => timestampCell(ticks, 3, true).text,
  timestampFromMicroseconds: (ticks: bigint): string => timestampCell(ticks, 6, true).text,
  timestampFromNanoseconds: (ticks: bigint): string => timestampCell(ticks, 9, true).text,
};

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A Parquet file's schema, and its cells a column of a row group at a time. */
export class ParquetFile {
  readonly metadata: FileMetaData;
  readonly trees: readonly SchemaTree[];
  readonly fields: readonly StoredField[];
  readonly arrowSchema?: Schema;
  /** The first row of each row group, and then the number of rows. */
  readonly starts: readonly number[];
  readonly #bare: FileMetaData;

  /** The bytes must fill their buffer. */
  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
  ) {
    this.metadata = parquetMetadata(bytes.buffer as ArrayBuffer, { geoparquet: false });
    const { element: root, children } = parquetSchema(this.metadata);
    checkLimit('columns', children.length, name);
    this.trees = children;
    this.arrowSchema = arrowSchemaOf(this.metadata, children.length);
    const hints = this.arrowSchema?.fields.map(({ type }) => storedTypeOf(type));
    this.fields = children.map((tree, j) => storedFieldOf(tree, hints?.[j]));
    const elements = children.flatMap((tree, j) =>
      this.fields[j].type.kind === 'other' ? elementsIn(tree) : elementsIn(tree).map(bareElement),
    );
    this.#bare = { ...this.metadata, schema: [root, ...elements] };
    const starts = [0];
    for (const group of this.metadata.row_groups) starts.push(starts[starts.length - 1] + Number(group.num_rows));
    this.starts = starts;
  }

  /** Throws if a row group is damaged or too large. */
  check(group: number): void {
    const { columns, num_rows: count } = this.metadata.row_groups[group];
    const size = sum(columns.map(({ meta_data: column }) => Number(column?.total_uncompressed_size ?? 0)));
    checkLimit('tableBytes', Math.max(size, 8 * Number(count) * this.fields.length), this.name);
    for (const { meta_data: column } of columns) {
      if (!column) throw new Error('a column has no description');
      checkLimit('tableBytes', 8 * Number(column.num_values), this.name);
      checkPages(this.bytes, column, this.metadata.schema, compressors);
    }
  }

  /** One column at a time, because the library's values take many times the memory of cells. */
  async cells(group: number, column: number): Promise<Cells> {
    const { name, type } = this.fields[column];
    const [rowStart, rowEnd] = this.starts.slice(group);
    const pieces: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
    await parquetRead({
      file: this.bytes.buffer as ArrayBuffer,
      metadata: this.#bare,
      rowStart,
      rowEnd,
      columns: [name],
      compressors,
      utf8: type.kind === 'other',
      parsers: type.kind === 'other' ? OTHER_PARSERS : BARE_PARSERS,
      onChunk: (piece) => pieces.push(piece),
    });
    const values = pieces.sort((a, b) => a.rowStart - b.rowStart).map(({ columnData }) => columnData);
    if (sum(values.map(({ length }) => length)) !== rowEnd - rowStart)
      throw new Error(`column ${column + 1} does not have ${rowEnd - rowStart} rows`);
    return storedCells(type, values);
  }

  /** The dictionaries of a column of text, end to end. They hold a categorical's order, and its unused values. */
  levels(column: number): Cells {
    const { name, type } = this.fields[column];
    const chunks = this.metadata.row_groups.flatMap(({ columns }) =>
      columns.flatMap(({ meta_data }) => meta_data ?? []),
    );
    const pages = chunks
      .filter(({ path_in_schema: path, type: held }) => path.length === 1 && path[0] === name && held === 'BYTE_ARRAY')
      .filter((chunk) => chunk.total_compressed_size > 0)
      .map((chunk) => {
        const reader = {
          view: viewOf(this.bytes),
          offset: Number(chunk.dictionary_page_offset || chunk.data_page_offset),
        };
        const header = parquetHeader(reader);
        if (!header.dictionary_page_header?.num_values) return [];
        const packed = this.bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
        const view = viewOf(decompressPage(packed, header.uncompressed_page_size, chunk.codec, compressors));
        const count = header.dictionary_page_header.num_values;
        const values = readPlain({ view, offset: 0 }, 'BYTE_ARRAY', count, undefined) as Uint8Array[];
        return type.kind === 'string' ? values.map(stringFromBytes) : values;
      });
    return storedCells(type, pages);
  }
}
