import type { Autoregressive, Family, Schema, Weights } from '@oade/core';
import { clamp, type OptionRules, range, resolveOptions } from '@oade/core/internal';
import { defaultHeadOptions, type HeadOptions } from '@oade/heads';
import {
  batchRowsFor,
  checkShapes,
  conditionerOf,
  fixedOrderFamily,
  forward,
  HEAD_RULES,
  inputLayout,
  type Layouts,
  type Network,
  outputLayout,
  type Profiled,
  sumLogProbs,
} from '@oade/heads/internal';
import { bindWeights, fixed, type Params, type TrainingOptions, zeros } from '@oade/nn';
import { defaultTraining, TRAINING_RULES } from '@oade/nn/internal';
import { chooseOrder, type OrderChoice } from '@oade/orderings';
import { ORDER_RULE, positionsIn } from '@oade/orderings/internal';
import { add, type Backend, type BackendOptions, constant, less, matmul, mul, type Tensor } from '@oade/tensor';

export interface FvsbnOptions extends HeadOptions, TrainingOptions {
  readonly order: OrderChoice;
}

type Saved = Profiled<FvsbnOptions>;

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
export const fvsbn: Family<FvsbnOptions, BackendOptions> = fixedOrderFamily<FvsbnOptions, FvsbnOptions>({
  name: NAME,
  rules: RULES,
  settle(schema, rows, given, { seed }): FvsbnOptions {
    const options = resolveOptions(NAME, RULES, defaultsFor(rows, schema), given);
    return { ...options, order: [...chooseOrder(options.order, schema.variables.length, seed)] };
  },
  layouts: structureOf,
  objective(schema, saved, { inputs, outputs }, bias) {
    const structure = { inputs, outputs, order: chooseOrder(saved.order, schema.variables.length) };
    return {
      costs: (params, features, targets) => outputs.costs(forward(network(params, structure, bias), features), targets),
    };
  },
  model: build,
});
