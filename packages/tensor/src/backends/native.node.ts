import { readdir, readlink } from 'node:fs/promises';
import type { Gpu } from './backend.js';
import type { OnnxRuntime } from './onnx/runtime.js';

export { coreCount } from '@oade/core/internal/cores';
export { cudaRemedy, nativeRemedy } from './remedies.node.js';

export const hasNative: boolean = true;

export async function loadNative(): Promise<OnnxRuntime> {
  // Left alone, the native library reports its use to its vendor over the network.
  process.env.ORT_DISABLE_TELEMETRY ??= '1';
  return (await import('onnxruntime-node')).default;
}

export const loadWasm = (): Promise<OnnxRuntime> => import('onnxruntime-web');
export const loadWebGpu = loadNative;

export function loadCuda(): Promise<OnnxRuntime> {
  // Left alone, recent cards round the factors of a matrix product to 10 bits.
  process.env.NVIDIA_TF32_OVERRIDE ??= '0';
  return loadNative();
}

// Named through a constant, as neither the compiler nor a bundler may look for it.
const TFJS_GPU = '@tensorflow/tfjs-node-gpu';

/** The package's exports, or nothing if it is not installed. Rejects if it is installed and broken. */
export async function loadTfjsGpu(): Promise<unknown> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ TFJS_GPU)).default;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

const GPU_DEVICE_FILE = /^\/dev\/(dri\/|nvidia|dxg|kgsl|mali)/;

async function openFiles(): Promise<string[]> {
  const descriptors = await readdir('/proc/self/fd').catch(() => []);
  return Promise.all(descriptors.map((descriptor) => readlink(`/proc/self/fd/${descriptor}`).catch(() => '')));
}

/** onnxruntime-node does not say which adapter it took, so this looks at what the process holds once it has one. */
export async function webGpuKind(): Promise<Gpu> {
  if (process.platform === 'linux') {
    return (await openFiles()).some((path) => GPU_DEVICE_FILE.test(path)) ? 'hardware' : 'software';
  }
  if (process.platform !== 'win32') return 'hardware';
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.some((path) => /d3d10warp|swiftshader/i.test(path)) ? 'software' : 'hardware';
}
