import type { Block } from '../table/blocks.js';
import { chunksOf, peek, startsWith, type TableInput, unzipped } from './bytes.js';
import { readCsv } from './csv/read-csv.js';
import type { CheckedOptions } from './options.js';
import { decodeText } from './text.js';

export async function* readBlocks(input: TableInput, options: CheckedOptions): AsyncIterable<Block> {
  const { head, chunks } = await peek(chunksOf(input), 8);
  const gzip = startsWith(head, '\x1f\x8b');
  for await (const block of readCsv(
    await decodeText(gzip ? unzipped(chunks, options.name) : chunks, options),
    options,
  )) {
    yield { ...block, source: { ...block.source, gzip } };
  }
}
