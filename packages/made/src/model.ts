import type { Family, Model } from '@oade/core';
import { range, SEED_RULE, wholeNumber } from '@oade/core/internal';
import {
  type Blueprint,
  everything,
  forward,
  type Network,
  networkModel,
  neuralFamily,
  type Objective,
  type Picker,
  type Scope,
  sharedEnsemble,
  type Trained,
  wholeRowObjective,
} from '@oade/neural';
import { ACTIVATIONS, type Inputs, orthogonal, zeros } from '@oade/nn';
import { chooseOrders } from '@oade/orderings';
import { add, type BackendOptions, less, matmul, mul, sum, type Tensor } from '@oade/tensor';
import { connectivityOf, fixedSides } from './masks.js';
import { defaults, type MadeOptions, RULES, type Settings } from './options.js';

// Adam moves all of a unit's weights at once, which in a wide layer would swamp the unit below it.
const branchScale = (hidden: number): number => Math.min(1, 6 / Math.sqrt(hidden));

/**
 * An autoencoder whose weights are masked, so that each column's outputs depend only on the columns before it. `sides`
 * supplies the masks in factored form.
 */
function network({ params, drop, marginals, inputs, outputs, settings }: Scope<Settings>, sides: Inputs): Network {
  const { hidden, depth, activation, direct, conditioning, residual } = settings;
  const [F, P] = [inputs.size, outputs.size];
  const maskInto = (name: string, from: number, to: number, pick: Picker = everything): Tensor =>
    less(pick(sides(`${name}.from`, [from, 1])), sides(`${name}.to`, [1, to]));

  function biasOf(l: number): Tensor {
    const b = params(`layer${l}.bias`, [1, hidden], zeros);
    if (!conditioning) return b;
    const below = l === 0 ? F : hidden;
    const U = params(`layer${l}.conditioning`, [below, hidden], zeros);
    return add(b, sum(mul(U, maskInto(`layer${l}`, below, hidden)), 0));
  }
  const activate = (sums: Tensor): Tensor => drop(ACTIVATIONS[activation](sums));

  return {
    absorb(features, pick, before): Tensor[] {
      const W = mul(pick(params('layer0.weight', [F, hidden], orthogonal())), maskInto('layer0', F, hidden, pick));
      const first = add(matmul(features, W, { transposeA: true }), before?.[0] ?? biasOf(0)); // [N, H]
      if (!direct) return [first];
      const A = mul(pick(params('direct.weight', [F, P], zeros)), maskInto('direct', F, P, pick));
      const fromInputs = matmul(A, features, { transposeA: true }); // [P, N]
      return [first, before ? add(fromInputs, before[1]) : fromInputs];
    },
    emit([first, fromInputs], pick): Tensor {
      let h = activate(first);
      for (let l = 1; l < depth; l++) {
        const W = params(`layer${l}.weight`, [hidden, hidden], residual ? zeros : orthogonal());
        const sums = matmul(h, mul(W, maskInto(`layer${l}`, hidden, hidden)));
        h = activate(add(residual ? add(h, mul(sums, branchScale(hidden))) : sums, biasOf(l)));
      }
      const mask = less(sides('output.from', [1, hidden]), pick(sides('output.to', [P, 1])));
      const V = mul(pick(params('output.weight', [P, hidden], zeros)), mask);
      let offset = pick(params('output.bias', [P, 1], marginals));
      if (conditioning)
        offset = add(offset, sum(mul(pick(params('output.conditioning', [P, hidden], zeros)), mask), 1));
      const parameters = add(matmul(V, h, { transposeB: true }), offset); // [P, N]
      return direct ? add(parameters, pick(fromInputs)) : parameters;
    },
  };
}

const listLength = ({ masks }: MadeOptions): number => (masks === 'fresh' ? Infinity : masks);

/** Maximum likelihood, with the next mask of the list at each step. */
function objective(blueprint: Blueprint<Settings>): Objective<Settings> {
  const { settings, outputs } = blueprint;
  // The steps in one graph share a mask that never changes.
  const single = settings.masks === 1 ? fixedSides(connectivityOf(blueprint, 0).sides) : undefined;
  const { costs, batch } = wholeRowObjective(blueprint, (scope, features, targets, declare) =>
    outputs.costs(forward(network(scope, single ?? declare), features), targets),
  );
  return {
    costs,
    batch: (rows, indices, random, step = 0) => ({
      ...batch(rows, indices, random),
      ...(!single && connectivityOf(blueprint, step % listLength(settings)).sides),
    }),
  };
}

/** One set of weights, read through each mask in turn, and mixed. */
function model(trained: Trained<Settings>): Model {
  const { firstMask, testMasks } = trained.settings;
  const load = async (): Promise<object> =>
    (await import('./onnx.js')).madeGraph(trained, (sides) => network(trained, sides));
  const members = range(Math.min(testMasks, listLength(trained.settings))).map((k) => {
    const { order, sides } = connectivityOf(trained, firstMask + k);
    const reading = { kind: 'fixed-order', orders: [order], onePass: true } as const;
    return {
      ...networkModel(trained, network(trained, fixedSides(sides)), reading),
      exporter: { load, own: sides },
      state: () => trained.state({ firstMask: firstMask + k, testMasks: 1 }),
    };
  });
  return sharedEnsemble(trained, members);
}

/**
 * The masked autoencoder for distribution estimation (Germain, Gregor, Murray and Larochelle, 2015). It scores a row in
 * one pass, and trains on complete rows.
 */
export const made: Family<MadeOptions, BackendOptions> = neuralFamily<MadeOptions, Settings>({
  name: 'made',
  rules: RULES,
  settingRules: {
    maskSeed: SEED_RULE,
    firstMask: wholeNumber(0, 2 ** 31),
  },
  defaults,
  check: ({ orderList }, { variables }) => void chooseOrders(orderList, variables.length, 0),
  adjustable: ['testMasks', 'validMasks'],
  fileVersion: ({ orderList, residual }) => (orderList || residual ? 2 : 1),
  fixedOrder: true,
  settle: (_options, _schema, seed) => ({ maskSeed: seed, firstMask: 0 }),
  validationSettings: ({ validMasks }) => ({ testMasks: validMasks }),
  objective,
  model,
});
