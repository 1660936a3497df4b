import { BackendError } from '../errors.js';
import { BACKEND_NAMES, type Backend, type BackendName } from './backend.js';
import { DEFAULT_BACKEND, threadCount } from './choice.js';
import { type Loaded, RUNTIMES } from './runtimes.js';

export interface BackendOptions {
  /** By default, `cpu` in Node and `wasm` in a browser. A GPU is used only when it is named. */
  readonly backend?: BackendName | Backend;
  /** By default, one for each core, up to 8. `wasm` keeps the count that it was first opened with. */
  readonly threads?: number;
  /** Told when something slower stands in, such as `wasm` for `cpu` or a software GPU for a real one. By default, `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** @internal Tells whoever handed these options to a family which back end it got. */
  readonly onOpen?: (backend: Backend) => void;
}

const opened = new Map<string, Promise<Loaded>>();

async function load(name: BackendName, threads: number, onWarning: (message: string) => void): Promise<Backend> {
  const key = name === 'cpu' ? `cpu ${threads}` : name;
  const loading = opened.get(key) ?? RUNTIMES[name](threads);
  opened.set(key, loading);
  const { backend, warning } = await loading;
  if (warning) onWarning(warning);
  return backend;
}

async function choose({ backend, threads: asked, onWarning = console.warn }: BackendOptions): Promise<Backend> {
  if (backend && typeof backend === 'object') return backend;
  const threads = threadCount(asked);
  if (backend !== undefined) {
    if (BACKEND_NAMES.includes(backend)) return load(backend, threads, onWarning);
    throw new BackendError(`There is no back end "${backend}". Choose from ${BACKEND_NAMES.join(', ')}.`);
  }
  if (DEFAULT_BACKEND === 'wasm') return load('wasm', threads, onWarning);
  return load(DEFAULT_BACKEND, threads, onWarning).catch((error: Error) => {
    onWarning(`Using the slower wasm back end. ${error.message}`);
    return load('wasm', threads, onWarning);
  });
}

/** Loads a runtime. Nothing is loaded before this is called, and each runtime is loaded once. */
export async function openBackend(options: BackendOptions = {}): Promise<Backend> {
  const backend = await choose(options);
  options.onOpen?.(backend);
  return backend;
}
