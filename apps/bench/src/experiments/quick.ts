import type { Experiment } from '../likelihood/experiment.js';

const SHORT = { steps: 1500, learningRate: 0.01, dropout: 0 };
const ORDERLESS = { ...SHORT, network: 'plain', depth: 2, hidden: 128, masking: 'uniform', meanWeight: 0, batch: 128 };

const ROWS = [
  { label: 'Independent', family: 'independent', options: {}, grid: [] },
  {
    label: 'NADE',
    family: 'nade',
    options: { steps: 1000, learningRate: 0.01 },
    grid: [{ hidden: 16 }, { hidden: 64 }],
  },
  { label: 'EoNADE', family: 'orderless-nade', options: ORDERLESS, grid: [] },
  { label: 'MADE', family: 'made', options: SHORT, grid: [{ hidden: 64 }, { hidden: 256 }] },
];

export const QUICK: readonly Experiment[] = ['markov-bits', 'bars', 'sine-chain'].flatMap((dataset) =>
  ROWS.map((row) => ({ suite: 'quick', dataset, ...row })),
);
