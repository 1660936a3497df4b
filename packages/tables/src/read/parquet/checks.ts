import type { ColumnMetaData, Compressors, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel, getSchemaPath } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';

// The library trusts every count in a file, so one wrong byte can make it loop for ever or fill the memory.

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const bitsFor = (most: number): number => 32 - Math.clz32(most);

function checkSize(size: number | undefined, most: number): number {
  if (size !== undefined && Number.isInteger(size) && size >= 0 && size <= most) return size;
  throw new Error('a page has an impossible size');
}

/** Walks runs of repeated or bit-packed values until `count` are seen or the bytes end, and says how many were. */
function walkRuns(bytes: Uint8Array, bits: number, count: number): number {
  const reader = { view: viewOf(bytes), offset: 0 };
  let seen = 0;
  while (seen < count && reader.offset < bytes.length) {
    const header = readVarInt(reader);
    const packed = (header & 1) === 1;
    // Writers pad their last packed run.
    seen += checkSize((header >> 1) * (packed ? 8 : 1), count + 4096);
    reader.offset += packed ? (header >> 1) * bits : Math.ceil(bits / 8);
  }
  return seen;
}

/** Checks every count in one column of a row group. */
export function checkPages(
  file: Uint8Array,
  column: ColumnMetaData,
  schema: SchemaElement[],
  compressors: Compressors,
): void {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const chunk = file.subarray(start, start + checkSize(Number(column.total_compressed_size), file.length - start));
  const reader = { view: viewOf(chunk), offset: 0 };
  const path = getSchemaPath(schema, column.path_in_schema);
  const levels = [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)];
  for (let left = Number(column.num_values); left > 0; ) {
    const header = parquetHeader(reader);
    const { data_page_header: first, data_page_header_v2: second, dictionary_page_header: dictionary } = header;
    const size = checkSize(header.uncompressed_page_size, Number(column.total_uncompressed_size));
    const end = reader.offset + checkSize(header.compressed_page_size, chunk.length - reader.offset);
    let page = chunk.subarray(reader.offset, end);
    reader.offset = end;
    if (header.type === 'DICTIONARY_PAGE') {
      checkSize(dictionary?.num_values, 8 * size);
      continue;
    }
    const data = header.type === 'DATA_PAGE' ? first : second;
    const count = checkSize(data?.num_values, left);
    left -= count;
    const lengths =
      data === second ? [second?.repetition_levels_byte_length, second?.definition_levels_byte_length] : undefined;
    if (lengths) checkSize(second?.num_nulls, count);
    else page = decompressPage(page, size, column.codec, compressors);
    let at = 0;
    levels.forEach((most, k) => {
      const length = lengths ? checkSize(lengths[k], page.length) : most > 0 ? viewOf(page).getUint32(at, true) : 0;
      if (!lengths && most > 0) at += 4;
      if (most > 0 && walkRuns(page.subarray(at, at + length), bitsFor(most), count) < count)
        throw new Error('a page is cut short');
      at += length;
    });
    if (!/DICTIONARY|RLE/.test(data?.encoding ?? '')) continue;
    page = page.subarray(at);
    if (lengths && second?.is_compressed !== false && size > at)
      page = decompressPage(page, size - at, column.codec, compressors);
    if (data?.encoding === 'RLE') walkRuns(page.subarray(4), 1, count);
    else if (page.length > 0) walkRuns(page.subarray(1), checkSize(page[0], 32), count);
  }
}
