import { CompressionType, compressionRegistry, RecordBatchReader, Table } from 'apache-arrow';
import { decompressZstd } from 'hyparquet-compressors';
import { checkLimit } from '../limits.js';
import type { Block } from '../table/blocks.js';
import { arrowBlock } from '../table/from-arrow.js';
import { checkData, checkMessages } from './arrow-checks.js';
import { decodeLz4Frame } from './lz4.js';
import type { CheckedOptions } from './options.js';

const DECODERS = [
  [CompressionType.LZ4_FRAME, decodeLz4Frame],
  [CompressionType.ZSTD, (bytes: Uint8Array): Uint8Array => decompressZstd(bytes).slice()],
] as const;

export async function* readArrow(bytes: Uint8Array, { name }: CheckedOptions): AsyncIterable<Block> {
  // The registry is shared with the rest of the program, whose own codecs stay.
  for (const [type, decode] of DECODERS) if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
  checkMessages(bytes, name);
  for (const batch of RecordBatchReader.from(bytes)) {
    checkLimit('columns', batch.numCols, name);
    checkLimit('tableBytes', 8 * batch.numRows * batch.numCols, name);
    checkData(batch.data);
    yield arrowBlock(new Table(batch));
  }
}
