import { totalmem } from 'node:os';

/** The bytes that this process may use: the machine's, or its container's if those are fewer. */
export const memoryLimit = (): number => Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
