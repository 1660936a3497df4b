import type { Experiment } from '../likelihood/experiment.js';

// Uria et al. (2014), table 3. The ensemble is the best of its 16-order rows.
const FOLDED = [
  { dataset: 'red-wine', gaussian: 13.18, fixed: 9.36, ensemble: 8.76, margin: 0.3 },
  { dataset: 'white-wine', gaussian: 13.2, fixed: 10.23, ensemble: 9.67, margin: 0.3 },
  { dataset: 'parkinsons', gaussian: 10.85, fixed: 0.9, ensemble: 1.13 },
];

// No point masses: on values that repeat they would make a density that no paper's figure compares with.
const DENSITY = { head: 'gaussian-mixture', atoms: 0, ramps: 0 };

const GAUSSIAN = { suite: 'real', label: 'Gaussian', family: 'full-gaussian', options: {}, grid: [] };
const RNADE = { suite: 'real', label: 'RNADE', family: 'nade', options: DENSITY, grid: [] };
const EORNADE = {
  suite: 'real',
  label: 'EoRNADE',
  family: 'orderless-nade',
  options: { ...DENSITY, masking: 'uniform', meanWeight: 0, members: 1, orders: 16 },
  grid: [],
};

export const REAL: readonly Experiment[] = [
  ...FOLDED.flatMap(({ dataset, gaussian, fixed, ensemble, margin }) => [
    { ...GAUSSIAN, dataset, folds: 10, published: gaussian },
    { ...RNADE, dataset, folds: 10, grid: [{ hidden: 50 }, {}], published: fixed, target: margin && fixed + margin },
    { ...EORNADE, dataset, folds: 10, published: ensemble, target: margin && ensemble + margin },
  ]),
  // Table 4. The ensemble has 6 layers of 1,000 units and 32 orders.
  { ...GAUSSIAN, dataset: 'bsds300' },
  { ...RNADE, dataset: 'bsds300', validRows: 2000, published: -152.1 },
  { ...EORNADE, dataset: 'bsds300', validRows: 500, testRows: 10_000, published: -157 },
  ...[GAUSSIAN, RNADE, EORNADE].map((row) => ({ ...row, dataset: 'power', validRows: 2000 })),
];
