import { fitTask, queryTask } from '@oade/core/internal/jobs';
import type { Task } from '@oade/core/jobs';
import { lbarnTask } from '@oade/lbarn';
import type { BackendOptions } from '@oade/tensor';
import { type AnyFamily, lazyFamily, RESTORERS } from './families.js';

// Only the benchmarks fit these.
const BASELINES = {
  'bernoulli-mixture': async (): Promise<AnyFamily> => (await import('@oade/eval')).bernoulliMixture,
  fvsbn: async (): Promise<AnyFamily> => (await import('@oade/eval')).fvsbn,
  'full-gaussian': async (): Promise<AnyFamily> => (await import('@oade/eval')).fullGaussian,
};

/** Every task that a worker may be given, done on this back end. */
export default function tasks(context: Pick<BackendOptions, 'backend' | 'threads'> = {}): Task[] {
  const runtime = { families: [...RESTORERS, ...Object.entries(BASELINES).map(lazyFamily)], context };
  return [lbarnTask, fitTask(runtime), queryTask(runtime)];
}
