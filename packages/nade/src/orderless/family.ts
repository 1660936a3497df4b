import {
  type Autoregressive,
  ensemble,
  type Family,
  type FitResult,
  type Model,
  Random,
  type Schema,
  type Weights,
} from '@oade/core';
import { checkFit, wholeNumber } from '@oade/core/internal';
import { type Profiles, profileColumns } from '@oade/heads';
import {
  batchRowsFor,
  checkSaved,
  checkShapes,
  conditionerOf,
  fitLinearBase,
  inputLayout,
  type Layouts,
  linearBase,
  linearTerms,
  outputLayout,
} from '@oade/heads/internal';
import { bindWeights } from '@oade/nn';
import { splitRows, unstack } from '@oade/nn/internal';
import { randomOrders } from '@oade/orderings';
import { type Backend, type BackendOptions, openBackend } from '@oade/tensor';
import * as v from 'valibot';
import { orderlessNetwork } from './network.js';
import { MOST_LINEAR, NAME, type OrderlessNadeOptions, RULES, resolve } from './options.js';
import { trainLayerwise } from './training.js';

interface Saved extends OrderlessNadeOptions {
  readonly profiles: Profiles;
  readonly orderSeed: number;
  /** The features that the linear base joins. */
  readonly terms: number[];
}

const SAVED_RULES = {
  ...RULES,
  orderSeed: wholeNumber(0, 2 ** 32),
  terms: v.pipe(v.array(wholeNumber(0, 2 ** 31)), v.maxLength(MOST_LINEAR)),
};

const layoutsOf = (schema: Schema, profiles: Profiles, options: OrderlessNadeOptions): Layouts => ({
  inputs: inputLayout(schema, profiles, { masked: options.maskInputs, atoms: options.atomInputs }),
  outputs: outputLayout(schema, profiles, options),
});

function modelOf(backend: Backend, schema: Schema, saved: Saved, weights: Weights): Autoregressive {
  const layouts = layoutsOf(schema, saved.profiles, saved);
  const params = bindWeights(weights);
  const network = linearBase(layouts, saved.terms)(orderlessNetwork(params, layouts, saved), params, params);
  checkShapes(network, layouts);
  const batchRows = batchRowsFor(layouts, saved.hidden);
  return {
    kind: 'any-order',
    family: NAME,
    schema,
    orders: randomOrders(schema.variables.length, saved.orders, saved.orderSeed),
    batchRows,
    condition: conditionerOf(backend, network, layouts, batchRows),
    state: () => ({ options: saved, weights }),
  };
}

/**
 * The deep orderless NADE (Uria, Murray and Larochelle, 2014). One network predicts any hidden cell from any shown
 * ones, so it trains on rows with blanks, and its joint distribution is an ensemble over orders (EoNADE).
 */
export const orderlessNade: Family<OrderlessNadeOptions, BackendOptions> = {
  name: NAME,
  async fit(schema, rows, given, context = {}): Promise<FitResult> {
    checkFit(schema, rows, context);
    const options = resolve(schema, rows.count, given, context.effort);
    const backend = await openBackend(context);
    const profiles = profileColumns(schema, rows, options);
    const splits = splitRows(rows, options.holdout, options.members, context);
    const layouts = layoutsOf(schema, profiles, options);
    const terms = linearTerms(layouts.inputs, rows, options.linear);
    const bases = splits.map(({ training }) => fitLinearBase(layouts.inputs, terms, rows, training));
    const job = { backend, layouts, rows, splits, terms, bases, control: context };
    const { weights, depth, ...training } = await trainLayerwise(job, options);
    const members = splits.map((_, m) => {
      const orderSeed = new Random(context.seed ?? 0, m).integer(2 ** 32);
      const own = splits.length > 1 ? unstack(weights, m) : weights;
      return modelOf(backend, schema, { ...options, depth, profiles, orderSeed, terms }, { ...own, ...bases[m] });
    });
    const heldOut = members.map((model, m) => ({ model, indices: splits[m].heldOut }));
    return {
      model: members.length > 1 ? ensemble(members) : members[0],
      training,
      heldOut: heldOut.filter(({ indices }) => indices.length > 0),
    };
  },
  async restore(schema, { options, weights }, context): Promise<Model> {
    const saved = checkSaved(NAME, SAVED_RULES, schema, options);
    return modelOf(await openBackend(context), schema, saved, weights);
  },
};
