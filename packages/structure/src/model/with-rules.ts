import type { Model } from '@oade/core';
import type { Rulebook } from '../rulebook.js';
import { obeying } from './obeying.js';
import { reconciler } from './reconcile.js';
import { scoring } from './scoring.js';
import { withoutPools } from './unpooled.js';
import { wrapModel } from './wrap.js';

export const RULED = 'ruled';

/** `obey` gives only rows that break no rule. `score` leaves a small probability to those that do. */
export type Purpose = 'obey' | 'score';

/** A model of any family, held to some rules. It takes rows of the rulebook's schema, and serves every query. */
export function withRules(model: Model, rulebook: Rulebook, purpose: Purpose): Model {
  const { schema, structure } = rulebook;
  return wrapModel(model, {
    family: RULED,
    schema,
    options: { structure, purpose },
    leafOf(inner) {
      const anyOrder = inner.kind === 'any-order';
      const orders = anyOrder ? inner.orders.map((order) => rulebook.reorder(order)) : inner.orders;
      const { condition, logProbs } = withoutPools(inner, structure.pools);
      if (purpose === 'score') return { orders, condition: scoring(condition, anyOrder, rulebook) };
      // A fixed order weighs its draws by the model's own probability of the given cells.
      return { orders, condition: obeying(condition, anyOrder, rulebook), logProbs, reconcile: reconciler(rulebook) };
    },
  });
}
