import type { Experiment } from '../likelihood/experiment.js';

const SFARM_ROW = { label: 'SFARM', family: 'sfarm', grid: [] };

export const SFARM: readonly Experiment[] = [
  {
    ...SFARM_ROW,
    suite: 'mnist',
    dataset: 'binarized-mnist',
    options: { steps: 34_000, learningRate: 0.002, averageOver: 400 },
    validRows: 1000,
    boundDraws: 8,
    // Table 2 of the paper.
    published: 78.12,
    target: 95,
  },
];
