import { type Autoregressive, ensemble, type Family, type Model, type Schema, type Weights } from '@oade/core';
import { range, wholeNumber } from '@oade/core/internal';
import {
  batchRowsFor,
  checkShapes,
  conditionerOf,
  fixedOrderFamily,
  forward,
  inputLayout,
  type Layouts,
  type Objective,
  outputLayout,
  type Profiled,
  sumLogProbs,
} from '@oade/heads/internal';
import { type Batch, bindWeights, dropout } from '@oade/nn';
import { type Backend, type BackendOptions, input, type Tensor } from '@oade/tensor';
import { connectivityOf, fixedSides } from './masks.js';
import { madeNetwork } from './network.js';
import { type MadeOptions, NAME, RULES, resolve } from './options.js';

interface Settings extends MadeOptions {
  readonly maskSeed: number;
  /** The model averages the masks firstMask, firstMask + 1, and so on. */
  readonly firstMask: number;
}

type Saved = Profiled<Settings>;

const SAVED_RULES = {
  ...RULES,
  maskSeed: wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  firstMask: wholeNumber(0, 2 ** 31),
};

const layoutsOf = (schema: Schema, saved: Saved): Layouts => ({
  inputs: inputLayout(schema, saved.profiles, { masked: false }),
  outputs: outputLayout(schema, saved.profiles, saved),
});

const listLength = ({ masks }: MadeOptions): number => (masks === 'fresh' ? Infinity : masks);

/** One set of weights, read through each mask in turn, and mixed. */
function modelOf(backend: Backend, schema: Schema, saved: Saved, weights: Weights): Model {
  const layouts = layoutsOf(schema, saved);
  const params = bindWeights(weights);
  checkShapes(madeNetwork(params, input, layouts, saved), layouts);
  const batchRows = batchRowsFor(layouts, saved.hidden);
  const columns = range(schema.variables.length);
  const load = async (): Promise<object> => (await import('./portable.js')).portableMade(params, layouts, saved);

  const members = range(Math.min(saved.testMasks, listLength(saved))).map((k): Autoregressive => {
    const { order, sides } = connectivityOf(layouts, saved, saved.maskSeed, saved.firstMask + k);
    const condition = conditionerOf(
      backend,
      madeNetwork(params, fixedSides(sides), layouts, saved),
      layouts,
      batchRows,
    );
    return {
      kind: 'fixed-order',
      family: NAME,
      schema,
      orders: [order],
      batchRows,
      condition,
      // The masks keep each cell from the outputs that predict it, so a whole row can go in at once.
      logProbs: async (rows) => sumLogProbs(await condition(rows).predict(columns), rows),
      exporter: { load, own: sides },
      state: () => ({ options: { ...saved, firstMask: saved.firstMask + k, testMasks: 1 }, weights }),
    };
  });
  if (members.length === 1) return members[0];
  return { ...ensemble(members), family: NAME, state: () => ({ options: saved, weights }) };
}

function objectiveOf(saved: Saved, layouts: Layouts, bias: Float32Array): Objective {
  const training = { drop: dropout(saved.dropout, saved.maskSeed), bias };
  const sidesAt = (index: number): Batch => connectivityOf(layouts, saved, saved.maskSeed, index).sides;
  // The steps in one graph share a mask that never changes.
  const single = saved.masks === 1 ? fixedSides(sidesAt(0)) : undefined;
  let step = 0;
  return {
    costs(params, features, targets, inputs): Tensor {
      const network = madeNetwork(params, single ?? inputs, layouts, saved, training);
      return layouts.outputs.costs(forward(network, features), targets);
    },
    extraInputs: single ? undefined : () => sidesAt(step++ % listLength(saved)),
  };
}

/** The masked autoencoder for distribution estimation. It scores a row in one pass, and trains on complete rows. */
export const made: Family<MadeOptions, BackendOptions> = fixedOrderFamily<MadeOptions, Settings>({
  name: NAME,
  rules: SAVED_RULES,
  settle: (schema, rows, given, { effort, seed = 0 }) => ({
    ...resolve(schema, rows, given, effort),
    maskSeed: seed,
    firstMask: 0,
  }),
  layouts: layoutsOf,
  objective: (_, saved, layouts, bias) => objectiveOf(saved, layouts, bias),
  model: modelOf,
  cheaper: ({ validMasks }) => ({ testMasks: validMasks }),
});
