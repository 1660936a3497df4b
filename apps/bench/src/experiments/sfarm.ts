import { MASKING_MODES } from '@oade/orderings';
import type { Experiment } from '../likelihood/experiment.js';

const COMMON = { label: 'SFARM', family: 'sfarm', recipe: 'ours', grid: [] } as const;

const BUDGET = { steps: 3000 };
const SHORT_MNIST = {
  ...COMMON,
  suite: 'sfarm-modes',
  dataset: 'binarized-mnist',
  validRows: 200,
  testRows: 1000,
  boundDraws: 8,
};

/** The same network, seed and steps, with all seven masking modes and with the random one alone. */
export const EQUAL_BUDGET: readonly Experiment[] = [
  { ...SHORT_MNIST, label: 'Mixture of modes', options: BUDGET },
  { ...SHORT_MNIST, label: 'ARDM', options: { ...BUDGET, modes: ['random'] } },
];

function withBaseline(dataset: string, steps: number, published?: number): Experiment[] {
  const rows = { suite: 'images', dataset, validRows: 100, testRows: 500, inBits: true };
  return [
    { ...rows, label: 'Independent', family: 'independent', options: {}, grid: [{}, { bins: 1024 }] },
    { ...COMMON, ...rows, options: { steps }, boundDraws: 4, published },
  ];
}

// The likelihood is read in the random mode, so that gets three quarters of the training.
const MOSTLY_RANDOM = [...Array(17).fill('random'), ...MASKING_MODES];

// Published figures: tables 2 and 3 of the paper.
export const MNIST_SFARM: Experiment = {
  ...COMMON,
  suite: 'mnist',
  dataset: 'binarized-mnist',
  options: {
    modes: MOSTLY_RANDOM,
    optimizer: 'muon',
    momentum: 0.95,
    learningRate: 0.004,
    averageOver: 200,
    batch: 32,
    steps: 18_000,
  },
  validRows: 1000,
  boundDraws: 8,
  published: 78.12,
};

export const SFARM: readonly Experiment[] = [
  { ...COMMON, suite: 'nltcs', dataset: 'nltcs', options: {} },
  MNIST_SFARM,
  ...EQUAL_BUDGET,
  ...withBaseline('fashion-mnist', 1500),
  ...withBaseline('cifar10', 1100, 2.97),
];
