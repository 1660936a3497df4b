import { type Autoregressive, InputError } from '@oade/core';
import { ownWidth, range } from '@oade/core/internal';
import { Completer, TreeReader } from '@oade/trees/internal';
import { drawerOf } from './chains/drawer.js';
import { Predictor } from './column/predictor.js';
import { conditionerOf, type Forest } from './conditioner.js';
import { foldOf } from './folds.js';
import { NAME } from './options.js';
import { type Saved, stateOf } from './saved.js';

const BATCH_ROWS = 2048;

export async function openForest({
  layout,
  options: { folds },
  normals,
  columns,
}: Omit<Saved, 'chains'>): Promise<Forest> {
  const predictors = columns.map((fitted, column) => new Predictor(layout, column, fitted));
  const reader = await TreeReader.open(
    predictors.flatMap(({ trees, scores, spread }) => [...trees, ...scores, ...spread]),
    { lines: BATCH_ROWS, stride: layout.stride, width: 256 },
  );
  const completer = await Completer.open(layout.size, folds + 1);
  const length = normals.length / (folds + 1);
  for (const fold of range(folds + 1)) {
    completer.set(fold, normals.subarray(fold * length, (fold + 1) * length));
    completer.row.fill(Number.NaN);
    completer.complete(fold);
    if (!completer.variances.every((variance) => variance > 0 && variance < Infinity))
      throw new InputError('Its linear base is damaged.');
  }
  return { layout, predictors, reader, completer, folds };
}

export async function modelOf(saved: Saved, forest: Forest): Promise<Autoregressive> {
  const { layout, orders, seed, chains } = saved;
  const shared = { family: NAME, schema: layout.schema, state: () => stateOf(saved) };
  const drawer = chains.length > 0 ? await drawerOf(chains, forest, shared) : undefined;
  const byFold = (fold?: number): Autoregressive => ({
    ...shared,
    kind: 'any-order',
    orders,
    batchRows: BATCH_ROWS,
    condition: (shown) => conditionerOf(forest, shown, fold),
    drawer,
  });
  return {
    ...byFold(),
    exporter: { load: async () => (await import('./onnx/graph.js')).forestGraph(forest, saved.normals) },
    folds: {
      models: range(forest.folds).map(byFold),
      foldOf: (row) => foldOf(row.subarray(0, ownWidth(layout.schema)), forest.folds, seed),
    },
  };
}
