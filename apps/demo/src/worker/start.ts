import { type Remote, wrap } from 'comlink';
import type { Services } from './main.js';

export interface Started<Service> {
  readonly service: Promise<Service>;
  /** Ends the worker at once, and any that it started. Calls that are under way never resolve. */
  stop(): void;
}

export function startWorker<Service>(open: (services: Remote<Services>) => Promise<Service>): Started<Service> {
  const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
  const service = new Promise<Service>((resolve, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message ?? 'Failed to fetch the worker'));
    open(wrap<Services>(worker)).then(resolve, reject);
  });
  return { service, stop: () => worker.terminate() };
}
