// What mixing orders gains: NADE's figure 1, the DEformer's mean over ten orders, and SFARM's equation 14.
import { spreadOverOrders } from '@oade/eval';
import { MNIST_DEFORMER } from '../../experiments/deformer.js';
import { DEEP_MADE, MNIST_EONADE } from '../../experiments/mnist.js';
import { MNIST_SFARM } from '../../experiments/sfarm.js';
import { atMost } from '../../likelihood/data.js';
import type { Experiment } from '../../likelihood/experiment.js';
import { fitsOf, storedChoice, storedModel } from '../../likelihood/stored-model.js';
import { rounded } from '../../machine.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { counted } from '../../table.js';

interface Design {
  readonly rows: number;
  readonly orders: number;
  /** The paper's figures for one order and for the mixture, where it gives them. */
  readonly published: readonly [single: string, mixture: string];
}

const withError = (value: number, error: number): string => `${value.toFixed(2)} ± ${error.toFixed(2)}`;

function ordersTrial(name: string, experiment: Experiment, { rows, orders, published }: Design): Trial {
  return {
    name,
    spec: { fits: fitsOf(experiment), rows, orders },
    async run(bench) {
      const model = await storedModel(experiment, bench);
      const { test } = await bench.load(experiment.dataset, 0);
      const { mean, deviation, ensemble, gain, curve } = await spreadOverOrders(model, atMost(test, rows), { orders });
      const { nll, standardError } = (await storedChoice(experiment, bench)).test;
      // The bound on all rows is the mean of one order, so the gain carries it over to the mixture.
      const whole = experiment.boundDraws !== undefined && {
        whole: (nll ?? Number.NaN) - gain.mean,
        wholeError: Math.hypot(standardError ?? 0, gain.standardError),
      };
      const mixture = { mixture: -ensemble.mean, error: ensemble.standardError, two: -curve[1] };
      const points = [...curve].map((logLikelihood, k) => [k + 1, rounded(-logLikelihood)] as const);
      return {
        figures: { single: -mean, deviation, ...mixture, gain: gain.mean, gainError: gain.standardError, ...whole },
        charts: [{ title: name, x: 'orders', y: 'test NLL', lines: { '': points } }],
      };
    },
    columns: ({ figures: { single, deviation, two, mixture, error, gain, gainError, whole, wholeError } }) => [
      counted(rows),
      String(orders),
      `${single.toFixed(2)} (${deviation.toFixed(2)})`,
      two.toFixed(2),
      withError(mixture, error),
      withError(gain, gainError),
      whole ? withError(whole, wholeError) : '',
      published.join(', '),
    ],
  };
}

const ORDERS: PeerSuite = {
  name: 'orders',
  head: [
    'Model',
    'Test rows',
    'Orders',
    'Mean of one order (their deviation)',
    'Mixture of two',
    'Mixture of all',
    'Gain',
    'Mixture on all rows, an estimate',
    'Paper: one order, mixture',
  ],
  trials: [
    ordersTrial('EoNADE', MNIST_EONADE, { rows: 500, orders: 128, published: ['89.17', '85.10'] }),
    ordersTrial('MADE, 2 layers', DEEP_MADE, { rows: 2000, orders: 32, published: ['none', '86.64'] }),
    ordersTrial('DEformer', MNIST_DEFORMER, { rows: 500, orders: 10, published: ['80.49', 'none'] }),
    ordersTrial('SFARM', MNIST_SFARM, { rows: 128, orders: 10, published: ['none', '78.12'] }),
  ],
};

export const ORDER_STUDIES: readonly PeerSuite[] = [ORDERS];
