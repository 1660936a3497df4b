import type { Note } from '@oade/tables';
import type { Backend, BackendOptions } from '@oade/tensor';
import type { AnyFamily } from './family-list.js';

export interface RuntimeOptions extends Pick<BackendOptions, 'backend' | 'threads'> {
  /** Families of your own, which `family` may then name and a model file may hold. */
  readonly families?: readonly AnyFamily[];
  /** Told of each assumption and warning as it arises. */
  readonly onNote?: (note: Note) => void;
}

export async function openRuntime({ backend, threads, onNote }: RuntimeOptions): Promise<Backend> {
  const { openBackend } = await import('@oade/tensor');
  return openBackend({ backend, threads, onWarning: onNote && ((message) => onNote({ level: 'warning', message })) });
}
