import type { Experiment, Options } from '../likelihood/experiment.js';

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

const TOLERANCE = { searched: 1.01, unsearched: 1.03 };

// What a search tries beside the defaults. It is kept to the sets where more than the defaults was needed.
const EONADE_GRID: Record<string, Options[]> = {
  dna: [
    { learningRate: 0.01, weightDecay: 0.05, steps: 16_000, patience: 0 },
    { learningRate: 0.01, weightDecay: 0.03, steps: 7000, patience: 0 },
  ],
  'ocr-letters': [{ learningRate: 0.015, steps: 60_000, patience: 0 }],
};

const FVSBN_GRID = [{ learningRate: 0.1 }, { learningRate: 0.02, epsilon: 0.03 }];

const TWO_MASKS = { masks: 2, orderAgnostic: false };
const FRESH_MASKS = { masks: 'fresh', validMasks: 16, testMasks: 300, activation: 'relu', patience: 0 };

const RELU = { ...TWO_MASKS, activation: 'relu', dropout: 0.4, learningRate: 0.02, weightDecay: 0.01, steps: 6000 };

const SAMPLING_GRID: Record<string, Options[]> = {
  adult: [RELU],
  mushrooms: [RELU, { ...TWO_MASKS, steps: 9000 }],
  dna: [{ ...FRESH_MASKS, learningRate: 0.01, weightDecay: 0.03, averageOver: 500, steps: 24_000 }],
};

export const BINARY: readonly Experiment[] = SETS.flatMap((dataset, set) => {
  const common = { suite: 'binary', dataset, validRows: 1000, options: {}, grid: [] };

  /** A row with no settings. Where there is a grid, a searched row follows and takes over the closer target. */
  function rows(label: string, family: string, figures: number[], grid: Options[] = []): Experiment[] {
    const row = { ...common, label, family, published: figures[set], target: TOLERANCE.searched * figures[set] };
    if (grid.length === 0) return [row];
    return [
      { ...row, target: TOLERANCE.unsearched * row.published },
      { ...row, label: `${label}, searched`, grid: [{}, ...grid] },
    ];
  }

  return [
    { ...common, label: 'Independent', family: 'independent' },
    { ...common, label: 'Mixture of Bernoullis', family: 'bernoulli-mixture', published: PUBLISHED.mixture[set] },
    { ...common, label: 'FVSBN', family: 'fvsbn', grid: FVSBN_GRID, published: PUBLISHED.fvsbn[set] },
    ...rows('NADE', 'nade', PUBLISHED.nade),
    ...rows('EoNADE', 'orderless-nade', PUBLISHED.eonade, EONADE_GRID[dataset]),
    ...rows('MADE', 'made', PUBLISHED.made),
    {
      ...common,
      label: 'MADE with mask sampling',
      family: 'made',
      grid: [TWO_MASKS, ...(SAMPLING_GRID[dataset] ?? [])],
      published: PUBLISHED.sampledMade[set],
      target: TOLERANCE.searched * PUBLISHED.sampledMade[set],
    },
  ];
});
