import type { Experiment } from '../likelihood/experiment.js';
import { ABLATIONS } from './ablations.js';
import { BINARY } from './binary.js';
import { DEFORMER } from './deformer.js';
import { LBARN } from './lbarn.js';
import { MNIST } from './mnist.js';
import { PAPER_SIZE } from './paper-size.js';
import { QUICK } from './quick.js';
import { REAL } from './real.js';
import { SFARM } from './sfarm.js';

export const EXPERIMENTS: readonly Experiment[] = [
  ...QUICK,
  ...BINARY,
  ...MNIST,
  ...ABLATIONS,
  ...REAL,
  ...PAPER_SIZE,
  ...LBARN,
  ...DEFORMER,
  ...SFARM,
];
