import { clamp, type FitControl, type Progress, Random, type Rows, type Weights } from '@oade/core';
import { forward, type Layouts } from '@oade/heads';
import {
  type Batch,
  dropout,
  initialWeights,
  type Loss,
  meanLoss,
  type Split,
  shuffledBatches,
  stacked,
  type TrainResult,
  train,
  trainingPlan,
} from '@oade/nn';
import { type Backend, input, mul, sum } from '@oade/tensor';
import { maskedBatch, stackBatches } from './batches.js';
import { orderlessNetwork } from './network.js';
import type { OrderlessNadeOptions } from './options.js';

export interface Job {
  readonly backend: Backend;
  readonly layouts: Layouts;
  readonly rows: Rows;
  /** One for each member. */
  readonly splits: readonly Split[];
  readonly control: FitControl;
}

// A validation draws several masks for each row of a small set, and takes part of a large one.
const VALIDATION = { masksPerRow: 16, fewest: 512, most: 16_384, shareOfTraining: 0.15 };

/** The same masked rows on each call, so that a change in the loss comes from the weights alone. */
function* validationBatches({ layouts, splits }: Job, options: OrderlessNadeOptions, size: number): Iterable<Batch> {
  const between = (options.checkEvery || options.steps / 20) * size;
  const wanted = Math.min(VALIDATION.masksPerRow * splits[0].valid.count, VALIDATION.shareOfTraining * between);
  const random = new Random(0);
  const sources = splits.map(({ valid }) => shuffledBatches(random.permutation(valid.count), size, random));
  for (let done = 0; done < clamp(wanted, VALIDATION.fewest, VALIDATION.most); done += size) {
    yield stackBatches(
      splits.map(({ valid }, m) => maskedBatch(layouts, valid, sources[m](), options.masking, random)),
    );
  }
}

/** Trains all members as one graph. Hidden layers that `earlier` holds start from there. */
function trainStage(job: Job, options: OrderlessNadeOptions, earlier: Weights): Promise<TrainResult> {
  const { backend, layouts, rows, splits, control } = job;
  const { members, batch: size } = options;
  const random = new Random(control.seed ?? 0, options.depth);
  const bias = layouts.outputs.initialBias(rows);
  const drop = dropout(options.dropout, control.seed);
  const leading = members > 1 ? [members] : [];

  const loss: Loss = (params, inputs, training) => {
    const own = members > 1 ? stacked(params, members) : params;
    const network = orderlessNetwork(own, layouts, options, training ? { drop, bias } : {});
    const features = inputs('features', [...leading, layouts.inputs.size, size]);
    const targets = inputs('targets', [...leading, layouts.outputs.targetSize, size]);
    const costs = layouts.outputs.costs(forward(network, features), targets, options.meanWeight);
    return mul(sum(mul(costs, inputs('weights', costs.shape))), 1 / size / members);
  };

  const kept = Object.entries(earlier).filter(([name]) => !name.startsWith('last.'));
  const weights = { ...initialWeights((params) => loss(params, input, true), random), ...Object.fromEntries(kept) };
  const sources = splits.map(({ training }) => shuffledBatches(training, size, random));
  const canValidate = splits[0].valid.count > 0;
  return train({
    ...control,
    // The gradient of a mean over members is √members shorter than each member's own.
    ...trainingPlan({ ...options, clipNorm: options.clipNorm / Math.sqrt(members) }, weights),
    backend,
    loss,
    nextBatch: () => stackBatches(sources.map((next) => maskedBatch(layouts, rows, next(), options.masking, random))),
    validate: canValidate ? meanLoss(backend, loss, weights, () => validationBatches(job, options, size)) : undefined,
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
