// The one list of families. Each is imported on first use.
import { type AnyFamily, loadOrderlessNade } from './any-family.js';

export type { AnyFamily };

/** Those that `fit` takes by name. */
export const FAMILIES = {
  auto: async (): Promise<AnyFamily> => (await import('./blend/family.js')).auto,
  forest: async (): Promise<AnyFamily> => (await import('@oade/forest')).forest,
  'orderless-nade': loadOrderlessNade,
  nade: async (): Promise<AnyFamily> => (await import('@oade/nade')).nade,
  made: async (): Promise<AnyFamily> => (await import('@oade/made')).made,
  lbarn: async (): Promise<AnyFamily> => (await import('@oade/lbarn')).lbarn,
  deformer: async (): Promise<AnyFamily> => (await import('@oade/deformer')).deformer,
  sfarm: async (): Promise<AnyFamily> => (await import('@oade/sfarm')).sfarm,
  independent: async (): Promise<AnyFamily> => (await import('@oade/eval/internal')).independent,
};

/** Those that only the benchmarks fit. */
export const BASELINES = {
  'bernoulli-mixture': async (): Promise<AnyFamily> => (await import('@oade/eval')).bernoulliMixture,
  fvsbn: async (): Promise<AnyFamily> => (await import('@oade/eval')).fvsbn,
  'full-gaussian': async (): Promise<AnyFamily> => (await import('@oade/eval')).fullGaussian,
};
