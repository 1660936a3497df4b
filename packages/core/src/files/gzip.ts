import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';

// Node 20's DecompressionStream reads hundreds of megabytes ahead of a slow consumer; its own streams do not.

/** Unzips a gzip stream, and checks its sums. An error of either side comes out of the iteration. */
export function gunzipChunks(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  return pipeline(Readable.from(chunks, { objectMode: false }), createGunzip({ chunkSize: 1 << 18 }), () => {});
}

export function gzipChunks(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  return pipeline(Readable.from(chunks, { objectMode: false }), createGzip(), () => {});
}
