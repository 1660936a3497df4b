import type { ClusterFlags, GeneralFlags } from './flags.js';
import { Messages } from './terminal/messages.js';

/** Calls `work` with the flags and, if they name a Redis, the executor of its workers. */
export async function onCluster<Flags extends ClusterFlags & GeneralFlags, T>(
  flags: Flags,
  work: (flags: Flags) => Promise<T>,
): Promise<T> {
  if (!flags.redis) return work(flags);
  const { withCluster } = await import('@oade/cluster');
  const messages = new Messages(flags);
  const onWarning = (message: string): void => messages.say(`warning: ${message}`);
  return withCluster({ url: flags.redis, onWarning }, (executor) => {
    // The URL may have come, unnoticed, from the environment.
    messages.say(`note: The work goes to the workers of ${executor.address}. [--redis]`);
    return work({ ...flags, executor });
  });
}
