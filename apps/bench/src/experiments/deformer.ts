import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { family: 'deformer', label: 'DEformer', grid: [] };

const SMALL_FOR_DIGITS = {
  identity: 'sinusoids',
  locality: true,
  hidden: 64,
  attentionHeads: 4,
  feedForward: 256,
  depth: 4,
  orders: 1,
  learningRate: 0.003,
  weightDecay: 0.01,
  clipNorm: 200,
  warmup: 200,
  averageOver: 200,
  batch: 2,
  steps: 12_000,
};

export const SHORT_DEFORMER: Experiment = {
  ...COMMON,
  suite: 'images',
  label: 'DEformer, 800 steps',
  dataset: 'binarized-mnist',
  options: { ...SMALL_FOR_DIGITS, steps: 800, checkEvery: 200 },
  validRows: 50,
  testRows: 200,
  published: 80.49,
};

// Published figure: Alcorn and Nguyen (2021), table 1.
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
  {
    ...COMMON,
    suite: 'mnist',
    label: 'DEformer, small, 1 order',
    dataset: 'binarized-mnist',
    options: SMALL_FOR_DIGITS,
    validRows: 500,
    testRows: 5000,
    published: 80.49,
  },
  SHORT_DEFORMER,
];
