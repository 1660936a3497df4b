import { loadPlugins } from '@oade/auto/plugins';
import tasks from '@oade/auto/tasks';
import type { Task } from '@oade/core/jobs';
import type { GeneralFlags } from './flags.js';

type Context = Pick<GeneralFlags, 'backend' | 'threads'> & { readonly plugins?: readonly string[] };

/** What each child process of a worker loads. Plugins come from the worker's own flags, and never from a job. */
export default async function workerTasks({ plugins = [], ...context }: Context): Promise<Task[]> {
  return tasks(context, await loadPlugins(plugins));
}
