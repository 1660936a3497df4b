import { realNumber, validate, wholeNumber } from '@oade/core/internal';
import { Worker } from 'bullmq';
import { connect, publicUrl } from './connection.js';
import { KEYS, QUEUE, REFUSAL, type Ticket } from './protocol.js';

export interface WorkerOptions {
  /** As for `withCluster`. */
  readonly url: string;
  /** A module whose default export takes `context`, and gives, or promises, the tasks that this worker can do. */
  readonly tasks: URL;
  /** JSON, such as a back end and its number of threads. */
  readonly context?: unknown;
  /** Jobs at once, each in a child process of its own. 1 by default. */
  readonly jobs?: number;
  /** After about this long, the job of a worker that has died goes to another. 15 by default. */
  readonly leaseSeconds?: number;
  /** Told of each job that ends, and of trouble with Redis. */
  readonly onEvent?: (message: string) => void;
}

export interface ClusterWorker {
  /** The URL, with no password. */
  readonly address: string;
  /** Takes no more jobs, and resolves when those under way are done. */
  close(): Promise<void>;
}

/** What a child process is told, in its environment. */
export interface ChildSettings extends Pick<WorkerOptions, 'url' | 'context'> {
  readonly tasks: string;
}

const HEARTBEAT = { everyMilliseconds: 1000, lastsSeconds: 4 };

/** Serves a cluster. Jobs run in child processes, so this one stays free to renew their leases. */
export async function startWorker(options: WorkerOptions): Promise<ClusterWorker> {
  const { url, tasks, context, onEvent } = options;
  const concurrency = validate('The number of jobs', wholeNumber(1, 1024), options.jobs ?? 1);
  const lease = Math.round(1000 * validate('The lease', realNumber(0.5, 3600), options.leaseSeconds ?? 15));
  const [address, redis] = [publicUrl(url), await connect(url)];
  const settings: ChildSettings = { url, context, tasks: tasks.href };
  // The path holds from both src and dist.
  const worker = new Worker<Ticket>(QUEUE.name, new URL('../dist/child.js', import.meta.url), {
    prefix: QUEUE.prefix,
    connection: redis,
    concurrency,
    lockDuration: lease,
    stalledInterval: Math.ceil(lease / 2),
    maxStalledCount: 3,
    runRetryDelay: 500,
    // A child that is detached does not get the terminal's Ctrl-C, and so finishes its job.
    workerForkOptions: { execArgv: [], detached: true, env: { ...process.env, OADE_WORKER: JSON.stringify(settings) } },
  });
  worker.on('completed', ({ data, processedOn = 0 }) => {
    onEvent?.(`Did ${data.task} job ${data.index + 1} in ${((Date.now() - processedOn) / 1000).toFixed(1)} s.`);
  });
  worker.on('failed', (_, { message }) => onEvent?.(`A job failed: ${message.replace(REFUSAL, '')}`));
  let lost = false;
  worker.on('error', ({ message }) => {
    if (!lost) onEvent?.(redis.status === 'ready' ? message : `Redis at ${address} does not answer. Trying again.`);
    lost ||= redis.status !== 'ready';
  });
  redis.on('ready', () => {
    if (lost) onEvent?.('Redis is back.');
    lost = false;
  });

  const beat = async (): Promise<void> => {
    if (redis.status === 'ready') await redis.set(KEYS.heartbeat, '', 'EX', HEARTBEAT.lastsSeconds).catch(() => {});
  };
  const timer = setInterval(beat, HEARTBEAT.everyMilliseconds);
  await Promise.all([beat(), worker.waitUntilReady()]);
  return {
    address,
    async close(): Promise<void> {
      await worker.close(redis.status !== 'ready');
      clearInterval(timer);
      redis.disconnect();
    },
  };
}
