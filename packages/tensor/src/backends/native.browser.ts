import type { Gpu } from './backend.js';
import type { OnnxRuntime } from './onnx/runtime.js';

export const hasNative: boolean = false;
// WebAssembly threads need shared memory, which only an isolated page has.
export const coreCount = (): number => (globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 1);
export const loadNative = (): Promise<OnnxRuntime> => Promise.reject(new Error('it runs only in Node'));
export const loadCuda = loadNative;
export const nativeRemedy = (): string => 'run oade in Node.';
export const cudaRemedy = nativeRemedy;
export const loadTfjsGpu = (): Promise<unknown> => Promise.resolve();

// The package's main entry would download a build of twice the size, with WebGPU in it.
export const loadWasm = (): Promise<OnnxRuntime> => import('onnxruntime-web/wasm');

interface Adapter {
  readonly info?: { readonly isFallbackAdapter?: boolean; readonly architecture?: string };
}

async function requestAdapter(): Promise<Adapter> {
  const { gpu } = navigator as { gpu?: { requestAdapter(options: object): Promise<Adapter | null> } };
  if (!gpu) throw new Error('this page has no WebGPU');
  const adapter = await gpu.requestAdapter({ powerPreference: 'high-performance' });
  if (!adapter) throw new Error('the browser offers no GPU');
  return adapter;
}

export async function loadWebGpu(): Promise<OnnxRuntime> {
  // First, so that a browser without a GPU downloads nothing.
  await requestAdapter();
  const ort = await import('onnxruntime-web/webgpu');
  // No operator runs on the CPU, so workers would idle.
  ort.env.wasm.numThreads ??= 1;
  return ort;
}

export async function webGpuKind(): Promise<Gpu> {
  const { info } = await requestAdapter();
  return info?.isFallbackAdapter || info?.architecture === 'swiftshader' ? 'software' : 'hardware';
}
