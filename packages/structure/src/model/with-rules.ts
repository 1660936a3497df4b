import type { Model, ModelState } from '@oade/core';
import type { Rulebook } from '../rulebook.js';
import { obeying } from './obeying.js';
import { reconciler } from './reconcile.js';
import { scoring } from './scoring.js';
import { withoutPools } from './unpooled.js';

export const RULED = 'ruled';

/** `obey` gives only rows that break no rule. `score` leaves a small probability to those that do. */
export type Purpose = 'obey' | 'score';

/** A model of any family, held to some rules. It takes rows of the rulebook's schema, and serves every query. */
export function withRules(model: Model, rulebook: Rulebook, purpose: Purpose): Model {
  const { schema, structure } = rulebook;
  function state(): ModelState {
    const { options, weights } = model.state();
    const inner = { family: model.family, schema: model.schema, options };
    return { options: { inner, structure, purpose }, weights, version: 2 };
  }
  const held = (other: Model): Model => withRules(other, rulebook, purpose);
  const { drawer, folds } = model;
  const shared = {
    ...{ family: RULED, schema, state },
    drawer: drawer && held(drawer),
    // `foldOf` still takes a row by the model's own codes.
    folds: folds && { ...folds, models: folds.models.map(held) },
  };
  if (model.kind === 'ensemble') {
    const members = model.members.map(held);
    return { ...shared, kind: model.kind, shares: model.shares, members };
  }
  const { kind, batchRows } = model;
  const anyOrder = kind === 'any-order';
  const orders = anyOrder ? model.orders.map((order) => rulebook.reorder(order)) : model.orders;
  const { condition, logProbs } = withoutPools(model, structure.pools);
  const leaf = { ...shared, kind, batchRows, orders };
  if (purpose === 'score') return { ...leaf, condition: scoring(condition, anyOrder, rulebook) };
  // A fixed order weighs its draws by the model's own probability of the given cells.
  return { ...leaf, condition: obeying(condition, anyOrder, rulebook), logProbs, reconcile: reconciler(rulebook) };
}
