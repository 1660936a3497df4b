import type { Model, Rows } from '@oade/core';
import { groupBy, rowOf } from '@oade/core/internal';

/** Sorts items by the version of a model that did not learn from their row. `rows` are as the family's own model takes them. */
export function byFold<Item extends { readonly row: number }>(
  model: Model,
  rows: Rows,
  items: readonly Item[],
): { version: Model; members: Item[] }[] {
  const { models = [model], foldOf = () => 0 } = model.folds ?? {};
  return groupBy(items.length, models.length, (k) => foldOf(rowOf(rows, items[k].row)))
    .map((indices, fold) => ({ version: models[fold], members: indices.map((k) => items[k]) }))
    .filter(({ members }) => members.length > 0);
}
