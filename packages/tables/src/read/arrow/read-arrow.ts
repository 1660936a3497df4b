import { CompressionType, compressionRegistry, type RecordBatch, RecordBatchReader, Table } from 'apache-arrow';
import { decompressZstd } from 'hyparquet-compressors';
import { checkLimit } from '../../limits.js';
import type { Block } from '../../table/blocks.js';
import { arrowBlock } from '../../table/from-arrow.js';
import { decodeLz4Frame } from '../lz4.js';
import type { CheckedOptions } from '../options.js';
import { checkData, checkMessages } from './checks.js';

const DECODERS = [
  [CompressionType.LZ4_FRAME, decodeLz4Frame],
  [CompressionType.ZSTD, (bytes: Uint8Array): Uint8Array => decompressZstd(bytes).slice()],
] as const;

/** The batches of a file or a stream, each checked. */
export function* openArrow(bytes: Uint8Array, name: string, mostCells?: number): Iterable<RecordBatch> {
  // The registry is shared with the rest of the program, whose own codecs stay.
  for (const [type, decode] of DECODERS) if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
  checkMessages(bytes, { name, mostCells });
  for (const batch of RecordBatchReader.from(bytes)) {
    checkLimit('columns', batch.numCols, name);
    checkLimit('tableBytes', 8 * batch.numRows * batch.numCols, name);
    checkData(batch.data);
    yield batch;
  }
}

export async function* readArrow(bytes: Uint8Array, { name, mostCells }: CheckedOptions): AsyncIterable<Block> {
  const file = { format: 'arrow', bytes } as const;
  for (const batch of openArrow(bytes, name, mostCells)) yield { ...arrowBlock(new Table(batch)), file };
}
