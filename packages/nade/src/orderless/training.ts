import { type FitControl, type Progress, Random, type Rows, type Weights } from '@oade/core';
import { forward, type Layouts, linearBase, maskedBatch } from '@oade/heads/internal';
import {
  type Batch,
  bindWeights,
  dropout,
  initialWeights,
  type Loss,
  meanLoss,
  type TrainResult,
  train,
} from '@oade/nn';
import {
  type Split,
  shuffledBatches,
  stack,
  stackBatches,
  stacked,
  trainingPlan,
  validationDraws,
} from '@oade/nn/internal';
import { drawMask } from '@oade/orderings';
import { type Backend, input, mul, sum } from '@oade/tensor';
import { orderlessNetwork } from './network.js';
import type { OrderlessNadeOptions } from './options.js';

export interface Job {
  readonly backend: Backend;
  readonly layouts: Layouts;
  readonly rows: Rows;
  /** One for each member. */
  readonly splits: readonly Split[];
  /** The features that the linear base joins, and its weights for each member. */
  readonly terms: readonly number[];
  readonly bases: readonly Weights[];
  readonly control: FitControl;
}

/** One batch for each member, of the given rows with a part of each hidden. */
function masked(
  layouts: Layouts,
  { masking }: OrderlessNadeOptions,
  rows: readonly Rows[],
  indices: readonly Int32Array[],
  random: Random,
): Batch {
  const hide = (row: Float64Array, shown: Uint8Array): number => drawMask(row, masking, random, shown);
  return stackBatches(rows.map((own, m) => maskedBatch(layouts, own, indices[m], hide)));
}

/** Trains all members as one graph. Hidden layers that `earlier` holds start from there. */
function trainStage(job: Job, options: OrderlessNadeOptions, earlier: Weights): Promise<TrainResult> {
  const { backend, layouts, rows, splits, control } = job;
  const { members, batch: size } = options;
  const random = new Random(control.seed ?? 0, options.depth);
  const bias = layouts.outputs.initialBias(rows);
  const drop = dropout(options.dropout, control.seed);
  const leading = members > 1 ? [members] : [];
  const onBase = linearBase(layouts, job.terms);
  const base = members > 1 ? stacked(bindWeights(stack(job.bases)), members) : bindWeights(job.bases[0]);

  const loss: Loss = (params, inputs, training) => {
    const own = members > 1 ? stacked(params, members) : params;
    const network = onBase(orderlessNetwork(own, layouts, options, training ? { drop, bias } : {}), own, base);
    const features = inputs('features', [...leading, layouts.inputs.size, size]);
    const targets = inputs('targets', [...leading, layouts.outputs.targetSize, size]);
    const costs = layouts.outputs.costs(forward(network, features), targets, options.meanWeight);
    return mul(sum(mul(costs, inputs('weights', costs.shape))), 1 / size / members);
  };

  const kept = Object.entries(earlier).filter(([name]) => !name.startsWith('last.'));
  const weights = { ...initialWeights((params) => loss(params, input, true), random), ...Object.fromEntries(kept) };
  const sources = splits.map(({ training }) => shuffledBatches(training, size, random));
  const [tables, valid] = [splits.map(() => rows), splits.map((split) => split.valid)];
  function* validationBatches(): Iterable<Batch> {
    for (const draw of validationDraws(valid[0].count, options))
      yield masked(
        layouts,
        options,
        valid,
        valid.map(() => draw.indices),
        draw.random,
      );
  }
  return train({
    ...control,
    // The gradient of a mean over members is √members shorter than each member's own.
    ...trainingPlan({ ...options, clipNorm: options.clipNorm / Math.sqrt(members) }, weights),
    backend,
    loss,
    nextBatch: () =>
      masked(
        layouts,
        options,
        tables,
        sources.map((next) => next()),
        random,
      ),
    validate: valid[0].count > 0 ? meanLoss(backend, loss, weights, validationBatches) : undefined,
  });
}

/**
 * Layerwise pretraining: trains one hidden layer, then replaces the output layer by another hidden layer and a new
 * output layer, and so on. Returns the depth reached, which falls short if the fit is aborted.
 */
export async function trainLayerwise(
  job: Job,
  options: OrderlessNadeOptions,
): Promise<TrainResult & { depth: number }> {
  const { control } = job;
  const firstDepth = options.pretrainSteps > 0 ? 1 : options.depth;
  const total = (options.depth - firstDepth) * options.pretrainSteps + options.steps;
  const started = performance.now();
  let report: TrainResult = { weights: {}, steps: 0, stopped: 'finished', recoveries: 0, history: [] };
  for (let depth = firstDepth; ; depth++) {
    const steps = depth < options.depth ? options.pretrainSteps : options.steps;
    const [before, elapsed] = [report.steps, (performance.now() - started) / 1000];
    const overall = (own: Progress): Progress => ({
      ...own,
      step: before + own.step,
      seconds: elapsed + own.seconds,
      fraction: ((depth - firstDepth) * options.pretrainSteps + own.fraction * steps) / total,
    });
    const stageControl: FitControl = {
      ...control,
      seconds: control.seconds && (control.seconds * steps) / total,
      onProgress: (progress) => control.onProgress?.(overall(progress)),
    };
    const stage = await trainStage({ ...job, control: stageControl }, { ...options, depth, steps }, report.weights);
    report = {
      ...stage,
      steps: before + stage.steps,
      recoveries: report.recoveries + stage.recoveries,
      history: [...report.history, ...stage.history.map(overall)],
    };
    if (depth === options.depth) return { ...report, depth };
    if (control.signal?.aborted) return { ...report, stopped: 'aborted', depth };
  }
}
