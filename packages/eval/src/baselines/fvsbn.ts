import {
  type Autoregressive,
  checkFit,
  clamp,
  type Family,
  type FitResult,
  type Model,
  type OptionRules,
  range,
  resolveOptions,
  type Schema,
  type Weights,
} from '@oade/core';
import {
  batchRowsFor,
  checkSaved,
  checkShapes,
  conditionerOf,
  defaultHeadOptions,
  type FixedOrderFit,
  fitFixedOrder,
  forward,
  HEAD_RULES,
  type HeadOptions,
  inputLayout,
  type Layouts,
  type Network,
  outputLayout,
  type Profiles,
  profileColumns,
  sumLogProbs,
} from '@oade/heads';
import {
  bindWeights,
  defaultTraining,
  fixed,
  type Params,
  TRAINING_RULES,
  type TrainingOptions,
  zeros,
} from '@oade/nn';
import { chooseOrder, ORDER_RULE, type OrderChoice, positionsIn } from '@oade/orderings';
import {
  add,
  type Backend,
  type BackendOptions,
  constant,
  less,
  matmul,
  mul,
  openBackend,
  type Tensor,
} from '@oade/tensor';

export interface FvsbnOptions extends HeadOptions, TrainingOptions {
  readonly order: OrderChoice;
}

interface Saved extends FvsbnOptions {
  readonly profiles: Profiles;
}

interface Structure extends Layouts {
  readonly order: Int32Array;
}

const NAME = 'fvsbn';
const RULES: OptionRules<FvsbnOptions> = { order: ORDER_RULE, ...HEAD_RULES, ...TRAINING_RULES };

const defaultsFor = (rows: number, schema: Schema): FvsbnOptions => ({
  ...defaultHeadOptions(rows, schema.variables.length),
  ...defaultTraining(rows),
  order: 'natural',
  learningRate: 0.03,
  weightDecay: 0.01,
  batch: 128,
  steps: Math.round(clamp(rows / 4, 2000, 10_000)),
  checkEvery: Math.round(clamp(rows / 100, 50, 500)),
});

const structureOf = (schema: Schema, saved: Saved): Structure => ({
  inputs: inputLayout(schema, saved.profiles, { masked: false }),
  outputs: outputLayout(schema, saved.profiles, saved),
  order: chooseOrder(saved.order, schema.variables.length),
});

/** One linear map from features [F, N] to parameters [P, N], masked so that a column sees only those before it. */
function network(params: Params, { inputs, outputs, order }: Structure, bias?: Float32Array): Network {
  const [F, P] = [inputs.size, outputs.size];
  const positions = positionsIn(order);
  const placesOf = (owners: Int32Array): number[] => Array.from(owners, (column) => positions[column]);
  const [from, to] = [constant(placesOf(inputs.owners), [F, 1]), constant(placesOf(outputs.owners), [1, P])];
  return {
    absorb(features, pick, [before] = [params('bias', [P, 1], bias ? fixed(bias) : zeros)]): Tensor[] {
      const weight = mul(pick(params('weight', [F, P], zeros)), less(pick(from), to));
      return [add(matmul(weight, features, { transposeA: true }), before)];
    },
    emit: ([sums], pick) => pick(sums),
  };
}

function build(backend: Backend, schema: Schema, saved: Saved, weights: Weights): Autoregressive {
  const structure = structureOf(schema, saved);
  const linear = network(bindWeights(weights), structure);
  checkShapes(linear, structure);
  const batchRows = batchRowsFor(structure, 0);
  const condition = conditionerOf(backend, linear, structure, batchRows);
  return {
    family: NAME,
    kind: 'fixed-order',
    schema,
    orders: [structure.order],
    batchRows,
    condition,
    logProbs: async (rows) => sumLogProbs(await condition(rows).predict(range(rows.width)), rows),
    state: () => ({ options: saved, weights }),
  };
}

/** The fully visible sigmoid belief network: a logistic regression of each column on those before it, for any head. */
export const fvsbn: Family<FvsbnOptions, BackendOptions> = {
  name: NAME,
  async fit(schema, rows, given, context = {}): Promise<FitResult> {
    checkFit(schema, rows, context);
    const options = resolveOptions(NAME, RULES, defaultsFor(rows.count, schema), given);
    const order = [...chooseOrder(options.order, rows.width, context.seed)];
    const saved = { ...options, order, profiles: profileColumns(schema, rows, options) };
    const backend = await openBackend(context);
    const layouts = structureOf(schema, saved);
    const bias = layouts.outputs.initialBias(rows);
    const fit: FixedOrderFit = {
      family: NAME,
      schema,
      layouts,
      options,
      costs: (params, features, targets) =>
        layouts.outputs.costs(forward(network(params, layouts, bias), features), targets),
      model: (weights) => build(backend, schema, saved, weights),
    };
    return fitFixedOrder(backend, fit, rows, context);
  },
  async restore(schema, { options, weights }, context): Promise<Model> {
    const saved = checkSaved(NAME, RULES, schema, options);
    return build(await openBackend(context), schema, saved, weights);
  },
};
