import { type FitControl, Random, type Rows } from '@oade/core';
import { clamp } from '@oade/core/internal';
import { columnsOf } from '@oade/heads/internal';
import { type Batch, dropout, initialWeights, type Loss, meanLoss, type TrainResult, train } from '@oade/nn';
import { type Split, shuffledBatches, trainingPlan } from '@oade/nn/internal';
import { type Backend, input, mul, sum } from '@oade/tensor';
import type { Layout } from './layout.js';
import { deformerNetwork } from './network.js';
import { onePass } from './one-pass.js';
import type { DeformerOptions } from './options.js';
import { sequencesOf } from './sequences.js';

export interface Job {
  readonly backend: Backend;
  readonly layout: Layout;
  readonly rows: Rows;
  readonly split: Split;
  readonly control: FitControl;
}

/** Each row in an order of its own. A blank has a weight of 0. */
function shuffledCells(layout: Layout, rows: Rows, indices: Int32Array, random: Random): Batch {
  const count = indices.length;
  const batch = columnsOf(rows, count, indices);
  const weights = new Float32Array(rows.width * count);
  for (const [rank, column] of layout.grouped.entries()) {
    for (let i = 0; i < count; i++) weights[rank * count + i] = Number.isNaN(batch[column][i]) ? 0 : 1;
  }
  const sequences = sequencesOf(layout, batch, () => random.permutation(rows.width));
  return { ...sequences, weights, targets: layout.outputs.encodeTargets(batch) };
}

// A validation reads a small set in several orders, and takes part of a large one.
const VALIDATION = { ordersPerRow: 4, fewestCells: 4096, mostRows: 8192, shareOfTraining: 0.15 };

/** The same rows and orders on each call, so that a change in the loss comes from the weights alone. */
function* validationBatches({ layout, split: { valid } }: Job, options: DeformerOptions): Iterable<Batch> {
  const between = (options.checkEvery || options.steps / 20) * options.batch;
  const affordable = clamp(
    VALIDATION.shareOfTraining * between,
    VALIDATION.fewestCells / valid.width,
    VALIDATION.mostRows,
  );
  const random = new Random(0);
  const next = shuffledBatches(random.permutation(valid.count), options.batch, random);
  for (let done = 0; done < Math.min(affordable, VALIDATION.ordersPerRow * valid.count); done += options.batch) {
    yield shuffledCells(layout, valid, next(), random);
  }
}

/** Minimises the mean of −log p(row) over rows and orders. */
export function trainDeformer(job: Job, options: DeformerOptions): Promise<TrainResult> {
  const { backend, layout, rows, split, control } = job;
  const { outputs } = layout;
  const random = new Random(control.seed ?? 0);
  const bias = outputs.initialBias(rows);
  const drop = dropout(options.dropout, control.seed);

  const loss: Loss = (params, inputs, training) => {
    const network = deformerNetwork(params, layout, options, training ? { drop, bias } : {});
    const parameters = onePass(network, layout, inputs, options.batch);
    const costs = outputs.costs(parameters, inputs('targets', [outputs.targetSize, options.batch]));
    return mul(sum(mul(costs, inputs('weights', costs.shape))), 1 / options.batch);
  };

  const weights = initialWeights((params) => loss(params, input, true), random);
  const next = shuffledBatches(split.training, options.batch, random);
  return train({
    ...control,
    ...trainingPlan(options, weights),
    // A step is long and its graph is large, so unrolling several would not earn back their compile time.
    stepsPerCall: 1,
    backend,
    loss,
    nextBatch: () => shuffledCells(layout, rows, next(), random),
    validate:
      split.valid.count > 0 ? meanLoss(backend, loss, weights, () => validationBatches(job, options)) : undefined,
  });
}
