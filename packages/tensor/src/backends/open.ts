import { coreCount, hasNative, loadNative } from '#native';
import { BackendError } from '../errors.js';
import { BACKEND_NAMES, type Backend, type BackendName } from './backend.js';
import { onnxBackend } from './onnx/runtime.js';
import { tfjsBackend } from './tfjs.js';

export interface BackendOptions {
  /** By default, `cpu` in Node and `wasm` in a browser. */
  readonly backend?: BackendName | Backend;
  /** By default, one for each core, up to 8. `wasm` keeps the count that it was first opened with. */
  readonly threads?: number;
  /** Told when a slower back end stands in for the default. By default, `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 256;

const RUNTIMES: Record<BackendName, { readonly module: string; load(threads: number): Promise<Backend> }> = {
  cpu: { module: 'onnxruntime-node', load: async (threads) => onnxBackend('cpu', await loadNative(), threads) },
  wasm: {
    module: 'onnxruntime-web',
    async load(threads: number): Promise<Backend> {
      const ort = await import('onnxruntime-web');
      ort.env.wasm.numThreads ??= threads;
      return onnxBackend('wasm', ort, threads);
    },
  },
  tfjs: {
    module: '@tensorflow/tfjs',
    async load(): Promise<Backend> {
      const tf = await import('@tensorflow/tfjs');
      await tf.ready();
      return tfjsBackend(tf);
    },
  },
};

const opened = new Map<string, Promise<Backend>>();

function load(name: BackendName, threads: number): Promise<Backend> {
  const key = name === 'cpu' ? `cpu ${threads}` : name;
  const runtime = RUNTIMES[name];
  const backend =
    opened.get(key) ??
    runtime.load(threads).catch((cause: Error) => {
      const install = `${name === 'cpu' ? 'ONNXRUNTIME_NODE_INSTALL=skip ' : ''}npm install ${runtime.module}`;
      const reason = cause.message.split('\n')[0];
      throw new BackendError(`The ${name} back end did not load (${reason}).\nTo get it: ${install}`, { cause });
    });
  opened.set(key, backend);
  return backend;
}

/** Loads a runtime. Nothing is loaded before this is called, and each runtime is loaded once. */
export async function openBackend(options: BackendOptions = {}): Promise<Backend> {
  const { backend, threads = Math.min(coreCount(), MAX_DEFAULT_THREADS), onWarning = console.warn } = options;
  if (backend && typeof backend === 'object') return backend;
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new BackendError(`The number of threads must be a whole number from 1 to ${MAX_THREADS}, not ${threads}.`);
  }
  if (backend !== undefined) {
    if (BACKEND_NAMES.includes(backend)) return load(backend, threads);
    throw new BackendError(`There is no back end "${backend}". Choose from ${BACKEND_NAMES.join(', ')}.`);
  }
  if (!hasNative) return load('wasm', threads);
  return load('cpu', threads).catch((error: Error) => {
    onWarning(`Using the slower wasm back end. ${error.message}`);
    return load('wasm', threads);
  });
}
