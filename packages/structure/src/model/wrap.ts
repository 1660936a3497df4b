import type { Autoregressive, Model, ModelState, Schema } from '@oade/core';

/** What a model that is made around another is called, takes and keeps. `withWrappers` opens it again. */
interface Wrapper {
  readonly family: string;
  readonly schema: Schema;
  readonly options: object;
  leafOf(inner: Autoregressive): Pick<Autoregressive, 'orders' | 'condition' | 'logProbs' | 'reconcile'>;
}

/** Wraps a model with its members, its folds and its drawer. `foldOf` still takes a row by the model's own codes. */
export function wrapModel(model: Model, wrapper: Wrapper): Model {
  const { family, schema, leafOf } = wrapper;
  function state(): ModelState {
    const { options, weights } = model.state();
    const inner = { family: model.family, schema: model.schema, options };
    return { options: { inner, ...wrapper.options }, weights, version: 2 };
  }
  const wrapped = (other: Model): Model => wrapModel(other, wrapper);
  const { drawer, folds } = model;
  const shared = {
    ...{ family, schema, state },
    drawer: drawer && wrapped(drawer),
    folds: folds && { ...folds, models: folds.models.map(wrapped) },
  };
  if (model.kind === 'ensemble')
    return { ...shared, kind: model.kind, shares: model.shares, members: model.members.map(wrapped) };
  return { ...shared, kind: model.kind, batchRows: model.batchRows, ...leafOf(model) };
}
