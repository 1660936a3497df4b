import type { Experiment } from '../likelihood/experiment.js';

const row = (label: string, family: string, dataset: string, preset: string, published: number): Experiment => ({
  suite: 'paper-size',
  label,
  recipe: 'paper',
  family,
  dataset,
  options: { preset },
  grid: [],
  validRows: 1000,
  published,
});

export const PAPER_SIZE: readonly Experiment[] = [
  row('NADE', 'nade', 'binarized-mnist', 'paper', 88.35),
  row('EoNADE, 2 layers, 128 orders', 'orderless-nade', 'binarized-mnist', 'paper-mnist', 85.1),
  row('MADE, 1 layer, 1 mask', 'made', 'binarized-mnist', 'paper-mnist', 88.4),
  row('MADE, 2 layers, 32 masks', 'made', 'binarized-mnist', 'paper-mnist-deep', 86.64),
  row('EoRNADE, 6 layers, 32 orders', 'orderless-nade', 'bsds300', 'paper-bsds300', -157),
];
