import { once } from 'node:events';
import { startWorker } from '@oade/cluster';
import { coreCount } from '@oade/core/internal/cores';
import { openBackend } from '@oade/tensor';
import type { GeneralFlags } from '../flags.js';
import { interruptible } from '../signals.js';
import { Messages } from '../terminal/messages.js';
import { plural } from '../terminal/text.js';

interface WorkerFlags extends GeneralFlags {
  readonly redis: string;
  readonly threads: number;
  readonly jobs?: number;
  readonly lease?: number;
}

export async function run(_: string, flags: WorkerFlags): Promise<void> {
  const { redis: url, threads, lease, jobs = Math.max(1, Math.floor(coreCount() / threads)) } = flags;
  const messages = new Messages(flags);
  // A back end that does not load is found now, and not by every job.
  const onWarning = (message: string): void => messages.note({ level: 'warning', message });
  const { name: backend } = await openBackend({ backend: flags.backend, threads, onWarning });

  async function serve(signal: AbortSignal): Promise<void> {
    const stopped = once(signal, 'abort');
    const worker = await startWorker({
      url,
      tasks: new URL('../worker-tasks.js', import.meta.url),
      context: { backend, threads, plugins: flags.plugin },
      jobs,
      leaseSeconds: lease,
      onEvent: (message) => messages.say(message),
    });
    messages.say(
      `Serving ${worker.address}: ${plural(jobs, 'job')} at once, each on ${plural(threads, 'thread')} of ${backend}.`,
    );
    await stopped;
    messages.say('Stopping when the jobs under way are done. Press Ctrl-C again to quit now.');
    await worker.close();
  }
  await interruptible(serve);
}
