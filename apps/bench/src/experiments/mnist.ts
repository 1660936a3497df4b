import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { suite: 'mnist', dataset: 'binarized-mnist', validRows: 1000, grid: [] };

// Published figures: Uria et al. (2014), table 2, and Germain et al. (2015), table 6.
export const MNIST: readonly Experiment[] = [
  { ...COMMON, label: 'Independent', family: 'independent', options: {} },
  { ...COMMON, label: 'NADE', family: 'nade', options: { hidden: 500 }, published: 88.33, target: 89.5 },
  { ...COMMON, label: 'MADE, 1 layer', family: 'made', options: { hidden: 4000 }, published: 88.4, target: 89.5 },
  {
    ...COMMON,
    label: 'EoNADE, 2 layers, 32 orders',
    family: 'orderless-nade',
    options: { network: 'plain', depth: 2, hidden: 500, masking: 'uniform', dropout: 0, steps: 50_000, orders: 32 },
    validRows: 100,
    // With 128 orders.
    published: 85.1,
    target: 86.5,
  },
];
