import { InputError } from '@oade/core';
import { gunzipChunks, readFileChunks } from '@oade/core/internal/files';
import { checkLimit } from '../limits.js';
import { reasonOf } from '../messages.js';

/** A path (in Node), a file's bytes, a Blob, or a stream such as standard input. */
export type TableInput =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

export type Chunks = AsyncIterable<Uint8Array>;

const PIECE = 1 << 18;

async function* fromStream(stream: ReadableStream<Uint8Array>): Chunks {
  // Safari cannot iterate over a stream.
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

function piecesOf(input: TableInput): AsyncIterable<Uint8Array | string> | Uint8Array[] {
  if (typeof input === 'string') {
    if (input.includes('\n')) throw new InputError('A string is read as a path. For text, pass new Blob([text]).');
    return readFileChunks(input);
  }
  if (ArrayBuffer.isView(input)) return [input];
  if (input instanceof ArrayBuffer) return [new Uint8Array(input)];
  if (typeof input === 'object' && input !== null) {
    if ('getReader' in input) return fromStream(input);
    if (Symbol.asyncIterator in input) return input;
    if ('stream' in input) return fromStream(input.stream());
  }
  throw new InputError('Expected a path, bytes, a Blob or a stream. For rows in memory, call toTable.');
}

/** Plain byte arrays of a bounded size. */
export async function* chunksOf(input: TableInput): AsyncGenerator<Uint8Array> {
  for await (const piece of piecesOf(input)) {
    const { buffer, byteOffset, byteLength } = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    for (let at = 0; at < byteLength; at += PIECE)
      yield new Uint8Array(buffer, byteOffset + at, Math.min(PIECE, byteLength - at));
  }
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const bytes = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

export interface Peeked {
  /** The first bytes, however the stream was cut. */
  readonly head: Uint8Array;
  /** Whether the head is all there is. */
  readonly whole: boolean;
  /** The whole stream, head included. */
  readonly chunks: Chunks;
}

export async function peek(source: Chunks, size: number): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const pieces: Uint8Array[] = [];
  let [length, whole] = [0, false];
  while (length <= size && !whole) {
    const next = await iterator.next();
    if (next.done) whole = true;
    else length += pieces[pieces.push(next.value) - 1].length;
  }
  const start = concatBytes(pieces);
  async function* replay(): Chunks {
    try {
      yield start;
      if (!whole) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head: start.subarray(0, size), whole, chunks: replay() };
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return Array.from(signature).every((char, i) => bytes[i] === char.charCodeAt(0));
}

export async function* unzipped(chunks: Chunks, name: string): Chunks {
  try {
    yield* chunksOf(gunzipChunks(chunks));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: the gzip file is damaged or cut short (${reasonOf(error)}).`, { cause: error });
  }
}

export async function allBytes(
  chunks: Chunks,
  limit: 'tableBytes' | 'documentBytes',
  name: string,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkLimit(limit, size, name);
    pieces.push(chunk);
  }
  // The empty piece forces a copy, so that the result fills its buffer.
  return concatBytes([...pieces, new Uint8Array()]);
}

export function countLineEnds(bytes: Uint8Array, start = 0, end: number = bytes.length): number {
  let count = 0;
  for (let i = start; i < end; i++) if (bytes[i] === 10 || (bytes[i] === 13 && bytes[i + 1] !== 10)) count++;
  return count;
}
