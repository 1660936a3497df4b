import type { Experiment } from '../likelihood/experiment.js';
import { PUBLISHED, SETS } from '../studies/lbarn/published.js';

const COMMON = { label: 'LBARN', family: 'lbarn', validRows: 1000, grid: [] };

const MNIST = { ...COMMON, suite: 'mnist', dataset: 'binarized-mnist', published: 86.69 };

export const LBARN: readonly Experiment[] = [
  ...SETS.map((dataset) => ({
    ...COMMON,
    suite: 'binary',
    recipe: 'ours' as const,
    dataset,
    options: {},
    published: PUBLISHED[dataset].individual,
  })),
  { ...MNIST, recipe: 'paper', options: { preset: 'paper', leaves: 32 } },
  // Over the paper's preset, so that the table shows every difference from it.
  {
    ...MNIST,
    recipe: 'ours',
    options: {
      preset: 'paper',
      leaves: 32,
      start: 'marginal',
      features: 0.5,
      l2: 1,
      shrinkage: 0.12,
      rounds: 200,
      patience: 15,
    },
  },
];
