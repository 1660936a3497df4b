import {
  type Autoregressive,
  ensemble,
  type Family,
  type FitResult,
  type Model,
  Random,
  type Weights,
} from '@oade/core';
import { checkFit, wholeNumber } from '@oade/core/internal';
import { type Profiles, profileColumns } from '@oade/heads';
import { checkSaved, columnsOf, paddedLength, sumLogProbs } from '@oade/heads/internal';
import { bindWeights } from '@oade/nn';
import { splitRows } from '@oade/nn/internal';
import { randomOrders } from '@oade/orderings';
import { type Backend, type BackendOptions, input, openBackend } from '@oade/tensor';
import { cachedConditioner } from './cache.js';
import { type Layout, layoutOf } from './layout.js';
import { deformerNetwork } from './network.js';
import { onePass } from './one-pass.js';
import { checkTogether, type DeformerOptions, NAME, RULES, resolve } from './options.js';
import { batchRowsFor, programsOf } from './programs.js';
import { sequencesOf } from './sequences.js';
import { trainDeformer } from './training.js';

interface Saved extends DeformerOptions {
  readonly profiles: Profiles;
  readonly orderSeed: number;
  /** The model averages the orders firstOrder, firstOrder + 1, and so on. */
  readonly firstOrder: number;
}

const SAVED_RULES = { ...RULES, orderSeed: wholeNumber(0, 2 ** 32), firstOrder: wholeNumber(0, 1024) };

/**
 * A Transformer's answer depends on the order in which it met the evidence. Each order is therefore a model of its
 * own, which takes shown cells in that order. They share one network, and are saved as one.
 */
function modelOf(backend: Backend, layout: Layout, saved: Saved, weights: Weights): Model {
  const { schema, outputs } = layout;
  const network = deformerNetwork(bindWeights(weights), layout, saved);
  // Built once now, so that a missing or misshapen weight is reported on loading.
  onePass(network, layout, input, 1);
  const batchRows = batchRowsFor(layout, saved);
  const condition = cachedConditioner(backend, network, layout, saved);
  const scorer = programsOf(backend, (rows) => ({ parameters: onePass(network, layout, input, rows) }));
  const exporter = { load: async () => (await import('./portable.js')).portableDeformer(network, layout) };

  const orders = randomOrders(schema.variables.length, saved.firstOrder + saved.orders, saved.orderSeed);
  const members = orders.slice(saved.firstOrder).map(
    (own, k): Autoregressive => ({
      kind: 'any-order',
      family: NAME,
      schema,
      orders: [own],
      batchRows,
      condition: (shown) => condition(shown, own),
      async logProbs(rows, order): Promise<Float64Array> {
        const length = paddedLength(rows.count, batchRows);
        const { parameters } = await scorer(length).run(sequencesOf(layout, columnsOf(rows, length), () => order));
        return sumLogProbs(outputs.reader(parameters), rows);
      },
      exporter,
      state: () => ({ options: { ...saved, firstOrder: saved.firstOrder + k, orders: 1 }, weights }),
    }),
  );
  if (members.length === 1) return members[0];
  return { ...ensemble(members), family: NAME, state: () => ({ options: saved, weights }) };
}

/**
 * The DEformer (Alcorn and Nguyen, 2021). A causal Transformer reads a row as a sequence of cells in any order, each
 * as a token that names it and then a token that also gives its value. Blanks are left out of the sequence.
 */
export const deformer: Family<DeformerOptions, BackendOptions> = {
  name: NAME,
  async fit(schema, rows, given, context = {}): Promise<FitResult> {
    checkFit(schema, rows, context);
    const options = resolve(schema, rows.count, given, context.effort);
    const backend = await openBackend(context);
    const profiles = profileColumns(schema, rows, options);
    const layout = layoutOf(schema, profiles, options);
    const [split] = splitRows(rows, options.holdout, 1, context);
    const { weights, ...training } = await trainDeformer({ backend, layout, rows, split, control: context }, options);
    const orderSeed = new Random(context.seed ?? 0).integer(2 ** 32);
    const model = modelOf(backend, layout, { ...options, profiles, orderSeed, firstOrder: 0 }, weights);
    return { model, training, heldOut: split.heldOut.length > 0 ? [{ model, indices: split.heldOut }] : [] };
  },
  async restore(schema, { options, weights }, context): Promise<Model> {
    const saved = checkSaved(NAME, SAVED_RULES, schema, options);
    checkTogether(schema, saved);
    return modelOf(await openBackend(context), layoutOf(schema, saved.profiles, saved), saved, weights);
  },
};
