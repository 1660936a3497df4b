import type { OnnxRuntime } from './onnx/runtime.js';

export const hasNative: boolean = false;
// WebAssembly threads need shared memory, which only an isolated page has.
export const coreCount = (): number => (globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 1);
export const loadNative = (): Promise<OnnxRuntime> => Promise.reject(new Error('it runs only in Node'));
