import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** The bytes that this process may use: the machine's, or its container's if those are fewer. */
export const memoryLimit = (): number => Math.min(totalmem(), process.constrainedMemory?.() || Infinity);

/** The part of those that strings and plain objects may take. */
export const heapLimit = (): number => Math.min(memoryLimit(), getHeapStatistics().heap_size_limit);
