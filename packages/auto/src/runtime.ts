import type { Note } from '@oade/tables';
import type { Backend, BackendOptions } from '@oade/tensor';

export interface RuntimeOptions extends Pick<BackendOptions, 'backend' | 'threads'> {
  /** Told of each assumption and warning as it arises. */
  readonly onNote?: (note: Note) => void;
}

export async function openRuntime({ backend, threads, onNote }: RuntimeOptions): Promise<Backend> {
  const { openBackend } = await import('@oade/tensor');
  return openBackend({ backend, threads, onWarning: onNote && ((message) => onNote({ level: 'warning', message })) });
}
