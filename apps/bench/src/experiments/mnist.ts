import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { suite: 'mnist', dataset: 'binarized-mnist', validRows: 1000, grid: [] };
const OURS = { ...COMMON, recipe: 'ours' } as const;

const NADE = {
  hidden: 500,
  activation: 'relu',
  learningRate: 0.002,
  epsilon: 1e-8,
  weightDecay: 0.05,
  batch: 100,
  steps: 7000,
};

/** The paper's preset, with our optimiser. */
export const ADAM_EONADE = {
  preset: 'paper',
  optimizer: 'adamw',
  learningRate: 0.005,
  weightDecay: 0.03,
  warmup: 200,
  averageOver: 200,
};

// Published figures: Uria et al. (2014), table 2, and Germain et al. (2015), table 6. All are in random orders.
export const MNIST_EONADE: Experiment = {
  ...OURS,
  label: 'EoNADE, a residual block, 128 orders',
  family: 'orderless-nade',
  options: {
    ...ADAM_EONADE,
    network: 'residual',
    depth: 1,
    hidden: 352,
    activation: 'silu',
    linear: 0,
    weightDecay: 0.04,
    batch: 500,
    steps: 32_000,
    checkEvery: 4000,
    orders: 128,
  },
  validRows: 100,
  published: 85.1,
};

export const DEEP_MADE: Experiment = {
  ...OURS,
  label: 'MADE, 2 layers, 32 masks',
  family: 'made',
  options: {
    order: 'random',
    masks: 32,
    connectivityAgnostic: false,
    depth: 2,
    residual: true,
    hidden: 2560,
    dropout: 0,
    learningRate: 0.004,
    epsilon: 1e-6,
    weightDecay: 0.02,
    warmup: 300,
    averageOver: 300,
    batch: 256,
    steps: 32_000,
    checkEvery: 3200,
    validMasks: 2,
  },
  published: 86.64,
};

export const MNIST: readonly Experiment[] = [
  { ...COMMON, label: 'Independent', family: 'independent', options: {} },
  { ...OURS, label: 'NADE, random order', family: 'nade', options: { ...NADE, order: 'random' }, published: 88.33 },
  { ...OURS, label: 'NADE, raster order', family: 'nade', options: NADE },
  MNIST_EONADE,
  {
    ...OURS,
    label: 'MADE, 1 layer, 1 mask',
    family: 'made',
    options: {
      order: 'random',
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
  DEEP_MADE,
];
