import { type Family, Random } from '@oade/core';
import { range, wholeNumber } from '@oade/core/internal';
import {
  firstLayer,
  lastLayer,
  maskedObjective,
  type Network,
  networkModel,
  neuralFamily,
  type Scope,
  type Stage,
} from '@oade/neural';
import { ACTIVATIONS, dense } from '@oade/nn';
import { chooseOrders } from '@oade/orderings';
import { add, type BackendOptions, concat, rmsNormalize, type Tensor } from '@oade/tensor';
import * as v from 'valibot';
import { linearBase } from './linear-base.js';
import { fitLinearBase, linearTerms } from './linear-fit.js';
import { defaults, MOST_LINEAR, type OrderlessNadeOptions, RULES } from './options.js';

interface Settings extends OrderlessNadeOptions {
  readonly orderSeed: number;
  /** The features that the linear base joins. */
  readonly terms: number[];
}

const LINEAR_PATH = 16;

/** Shown cells in, every cell's parameters out. */
function network(scope: Scope<Settings>): Network {
  const { params, drop, settings } = scope;
  const { hidden, depth } = settings;
  const activate = ACTIVATIONS[settings.activation];

  function plain(first: Tensor): Tensor {
    let h = drop(activate(first));
    for (let layer = 1; layer < depth; layer++) h = drop(activate(dense(params, `layer${layer}`, h, hidden)));
    return h;
  }

  function residual(first: Tensor): Tensor {
    let h = first;
    for (let block = 0; block < depth; block++) {
      const inner = drop(activate(dense(params, `block${block}.in`, rmsNormalize(h), hidden)));
      h = add(h, dense(params, `block${block}.out`, inner, hidden));
    }
    // A few units skip the normalisation, so that a linear relation stays linear far from the center.
    return concat([activate(rmsNormalize(h)), dense(params, 'linear', h, LINEAR_PATH, { bias: false })], -1);
  }

  return {
    absorb: firstLayer(scope, hidden),
    emit: ([first], pick) => lastLayer(scope, (settings.network === 'plain' ? plain : residual)(first), pick),
  };
}

/** Layerwise pretraining: one hidden layer, then another and a new output layer in place of the old one, and so on. */
function layerwise({ depth, steps, pretrainSteps }: Settings): Stage<Settings>[] {
  const lesser = range(pretrainSteps > 0 ? depth - 1 : 0).map((k) => ({ depth: k + 1, steps: pretrainSteps }));
  return [...lesser, { depth, steps }].map((settings) => ({ settings, stream: settings.depth }));
}

/**
 * The deep orderless NADE (Uria, Murray and Larochelle, 2014). One network predicts any hidden cell from any shown
 * ones, so it trains on rows with blanks, and its joint distribution is an ensemble over orders (EoNADE).
 */
export const orderlessNade: Family<OrderlessNadeOptions, BackendOptions> = neuralFamily<OrderlessNadeOptions, Settings>(
  {
    name: 'orderless-nade',
    rules: RULES,
    settingRules: {
      orderSeed: wholeNumber(0, 2 ** 32),
      terms: v.pipe(v.array(wholeNumber(0, 2 ** 31)), v.maxLength(MOST_LINEAR)),
    },
    defaults,
    check: ({ orderList }, { variables }) => void chooseOrders(orderList, variables.length, 0),
    tiered: true,
    adjustable: ['masking', 'meanWeight', 'orders', 'orderList', 'pretrainSteps'],
    fileVersion: ({ orderList }) => (orderList ? 2 : 1),
    layout: ({ maskInputs, atomInputs }) => ({ masked: maskInputs, atoms: atomInputs }),
    prepare({ inputs, settings }, rows, training, seed) {
      const terms = linearTerms(inputs, rows, settings.linear);
      return training.map((indices, member) => ({
        settings: { terms, orderSeed: new Random(seed, member).integer(2 ** 32) },
        weights: fitLinearBase(inputs, terms, rows, indices),
      }));
    },
    untrained: ['base.mean', 'base.covariance'],
    stages: layerwise,
    objective(blueprint) {
      const onBase = linearBase(blueprint, blueprint.settings.terms);
      return maskedObjective(blueprint, (scope) => onBase(network(scope), scope.params), blueprint.settings);
    },
    model(trained) {
      const { terms, orders, orderList, orderSeed } = trained.settings;
      return networkModel(trained, linearBase(trained, terms)(network(trained), trained.params), {
        kind: 'any-order',
        orders: chooseOrders(orderList, trained.schema.variables.length, orders, orderSeed, trained.tiers),
      });
    },
  },
);
