import { type FitControl, Random, type Rows } from '@oade/core';
import { clamp } from '@oade/core/internal';
import { type Batch, dropout, initialWeights, meanLoss, type TrainResult, train } from '@oade/nn';
import { type Split, shuffledBatches, trainingPlan, validationDraws } from '@oade/nn/internal';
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

function* validationBatches({ design, split: { valid } }: Job, options: SfarmOptions): Iterable<Batch> {
  // One image holds as many cells as hundreds of a table's rows.
  const draws = validationDraws(valid.count, options, options.network === 'unet' ? 1 : undefined);
  for (const { indices, random } of draws) yield design.batch(valid, indices, random, false);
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
