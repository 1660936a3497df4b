import { availableParallelism } from 'node:os';
import type { OnnxRuntime } from './onnx/runtime.js';

export const hasNative: boolean = true;
export const coreCount = (): number => availableParallelism();

export async function loadNative(): Promise<OnnxRuntime> {
  // Left alone, the native library reports its use to its vendor over the network.
  process.env.ORT_DISABLE_TELEMETRY ??= '1';
  return (await import('onnxruntime-node')).default;
}
