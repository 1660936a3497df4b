import type { Experiment } from '../likelihood/experiment.js';

const SETS = ['adult', 'connect4', 'dna', 'mushrooms', 'nips', 'ocr-letters', 'web'];

// In the order of SETS. Uria et al. (2014), table 1; for MADE, Germain et al. (2015), table 4.
const PUBLISHED = {
  mixture: [20.44, 23.41, 98.19, 14.46, 290.02, 40.56, 30.16],
  fvsbn: [13.17, 12.39, 83.64, 10.27, 276.88, 39.3, 29.35],
  nade: [13.19, 11.99, 84.81, 9.81, 273.08, 27.22, 28.39],
  eonade: [13.19, 12.58, 82.31, 9.68, 272.38, 27.31, 27.87],
  made: [13.12, 11.9, 83.63, 9.68, 280.25, 28.34, 28.53],
  sampledMade: [13.13, 11.9, 79.66, 9.69, 277.28, 30.04, 28.25],
};

const FVSBN_GRID = [{ learningRate: 0.1 }, { learningRate: 0.02, epsilon: 0.03 }];

// Every set has the same grids. MADE's are part of its paper's table 3, with one layer of ReLUs and no conditioning.
const EONADE_GRID = [{}, { learningRate: 0.01, weightDecay: 0.03, steps: 8000 }];
const MASKS_GRID = [{ masks: 8 }, { masks: 'fresh', validMasks: 16, testMasks: 1000 }];
const PAPER_MASKS_GRID = [
  { masks: 8, epsilon: 1e-5 },
  { masks: 8, epsilon: 1e-7 },
  { masks: 'fresh', epsilon: 1e-5 },
];

/** The paper sets no limit on steps, and stops early on 300 masks. */
export const PAPER_MADE = { preset: 'paper', steps: 30_000, validMasks: 16 };

export const BINARY: readonly Experiment[] = SETS.flatMap((dataset, set) => {
  const common = { suite: 'binary', dataset, validRows: 1000, options: {}, grid: [] };
  const ours = { ...common, recipe: 'ours' } as const;
  const sampled = { label: 'MADE with mask sampling', family: 'made', published: PUBLISHED.sampledMade[set] };
  return [
    { ...common, label: 'Independent', family: 'independent' },
    { ...common, label: 'Mixture of Bernoullis', family: 'bernoulli-mixture', published: PUBLISHED.mixture[set] },
    { ...common, label: 'FVSBN', family: 'fvsbn', grid: FVSBN_GRID, published: PUBLISHED.fvsbn[set] },
    { ...ours, label: 'NADE', family: 'nade', published: PUBLISHED.nade[set] },
    { ...ours, label: 'EoNADE', family: 'orderless-nade', grid: EONADE_GRID, published: PUBLISHED.eonade[set] },
    { ...ours, label: 'MADE', family: 'made', published: PUBLISHED.made[set] },
    { ...ours, ...sampled, grid: MASKS_GRID },
    { ...common, ...sampled, recipe: 'paper', options: PAPER_MADE, grid: PAPER_MASKS_GRID },
  ];
});
