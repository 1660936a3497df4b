import { InputError } from '../errors.js';
import type * as node from './node.js';

function needsNode(path: string): InputError {
  return new InputError(`${path}: paths need Node. In a browser, pass the file's bytes or a Blob.`);
}

export const readFileChunks: typeof node.readFileChunks = (path) => ({
  [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(needsNode(path)) }),
});
export const readFileBytes: typeof node.readFileBytes = (path) => Promise.reject(needsNode(path));
export const writeFileAtomically: typeof node.writeFileAtomically = (path) => Promise.reject(needsNode(path));
export const checkWritable: typeof node.checkWritable = (path) => Promise.reject(needsNode(path));

async function* through(
  chunks: AsyncIterable<Uint8Array>,
  transform: GenericTransformStream,
): AsyncIterable<Uint8Array> {
  const source = chunks[Symbol.asyncIterator]();
  const input = new ReadableStream<Uint8Array>({
    async pull(controller): Promise<void> {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await source.return?.()),
  });
  // Safari cannot iterate over a stream.
  const reader = input.pipeThrough<Uint8Array>(transform).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

export const gunzipChunks: typeof node.gunzipChunks = (chunks) => through(chunks, new DecompressionStream('gzip'));
export const gzipChunks: typeof node.gzipChunks = (chunks) => through(chunks, new CompressionStream('gzip'));
