import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { explain } from './explain.js';

/** A file's bytes, a piece at a time. */
export async function* readFileChunks(path: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: 1 << 18 });
  } catch (error) {
    throw explain(error, 'read', path);
  }
}

/** A whole file. */
export async function readFileBytes(path: string): Promise<Uint8Array> {
  try {
    const { buffer, byteOffset, length } = await readFile(path);
    // A Buffer's slice() shares memory, where a Uint8Array's copies.
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    throw explain(error, 'read', path);
  }
}
