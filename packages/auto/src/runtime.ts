import type { Note } from '@oade/tables';
import type { BackendName, BackendOptions } from '@oade/tensor';
import type { AnyFamily } from './any-family.js';

export interface RuntimeOptions extends Pick<BackendOptions, 'backend' | 'threads'> {
  /** Families of your own, which `family` may then name and a model file may hold. */
  readonly families?: readonly AnyFamily[];
  /** Told of each assumption and warning as it arises. */
  readonly onNote?: (note: Note) => void;
}

interface Runtime {
  /** For a family, which gives it to `openBackend` if it has a network. */
  readonly context: BackendOptions;
  /** The back end that has been opened, or else the default one. */
  backendName(): BackendName;
}

/** Refuses a wrong choice now. A back end that is named must load, but the default one is left until it is needed. */
export async function chooseRuntime({ backend, threads, onNote }: RuntimeOptions): Promise<Runtime> {
  const { DEFAULT_BACKEND, threadCount } = await import('@oade/tensor/internal');
  let name = DEFAULT_BACKEND;
  const warned = new Set<string>();
  const context: BackendOptions = {
    threads,
    onOpen(opened): void {
      name = opened.name;
    },
    onWarning(message): void {
      // Each member of an ensemble opens the back end again.
      if (warned.has(message)) return;
      warned.add(message);
      if (onNote) onNote({ level: 'warning', message });
      else console.warn(message);
    },
  };
  if (backend === undefined) {
    threadCount(threads);
    return { context, backendName: () => name };
  }
  const { openBackend } = await import('@oade/tensor');
  const named = await openBackend({ ...context, backend });
  return { context: { ...context, backend: named }, backendName: () => named.name };
}
