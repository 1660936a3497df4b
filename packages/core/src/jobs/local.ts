import { coreCount } from '#threads';
import { InputError } from '../errors.js';
import { breathe } from '../progress.js';
import { validate, wholeNumber } from '../validate.js';
import type { Reply, Request } from './serve.js';
import type { Executor, Thread, Work } from './task.js';

const MAX_THREADS = 256;

async function runHere({ task, shared, jobs, onResult, onProgress, signal }: Work): Promise<void> {
  const run = await task.open(shared);
  for (const [index, job] of jobs.entries()) {
    if (signal?.aborted) return;
    onResult(index, await run(job, { signal, onProgress: (fraction) => onProgress?.(index, fraction) }));
    await breathe();
  }
}

function ask(thread: Thread, request: Request): Promise<Reply> {
  return new Promise((resolve, reject) => {
    thread.onmessage = ({ data }) => resolve(data);
    thread.onerror = ({ message }) => reject(new Error(`A thread failed: ${message ?? 'its script did not load'}`));
    thread.postMessage(request);
  });
}

async function runOn(threads: readonly Thread[], { shared, jobs, onResult, signal }: Work): Promise<void> {
  let [next, over] = [0, false];
  async function feed(thread: Thread): Promise<void> {
    for (let first = true; next < jobs.length; first = false) {
      const index = next++;
      const reply = await ask(thread, { job: jobs[index], shared: first ? shared : undefined });
      if (over) return;
      if ('fault' in reply) throw new (reply.ofInput ? InputError : Error)(reply.fault);
      onResult(index, reply.result);
    }
  }
  let stop = (): void => {};
  const aborted = new Promise<void>((resolve) => {
    stop = resolve;
  });
  signal?.addEventListener('abort', stop);
  try {
    await Promise.race([Promise.all(threads.map(feed)), aborted]);
  } finally {
    over = true;
    signal?.removeEventListener('abort', stop);
    for (const thread of threads) thread.terminate();
  }
}

/** Runs jobs on this machine, with no server. By default it takes one thread for each core. */
export function localExecutor({ threads = coreCount() }: { readonly threads?: number } = {}): Executor & {
  readonly threads: number;
} {
  validate('The number of threads', wholeNumber(1, Math.max(MAX_THREADS, coreCount())), threads);
  return {
    threads,
    async run(work: Work): Promise<void> {
      const [length, { startThread }] = [Math.min(threads, work.jobs.length), work.task];
      if (length === 0 || work.signal?.aborted) return;
      return length > 1 && startThread ? runOn(Array.from({ length }, startThread), work) : runHere(work);
    },
  };
}
