import { fitTask, queryTask } from '@oade/core/internal/jobs';
import type { Task } from '@oade/core/jobs';
import { lbarnTask } from '@oade/lbarn';
import type { BackendOptions } from '@oade/tensor';
import { lazyFamily, RESTORERS } from './families.js';
import { BASELINES } from './family-list.js';

/** Every task that a worker may be given, done on this back end. */
export default function tasks(context: Pick<BackendOptions, 'backend' | 'threads'> = {}): Task[] {
  const runtime = { families: [...RESTORERS, ...Object.entries(BASELINES).map(lazyFamily)], context };
  return [lbarnTask, fitTask(runtime), queryTask(runtime)];
}
