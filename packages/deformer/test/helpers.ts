import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { profileColumns } from '@oade/heads';
import { initialWeights } from '@oade/nn';
import { input, openBackend } from '@oade/tensor';
import { expect } from 'vitest';
import { resolverOf, scopeOf } from '../../neural/test/parts.js';
import { deformer } from '../src/index.js';
import { deformerNetwork, onePass } from '../src/network.js';
import * as deformerOptions from '../src/options.js';

export const resolve = resolverOf(deformerOptions);
export const layoutOf = (schema, profiles, options) => scopeOf(schema, { ...options, profiles }, { masked: false });

export const context = { backend: await openBackend({ backend: 'cpu', threads: 1 }) };

export const closeTo = (values) => [...values].map((value) => expect.closeTo(value, 3));

const category = (name, levels) => ({ type: 'category', name, levels });

export const MIXED = {
  variables: [
    category('a', 2),
    { type: 'number', name: 'b', min: 0, max: 3, step: 1 },
    category('c', 3),
    category('d', 2),
    { type: 'number', name: 'e', min: 0, max: 3, step: 0 },
    category('f', 3),
  ],
};

export const imageSchema = (width, height, channels = 1) => ({
  image: { width, height, channels },
  variables: range(width * height * channels).map((j) => category(`p${j}`, 2)),
});

export function randomRows({ variables }, count, seed = 0) {
  const random = new Random(seed);
  const cell = ({ levels = 4, step }) => (step === 0 ? 3 * random.uniform() : random.integer(levels));
  return rowsFrom(range(count).map(() => variables.map(cell)));
}

export const SMALL = { hidden: 16, attentionHeads: 2, feedForward: 12, depth: 2, components: 2, orders: 1 };

/** A model whose every weight is random, so that each cell depends on all those before it. */
export async function untrained(schema, given) {
  const options = resolve(schema, 100, { ...SMALL, ...given });
  const profiles = profileColumns(schema, randomRows(schema, 100), options);
  const layout = layoutOf(schema, profiles, options);
  const random = new Random(1);
  const weights = initialWeights((params) => onePass(deformerNetwork({ ...layout, params }), layout, input, 1), random);
  for (const { data } of Object.values(weights)) data.set(data.map((weight) => weight + 0.1 * random.normal()));
  const state = { options: { ...options, profiles, orderSeed: 0, firstOrder: 0 }, weights };
  return { options, layout, weights, state, model: await deformer.restore(schema, state, context) };
}
