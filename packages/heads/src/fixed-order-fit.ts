import {
  type FitControl,
  type FitResult,
  InputError,
  logProb,
  type Model,
  Random,
  type Rows,
  type Schema,
  type Weights,
} from '@oade/core';
import {
  type Batch,
  type Inputs,
  initialWeights,
  type Params,
  shuffledBatches,
  splitRows,
  type TrainingOptions,
  train,
  trainingPlan,
} from '@oade/nn';
import { type Backend, input, mul, sum, type Tensor } from '@oade/tensor';
import { columnsOf } from './columns.js';
import type { Layouts } from './conditioner.js';

/** What a fixed-order family supplies to be trained by maximum likelihood on complete rows. */
export interface FixedOrderFit {
  readonly family: string;
  readonly schema: Schema;
  readonly layouts: Layouts;
  readonly options: TrainingOptions;
  /** Terms that add up to a batch's −log p. */
  costs(params: Params, features: Tensor, targets: Tensor, inputs: Inputs): Tensor;
  /** Whatever else `costs` reads from `inputs`, for one step. */
  extraInputs?(): Batch;
  model(weights: Weights): Model;
  /** A cheaper model to validate with. */
  validationModel?(weights: Weights): Model;
  readonly stepsPerCall?: number;
}

function refuseBlanks(family: string, { variables }: Schema, { width, values }: Rows, what: string): void {
  const at = values.findIndex(Number.isNaN);
  if (at < 0) return;
  throw new InputError(
    `${family} trains only on complete rows, and ${what} ${Math.floor(at / width) + 1} has a blank in ` +
      `"${variables[at % width].name}".\nThe family orderless-nade trains on rows with blanks.`,
  );
}

export async function fitFixedOrder(
  backend: Backend,
  fit: FixedOrderFit,
  rows: Rows,
  control: FitControl,
): Promise<FitResult> {
  const { layouts, options, validationModel = fit.model } = fit;
  refuseBlanks(fit.family, fit.schema, rows, 'row');
  if (control.valid) refuseBlanks(fit.family, fit.schema, control.valid, 'validation row');
  const [{ training, heldOut, valid }] = splitRows(rows, options.holdout, 1, control);
  const size = Math.min(options.batch, training.length);
  const random = new Random(control.seed ?? 0);

  function loss(params: Params, inputs: Inputs): Tensor {
    const features = inputs('features', [layouts.inputs.size, size]);
    const targets = inputs('targets', [layouts.outputs.targetSize, size]);
    return mul(sum(fit.costs(params, features, targets, inputs)), 1 / size);
  }
  async function validate(weights: Weights): Promise<number> {
    const { values } = await logProb(validationModel(weights), valid);
    return values.reduce((total, value) => total - value / values.length, 0);
  }
  const plan = trainingPlan(
    options,
    initialWeights((params) => loss(params, input), random),
  );
  const nextIndices = shuffledBatches(training, size, random);
  const { weights, ...report } = await train({
    ...control,
    ...plan,
    stepsPerCall: fit.stepsPerCall ?? plan.stepsPerCall,
    backend,
    loss,
    validate: valid.count > 0 ? validate : undefined,
    nextBatch(): Batch {
      const batch = columnsOf(rows, size, nextIndices());
      const [features, targets] = [layouts.inputs.encode(batch), layouts.outputs.encodeTargets(batch)];
      return { features, targets, ...fit.extraInputs?.() };
    },
  });
  const model = fit.model(weights);
  return { model, training: report, heldOut: heldOut.length > 0 ? [{ model, indices: heldOut }] : [] };
}
