import type { Experiment, Options } from '../likelihood/experiment.js';
import { PAPER_MADE } from './binary.js';
import { ADAM_EONADE } from './mnist.js';

const DIGITS = { dataset: 'binarized-mnist', recipe: 'ours', validRows: 1000, grid: [] } as const;

// The bound estimates the mean NLL of a random order, which is what the paper gives (Uria et al., 2014, table 2).
const nade = (label: string, options: Options, published?: number): Experiment => ({
  ...DIGITS,
  suite: 'nade-ablations',
  label,
  family: 'orderless-nade',
  options: { ...ADAM_EONADE, batch: 250, steps: 4000, ...options },
  boundDraws: 8,
  published,
});

const NADE = [
  nade('1 layer, no mask inputs', { depth: 1, maskInputs: false }, 99.37),
  nade('2 layers, no mask inputs', { depth: 2, maskInputs: false }, 95.33),
  { ...nade('1 layer', { depth: 1 }, 92.17), along: 'depth' },
  ...[89.17, 89.38, 89.6].map((published, k) => ({
    ...nade(`${k + 2} layers`, { depth: k + 2 }, published),
    along: 'depth',
  })),
  // The same number of steps in all.
  nade('3 layers, pretrained', { depth: 3, pretrainSteps: 400, steps: 3200 }, 89.38),
];

// Germain et al. (2015), figure 2.
const MASKS = [1, 2, 4, 8, 16, 32, 64].map(
  (masks): Experiment => ({
    ...DIGITS,
    suite: 'made-ablations',
    label: `${masks} ${masks === 1 ? 'mask' : 'masks'}`,
    family: 'made',
    options: { order: 'random', masks, testMasks: 64, dropout: 0, epsilon: 1e-6, steps: 6000, checkEvery: 1000 },
    along: 'masks',
  }),
);

// The paper found that they help on nips alone.
const CONDITIONING = ['nips', 'mushrooms'].flatMap((dataset) =>
  [false, true].map(
    (conditioning): Experiment => ({
      suite: 'made-ablations',
      label: `8 masks, ${conditioning ? 'with' : 'without'} conditioning weights`,
      recipe: 'paper',
      family: 'made',
      dataset,
      options: { ...PAPER_MADE, masks: 8, conditioning },
      grid: [{ epsilon: 1e-5 }, { epsilon: 1e-7 }],
    }),
  ),
);

export const ABLATIONS: readonly Experiment[] = [...NADE, ...MASKS, ...CONDITIONING];
