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
