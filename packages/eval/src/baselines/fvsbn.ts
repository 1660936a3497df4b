import type { Family, Schema } from '@oade/core';
import { clamp } from '@oade/core/internal';
import type { HeadOptions } from '@oade/heads';
import {
  defaultOptions,
  forward,
  type Network,
  networkModel,
  neuralFamily,
  type Scope,
  wholeRowObjective,
} from '@oade/neural';
import { type TrainingOptions, zeros } from '@oade/nn';
import { chooseOrder, ORDER_RULE, type OrderChoice, positionsIn } from '@oade/orderings';
import { add, type BackendOptions, constant, less, matmul, mul, type Tensor } from '@oade/tensor';

export interface FvsbnOptions extends HeadOptions, TrainingOptions {
  readonly order: OrderChoice;
}

const orderOf = ({ order }: FvsbnOptions, schema: Schema, seed = 0): Int32Array =>
  chooseOrder(order, schema.variables.length, seed);

/** One linear map from features [F, N] to parameters [P, N], masked so that a column sees only those before it. */
function network({ params, marginals, inputs, outputs, settings, schema }: Scope<FvsbnOptions>): Network {
  const [F, P] = [inputs.size, outputs.size];
  const positions = positionsIn(orderOf(settings, schema));
  const placesOf = (owners: Int32Array): number[] => Array.from(owners, (column) => positions[column]);
  const [from, to] = [constant(placesOf(inputs.owners), [F, 1]), constant(placesOf(outputs.owners), [1, P])];
  return {
    absorb(features, pick, [before] = [params('bias', [P, 1], marginals)]): Tensor[] {
      const weight = mul(pick(params('weight', [F, P], zeros)), less(pick(from), to));
      return [add(matmul(weight, features, { transposeA: true }), before)];
    },
    emit: ([sums], pick) => pick(sums),
  };
}

/** The fully visible sigmoid belief network: a logistic regression of each column on those before it, for any head. */
export const fvsbn: Family<FvsbnOptions, BackendOptions> = neuralFamily<FvsbnOptions>({
  name: 'fvsbn',
  rules: { order: ORDER_RULE },
  defaults: ({ schema, rows }) => ({
    ...defaultOptions(schema, rows),
    order: 'natural',
    learningRate: 0.03,
    weightDecay: 0.01,
    batch: 128,
    steps: Math.round(clamp(rows / 4, 2000, 10_000)),
    checkEvery: Math.round(clamp(rows / 100, 50, 500)),
  }),
  fixedOrder: true,
  settle: (options, schema, seed) => ({ order: [...orderOf(options, schema, seed)] }),
  objective: (blueprint) =>
    wholeRowObjective(blueprint, (scope, features, targets) =>
      scope.outputs.costs(forward(network(scope), features), targets),
    ),
  model(trained) {
    const orders = [orderOf(trained.settings, trained.schema)];
    return networkModel(trained, network(trained), { kind: 'fixed-order', orders, onePass: true });
  },
});
