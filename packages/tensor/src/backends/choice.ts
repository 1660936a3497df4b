// What can be said of a choice of back end without loading a runtime.
import { coreCount, hasNative } from '#native';
import { BackendError } from '../errors.js';
import type { BackendName } from './backend.js';

const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 256;

/** Never a GPU: most tables make small networks, and the size at which a GPU overtakes is unmeasured. */
export const DEFAULT_BACKEND: BackendName = hasNative ? 'cpu' : 'wasm';

/** The number given, if it is allowed, or else the default if none is given. */
export function threadCount(threads: number = Math.min(coreCount(), MAX_DEFAULT_THREADS)): number {
  if (Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS) return threads;
  throw new BackendError(`The number of threads must be a whole number from 1 to ${MAX_THREADS}, not ${threads}.`);
}
