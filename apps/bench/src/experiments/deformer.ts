import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { family: 'deformer', label: 'DEformer', recipe: 'ours', grid: [] } as const;

// Published figure: Alcorn and Nguyen (2021), table 1. The first three options are not in its network.
export const MNIST_DEFORMER: Experiment = {
  ...COMMON,
  suite: 'mnist',
  label: 'DEformer, small, 1 order',
  dataset: 'binarized-mnist',
  options: {
    identity: 'sinusoids',
    locality: true,
    norm: 'pre',
    hidden: 64,
    attentionHeads: 4,
    feedForward: 256,
    depth: 4,
    orders: 1,
    optimizer: 'muon',
    momentum: 0.95,
    learningRate: 0.003,
    weightDecay: 0.01,
    clipNorm: 200,
    warmup: 200,
    averageOver: 200,
    batch: 2,
    steps: 28_000,
    checkEvery: 2800,
  },
  validRows: 200,
  published: 80.49,
};

export const DEFORMER: readonly Experiment[] = [
  { ...COMMON, suite: 'nltcs', dataset: 'nltcs', options: {} },
  {
    ...COMMON,
    suite: 'real',
    label: 'DEformer, 4 orders',
    dataset: 'power',
    // The head of the RNADE that it is set against.
    options: {
      head: 'gaussian-mixture',
      components: 10,
      atoms: 0,
      ramps: 0,
      orders: 4,
      weightDecay: 0.01,
      steps: 6000,
    },
    validRows: 1000,
  },
  MNIST_DEFORMER,
];
