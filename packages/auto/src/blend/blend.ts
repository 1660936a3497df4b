import type { Autoregressive, CellReader, Conditioner, Model, ModelState, Rows } from '@oade/core';
import { leavesOf, mixture, ownWidth } from '@oade/core/internal';
import type { Summary } from '../summary.js';

export const AUTO = 'auto';

/** For each column, a weight for each model. They sum to 1. */
export type ColumnWeights = readonly (readonly number[])[];

export interface Blend extends Autoregressive {
  readonly parts: readonly Model[];
  readonly weights: ColumnWeights;
}

export const isBlend = (model: Model): model is Blend => model.family === AUTO && 'parts' in model;

/**
 * Mixes any-order models cell by cell, all given the same shown cells. That is an any-order model again. The first
 * lends its orders and its drawer, and the blend has a version for each of its folds.
 */
export function blend(parts: readonly Model[], weights: ColumnWeights): Blend {
  const [{ schema, drawer, folds: ofFirst }, ...others] = parts;
  const folds = ofFirst && {
    ...ofFirst,
    models: ofFirst.models.map((version) => blend([version, ...others], weights)),
  };
  const leaves = parts.flatMap((part, k) =>
    leavesOf(part).map(({ model, share }) => ({ model, ofColumn: weights.map((ofParts) => share * ofParts[k]) })),
  );
  const counted = weights.map((_, column) => [...leaves.keys()].filter((k) => leaves[k].ofColumn[column] > 0));
  const shares = counted.map((members, column) => members.map((k) => leaves[k].ofColumn[column]));

  function condition(shown: Rows): Conditioner {
    const conditioners = leaves.map(({ model }) => model.condition(shown));
    return {
      async predict(columns): Promise<CellReader> {
        const readers: CellReader[] = [];
        for (const k of new Set(columns.flatMap((column) => counted[column])))
          readers[k] = await conditioners[k].predict(columns);
        return (row, column, temperature) =>
          mixture(
            schema.variables[column],
            counted[column].map((k) => readers[k](row, column, temperature)),
            shares[column],
          );
      },
      show(column, values): void {
        for (const conditioner of conditioners) conditioner.show(column, values);
      },
    };
  }

  function state(): ModelState {
    const states = parts.map((part) => part.state());
    const arrays = states.flatMap((own, k) =>
      Object.entries(own.weights).map(([name, array]) => [`${k}/${name}`, array]),
    );
    return {
      options: { parts: parts.map(({ family }, k) => ({ family, options: states[k].options })), weights },
      weights: Object.fromEntries(arrays),
      version: 2,
    };
  }

  return {
    ...{ kind: 'any-order', family: AUTO, schema, parts, weights, drawer, folds, condition, state },
    exporter: { load: async () => (await import('./onnx.js')).blendGraph(schema, leaves) },
    orders: leaves[0].model.orders,
    batchRows: Math.min(...leaves.map(({ model }) => model.batchRows)),
  };
}

/** Each family's weight in a blend, or in an ensemble of blends, on average over the columns. */
export function sharesOf(whole: Model): Pick<Summary, 'shares'> {
  const shares: Record<string, number> = {};
  for (const { model, share } of leavesOf(whole)) {
    if (!isBlend(model)) return {};
    for (const [k, part] of model.parts.entries()) {
      const [
        {
          model: { family },
        },
      ] = leavesOf(part);
      const weights = model.weights.slice(0, ownWidth(model.schema));
      const mean = weights.reduce((total, ofParts) => total + ofParts[k], 0) / weights.length;
      shares[family] = Math.min(1, (shares[family] ?? 0) + share * mean);
    }
  }
  return { shares };
}
