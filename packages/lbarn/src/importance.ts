import { InputError, type Model } from '@oade/core';
import { loadTrees, unpackTrees } from '@oade/trees';
import { NAME } from './options.js';

/**
 * For each column, the share of its trees' gains that each other column earned (section 5.2 of the paper). A row sums
 * to 1, or to 0 if its column has no split. A logistic start earns no gain.
 */
export function variableImportance(model: Model): Float64Array[] {
  if (model.family !== NAME) throw new InputError(`Variable importance needs an ${NAME} model, not ${model.family}.`);
  const { questions, trees, order } = loadTrees(model.schema, model.state());
  const gains = Array.from(order, () => new Float64Array(order.length));
  for (const [q, nodes] of trees.entries()) {
    for (const { splits } of unpackTrees(nodes)) {
      for (const { column, gain } of splits) gains[questions[q].column][column] += gain;
    }
  }
  return gains.map((earned) => {
    const total = earned.reduce((a, b) => a + b);
    return earned.map((gain) => gain / total || 0);
  });
}
