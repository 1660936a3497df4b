import { InputError, type Model } from '@oade/core';
import { loadForest } from './forest.js';
import { NAME } from './options.js';
import { FIELDS } from './trees.js';

/**
 * For each column, the share of its trees' gains that each other column earned (section 5.2 of the paper). A row sums
 * to 1, or to 0 if its column has no split. A logistic start earns no gain.
 */
export function variableImportance(model: Model): Float64Array[] {
  if (model.family !== NAME) throw new InputError(`Variable importance needs an ${NAME} model, not ${model.family}.`);
  const { questions, trees, order } = loadForest(model.schema, model.state());
  const gains = Array.from(order, () => new Float64Array(order.length));
  for (const [q, nodes] of trees.entries()) {
    const own = gains[questions[q].column];
    for (let at = 0; at < nodes.length; at += FIELDS) if (nodes[at] >= 0) own[nodes[at]] += nodes[at + 3];
  }
  return gains.map((own) => {
    const total = own.reduce((a, b) => a + b);
    return own.map((gain) => gain / total || 0);
  });
}
