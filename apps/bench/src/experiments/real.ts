import type { Experiment } from '../likelihood/experiment.js';

// Uria et al. (2014), table 3: the fixed-order model, and the one-layer ensemble of 16 orders.
const FOLDED = [
  { dataset: 'red-wine', gaussian: 13.18, fixed: 9.36, ensemble: 8.95 },
  { dataset: 'white-wine', gaussian: 13.2, fixed: 10.23, ensemble: 9.94 },
  { dataset: 'parkinsons', gaussian: 10.85, fixed: 0.9, ensemble: 1.73 },
];

// No point masses: on values that repeat they would make a density that no paper's figure compares with.
const DENSITY = { head: 'gaussian-mixture', components: 10, atoms: 0, ramps: 0, learningRate: 0.01 };
const ORDERLESS = {
  preset: 'paper',
  optimizer: 'adamw',
  weightDecay: 0.01,
  averageOver: 200,
  clipNorm: 30,
  batch: 200,
};

const GAUSSIAN = { suite: 'real', label: 'Gaussian', family: 'full-gaussian', options: {}, grid: [] };
const OURS = { suite: 'real', recipe: 'ours', grid: [] } as const;
const RNADE = { ...OURS, label: 'RNADE', family: 'nade', options: { ...DENSITY, hidden: 50 } };
const EORNADE = {
  ...OURS,
  label: 'EoRNADE',
  family: 'orderless-nade',
  options: { ...ORDERLESS, components: 10, learningRate: 0.01, hidden: 50, checkEvery: 400 },
};

// The same for all three sets.
const LENGTHS = [{ steps: 4000 }, { steps: 16_000 }];

const SCALED_DOWN = { hidden: 256, learningRate: 0.002, batch: 128, steps: 3000 };
const LARGE = [
  GAUSSIAN,
  { ...RNADE, options: { ...RNADE.options, ...SCALED_DOWN }, validRows: 1000 },
  { ...EORNADE, options: { ...EORNADE.options, ...SCALED_DOWN, depth: 2, orders: 8, steps: 4000 }, validRows: 500 },
];

// Table 4, in the order of LARGE. Its ensemble has 6 layers of 1,000 units and 32 orders.
const PATCHES = [undefined, -152.1, -157];

export const REAL: readonly Experiment[] = [
  ...FOLDED.flatMap(({ dataset, gaussian, fixed, ensemble }) => [
    { ...GAUSSIAN, dataset, folds: 10, published: gaussian },
    { ...RNADE, dataset, folds: 10, published: fixed },
    { ...EORNADE, dataset, folds: 10, grid: LENGTHS, published: ensemble },
  ]),
  ...LARGE.map((row, i) => ({ ...row, dataset: 'bsds300', testRows: 10_000, published: PATCHES[i] })),
  ...LARGE.map((row) => ({ ...row, dataset: 'power' })),
];
