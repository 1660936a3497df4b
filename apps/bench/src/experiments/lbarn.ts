import type { Experiment } from '../likelihood/experiment.js';
import { PUBLISHED, SETS } from '../studies/lbarn/published.js';

const COMMON = { label: 'LBARN', family: 'lbarn', validRows: 1000, grid: [] };

export const LBARN: readonly Experiment[] = [
  ...SETS.map((dataset) => ({
    ...COMMON,
    suite: 'binary',
    dataset,
    options: {},
    published: PUBLISHED[dataset].individual,
  })),
  {
    ...COMMON,
    suite: 'mnist',
    dataset: 'binarized-mnist',
    options: { leaves: 32, shrinkage: 0.12, rounds: 200, patience: 15 },
    published: 86.69,
  },
];
