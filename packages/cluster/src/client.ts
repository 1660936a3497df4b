import { setTimeout as sleep } from 'node:timers/promises';
import type { Executor, Work } from '@oade/core/jobs';
import { Queue } from 'bullmq';
import { ClusterError, connect, publicUrl } from './connection.js';
import { QUEUE, type Ticket } from './protocol.js';
import { Run } from './run.js';
import { type Patience, Watch } from './watch.js';

export interface ClusterOptions extends Patience {
  /** redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS. */
  readonly url: string;
}

export interface ClusterExecutor extends Executor {
  /** The URL, with no password. */
  readonly address: string;
}

// How long a run that is ending waits for Redis to take its jobs back.
const PARTING_MILLISECONDS = 2000;

const briefly = (work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work.catch(() => {}), sleep(PARTING_MILLISECONDS, undefined, { ref: false })]);

/**
 * Calls `use` with an executor that sends its jobs to the workers. If all goes well, nothing is left in Redis.
 * Otherwise the finished jobs stay, and the same call resumes from them.
 */
export async function withCluster<T>(
  options: ClusterOptions,
  use: (executor: ClusterExecutor) => Promise<T>,
): Promise<T> {
  const [address, redis] = [publicUrl(options.url), await connect(options.url)];
  // Each run listens for a new connection, and any number may be under way.
  redis.setMaxListeners(Infinity);
  const queue = new Queue<Ticket>(QUEUE.name, {
    prefix: QUEUE.prefix,
    connection: redis,
    streams: { events: { maxLen: 100 } },
  });
  // The watch reports a lost connection.
  queue.on('error', () => {});
  const watch = new Watch(redis, address, options);
  const removers: (() => Promise<void>)[] = [];
  let unfinished = false;

  async function run(work: Work): Promise<void> {
    const { signal } = work;
    unfinished ||= Boolean(signal?.aborted);
    if (work.jobs.length === 0 || signal?.aborted) return;
    const own = new Run(redis, queue, work);
    const over = new AbortController();
    const aborted = new Promise((resolve) => signal?.addEventListener('abort', resolve, { signal: over.signal }));
    try {
      await watch.during(Promise.race([own.follow(() => !over.signal.aborted && !signal?.aborted), aborted]), true);
    } catch (error) {
      if ((error as Error).name !== 'ReplyError') throw error;
      throw new ClusterError(`Redis at ${address} refused a command: ${(error as Error).message}`);
    } finally {
      over.abort();
      await briefly(own.withdraw());
      unfinished ||= !own.finished;
      removers.push(own.remover());
    }
  }

  try {
    const result = await use({ run, address });
    // What is not removed now expires, so a failure here must not cost the caller its result.
    if (!unfinished) await watch.during(Promise.all(removers.map((remove) => remove())), false).catch(() => {});
    return result;
  } finally {
    await briefly(queue.close());
    redis.disconnect();
  }
}
