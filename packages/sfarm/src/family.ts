import { type Family, type FitResult, type Model, Random, type Schema, type Weights } from '@oade/core';
import { checkFit, validate, wholeNumber } from '@oade/core/internal';
import { type Profiles, profileColumns } from '@oade/heads';
import { checkSaved } from '@oade/heads/internal';
import { splitRows } from '@oade/nn/internal';
import { randomOrders } from '@oade/orderings';
import { type Backend, type BackendOptions, openBackend } from '@oade/tensor';
import * as v from 'valibot';
import type { Design } from './design.js';
import { cellsOf, type Stepped } from './elements.js';
import { imageDesign } from './image/design.js';
import { checkAgreement, NAME, RULES, resolve, type SfarmOptions } from './options.js';
import { tableDesign } from './table/design.js';
import { trainDesign } from './training.js';

interface Saved extends SfarmOptions {
  readonly orderSeed: number;
  /** Only an MLP has them. */
  readonly profiles?: Profiles;
}

const SAVED_RULES = { ...RULES, orderSeed: wholeNumber(0, 2 ** 32) };

const designOf = (schema: Schema, saved: Saved): Design =>
  saved.profiles ? tableDesign(schema, saved.profiles, saved) : imageDesign(schema, saved);

function modelOf(backend: Backend, schema: Schema, saved: Saved, weights: Weights): Stepped {
  const { cellsPerStep, read } = designOf(schema, saved);
  const orders = randomOrders(schema.variables.length / cellsPerStep, saved.orders, saved.orderSeed);
  const load = async (): Promise<object> => (await import('./image/portable.js')).portableUnet(schema, saved, weights);
  return {
    kind: 'any-order',
    family: NAME,
    schema,
    cellsPerStep,
    orders: orders.map((elements) => Int32Array.from(cellsOf(elements, cellsPerStep))),
    ...read(backend, weights),
    // The MLP's `condition` brings its own.
    exporter: saved.profiles ? undefined : { load },
    state: () => ({ options: saved, weights }),
  };
}

/**
 * The stochastically factorized autoregressive model. One network predicts every hidden element from the shown ones,
 * and is trained along a mixture of masking schedules. With one mode, it is ARDM (Hoogeboom et al., 2022).
 */
export const sfarm: Family<SfarmOptions, BackendOptions> = {
  name: NAME,
  async fit(schema, rows, given, context = {}): Promise<FitResult> {
    checkFit(schema, rows, context);
    const options = resolve(schema, rows.count, given, context.effort);
    const saved: Saved = {
      ...options,
      orderSeed: new Random(context.seed ?? 0, 0).integer(2 ** 32),
      ...(options.network === 'mlp' && { profiles: profileColumns(schema, rows, options) }),
    };
    const design = designOf(schema, saved);
    const backend = await openBackend(context);
    const [split] = splitRows(rows, options.holdout, 1, context);
    const { weights, ...training } = await trainDesign({ backend, design, rows, split, control: context }, options);
    const model = modelOf(backend, schema, saved, weights);
    return { model, training, heldOut: split.heldOut.length > 0 ? [{ model, indices: split.heldOut }] : [] };
  },
  async restore(schema, { options, weights }, context): Promise<Model> {
    const common = validate(`The ${NAME} option`, v.object(SAVED_RULES), options);
    const saved = common.network === 'mlp' ? checkSaved(NAME, SAVED_RULES, schema, options) : common;
    return modelOf(await openBackend(context), schema, checkAgreement(saved), weights);
  },
};
