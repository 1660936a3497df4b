import type { Family, Schema } from '@oade/core';
import {
  firstLayer,
  lastLayer,
  type Network,
  networkModel,
  neuralFamily,
  type Scope,
  wholeRowObjective,
} from '@oade/neural';
import { ACTIVATIONS } from '@oade/nn';
import { chooseOrder } from '@oade/orderings';
import type { BackendOptions } from '@oade/tensor';
import { allSteps, rowScorer, runCosts, runsIn } from './all-steps.js';
import { defaults, type NadeOptions, RULES } from './options.js';

/** One step: h = f(c + W·x) over the cells shown so far, then V·h + b. */
function step(scope: Scope<NadeOptions>): Network {
  const { hidden, activation } = scope.settings;
  return {
    absorb: firstLayer(scope, hidden),
    emit: ([sums], pick) => lastLayer(scope, ACTIVATIONS[activation](sums), pick),
  };
}

const orderOf = ({ order }: NadeOptions, schema: Schema, seed = 0): Int32Array =>
  chooseOrder(order, schema.variables.length, seed);

/**
 * NADE in one fixed order (Larochelle and Murray, 2011). With number columns it is RNADE (Uria, Murray and
 * Larochelle, 2013). It trains on complete rows.
 */
export const nade: Family<NadeOptions, BackendOptions> = neuralFamily<NadeOptions>({
  name: 'nade',
  rules: RULES,
  defaults,
  fixedOrder: true,
  settle: (options, schema, seed) => ({ order: [...orderOf(options, schema, seed)] }),
  layout: (settings, schema) => ({ order: orderOf(settings, schema), grouping: runsIn(orderOf(settings, schema)) }),
  objective: (blueprint) => ({
    ...wholeRowObjective(blueprint, (scope, features, targets) => runCosts(allSteps(scope, features), scope, targets)),
    maxStepsPerCall: 1,
  }),
  model: (trained) => ({
    ...networkModel(trained, step(trained), {
      kind: 'fixed-order',
      orders: [orderOf(trained.settings, trained.schema)],
    }),
    logProbs: rowScorer(trained),
  }),
});
