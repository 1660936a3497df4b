import { InputError } from '@oade/core';
import { endingOf } from '../formats.js';
import { reasonOf } from '../messages.js';
import type { Block } from '../table/blocks.js';
import { allBytes, type Chunks, chunksOf, peek, startsWith, type TableInput, unzipped } from './bytes.js';
import { readCsv } from './csv/read-csv.js';
import { refuseForeign, SIGNATURE_BYTES } from './foreign.js';
import { readJson } from './json/read-json.js';
import { type CheckedOptions, checkUncompressed } from './options.js';
import { decodeText } from './text.js';

// These bring large libraries, so each is loaded when its format is met.
const BINARY_READERS = {
  parquet: async () => (await import('./parquet/read-parquet.js')).readParquet,
  arrow: async () => (await import('./arrow/read-arrow.js')).readArrow,
  xlsx: async () => (await import('./xlsx/read-xlsx.js')).readXlsx,
  sqlite: async () => (await import('./sqlite.js')).readSqlite,
};
type BinaryFormat = keyof typeof BINARY_READERS;

const SIGNATURES: readonly (readonly [string, BinaryFormat])[] = [
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['PK\x03\x04', 'xlsx'],
  ['SQLite format 3\0', 'sqlite'],
];

async function* readBinary(chunks: Chunks, format: BinaryFormat, options: CheckedOptions): AsyncIterable<Block> {
  const bytes = await allBytes(chunks, format === 'xlsx' ? 'documentBytes' : 'tableBytes', options.name);
  const read = await BINARY_READERS[format]();
  try {
    yield* read(bytes, options);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${options.name}: it is damaged, cut short or not ${format} (${reasonOf(cause)}).`, { cause });
  }
}

async function* readText(source: Chunks, options: CheckedOptions): AsyncIterable<Block> {
  const { found, chunks: utf8 } = await decodeText(source, options);
  const { head, chunks } = await peek(utf8, 1024);
  const start = new TextDecoder().decode(head).replace(/^(\s*(\/\/|```).*)+/, '');
  const named = endingOf(options.name).format;
  const looksLikeJson =
    /^\s*(\{\s*["}]|\[\s*([[{"]|\]\s*$))/.test(start) || (named?.startsWith('json') && /^\s*[[{]/.test(start));
  if (!options.format && /^\s*<(!doctype|html|\?xml|table)\b/i.test(start)) {
    throw new InputError(`${options.name}, line 1: this is a web page or XML, not a table. Save it as CSV.`);
  }
  const isJson = options.format ? options.format.startsWith('json') : looksLikeJson;
  const format = options.format ?? (named === 'jsonl' ? named : undefined);
  yield* isJson ? readJson({ chunks, found }, { ...options, format }) : readCsv({ chunks, found }, options);
}

/** A source's rows, in whatever format its bytes show. */
export async function* readBlocks(input: TableInput, options: CheckedOptions): AsyncIterable<Block> {
  const source = chunksOf(input);
  try {
    const outer = await peek(source, SIGNATURE_BYTES);
    const gzip = startsWith(outer.head, '\x1f\x8b');
    if (gzip) checkUncompressed(options);
    const { head, chunks } = gzip ? await peek(unzipped(outer.chunks, options.name), SIGNATURE_BYTES) : outer;
    refuseForeign(head, options.name);
    const format = options.format ?? SIGNATURES.find(([signature]) => startsWith(head, signature))?.[1];
    const isBinary = format === 'parquet' || format === 'arrow' || format === 'xlsx' || format === 'sqlite';
    for await (const block of isBinary ? readBinary(chunks, format, options) : readText(chunks, options)) {
      yield { ...block, source: { ...block.source, gzip } };
    }
  } finally {
    // Closes the file even where a reader refused it before starting. A pipe may be waiting, so this does not.
    source.return(undefined).catch(() => undefined);
  }
}
