import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { suite: 'mnist', dataset: 'binarized-mnist', validRows: 1000, grid: [] };

// Published figures: Uria et al. (2014), table 2, and Germain et al. (2015), table 6.
export const MNIST: readonly Experiment[] = [
  { ...COMMON, label: 'Independent', family: 'independent', options: {} },
  {
    ...COMMON,
    label: 'NADE',
    family: 'nade',
    options: {
      hidden: 500,
      activation: 'relu',
      learningRate: 0.002,
      epsilon: 1e-8,
      weightDecay: 0.05,
      batch: 100,
      steps: 7000,
    },
    published: 88.33,
  },
  {
    ...COMMON,
    label: 'MADE, 1 layer',
    family: 'made',
    options: {
      hidden: 4000,
      activation: 'relu',
      dropout: 0.2,
      learningRate: 0.003,
      epsilon: 0.001,
      weightDecay: 0.05,
      batch: 250,
      steps: 4000,
    },
    published: 88.4,
  },
  {
    ...COMMON,
    label: 'EoNADE, 2 layers, 32 orders',
    family: 'orderless-nade',
    options: {
      preset: 'paper',
      depth: 2,
      optimizer: 'adamw',
      learningRate: 0.005,
      weightDecay: 0.03,
      warmup: 200,
      averageOver: 200,
      batch: 1000,
      steps: 20_000,
      orders: 32,
    },
    validRows: 100,
    // With 128 orders.
    published: 85.1,
  },
];
