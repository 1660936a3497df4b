import { clamp, type FitControl, Random, type Rows } from '@oade/core';
import {
  type Batch,
  dropout,
  initialWeights,
  meanLoss,
  type Split,
  shuffledBatches,
  type TrainResult,
  train,
  trainingPlan,
} from '@oade/nn';
import { type Backend, input } from '@oade/tensor';
import type { Design } from './design.js';
import type { SfarmOptions } from './options.js';

export interface Job {
  readonly backend: Backend;
  readonly design: Design;
  readonly rows: Rows;
  readonly split: Split;
  readonly control: FitControl;
}

// A validation draws several masks for each row of a small set, and takes part of a large one.
const VALIDATION = { masksPerRow: 16, fewest: { mlp: 512, unet: 1 }, most: 16_384, shareOfTraining: 0.15 };

/** The same masked rows on each call, so that a change in the loss comes from the weights alone. */
function* validationBatches({ design, split: { valid } }: Job, options: SfarmOptions): Iterable<Batch> {
  const { checkEvery, steps, batch: size, network } = options;
  const between = (checkEvery || steps / 20) * size;
  const wanted = Math.min(VALIDATION.masksPerRow * valid.count, VALIDATION.shareOfTraining * between);
  const random = new Random(0);
  const next = shuffledBatches(random.permutation(valid.count), size, random);
  for (let done = 0; done < clamp(wanted, VALIDATION.fewest[network], VALIDATION.most); done += size) {
    yield design.batch(valid, next(), random, false);
  }
}

// Past this many residual blocks in one graph, compiling costs more than the calls that it saves.
const MAX_UNROLLED_BLOCKS = 24;

/** The paper's Algorithm 1. */
export function trainDesign(job: Job, options: SfarmOptions): Promise<TrainResult> {
  const { backend, design, rows, split, control } = job;
  const random = new Random(control.seed ?? 0);
  const loss = design.loss(rows, options.dropout > 0 ? dropout(options.dropout, control.seed) : undefined);
  const weights = initialWeights((params) => loss(params, input, true), random);
  const next = shuffledBatches(split.training, options.batch, random);
  const plan = trainingPlan(options, weights);
  const unrollable = MAX_UNROLLED_BLOCKS / (2 * options.depth * options.levels);
  return train({
    ...control,
    ...plan,
    ...(options.network === 'unet' && { stepsPerCall: clamp(Math.floor(unrollable), 1, plan.stepsPerCall ?? 1) }),
    backend,
    loss,
    nextBatch: () => design.batch(rows, next(), random, true),
    validate:
      split.valid.count > 0 ? meanLoss(backend, loss, weights, () => validationBatches(job, options)) : undefined,
  });
}
