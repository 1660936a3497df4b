import { fitTask, queryTask } from '@oade/core/internal/jobs';
import type { Task } from '@oade/core/jobs';
import { forestTask } from '@oade/forest/internal';
import { lbarnTask } from '@oade/lbarn';
import { withWrappers } from '@oade/structure/internal';
import type { BackendOptions } from '@oade/tensor';
import type { AnyFamily } from './any-family.js';
import { knownFamilies, lazyFamily } from './families.js';
import { BASELINES } from './family-list.js';

/** Every task that a worker may be given, done on this back end. `families` are any of your own. */
export default function tasks(
  context: Pick<BackendOptions, 'backend' | 'threads'> = {},
  families?: readonly AnyFamily[],
): Task[] {
  const runtime = { families: [...knownFamilies(families), ...Object.entries(BASELINES).map(lazyFamily)], context };
  return [lbarnTask, forestTask, fitTask(runtime), queryTask({ ...runtime, families: withWrappers(runtime.families) })];
}
