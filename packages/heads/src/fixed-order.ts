import {
  type Family,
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
import { checkFit, type OptionRules } from '@oade/core/internal';
import { type Batch, type Inputs, initialWeights, type Params, type TrainingOptions, train } from '@oade/nn';
import { shuffledBatches, splitRows, trainingPlan } from '@oade/nn/internal';
import { type Backend, type BackendOptions, input, mul, openBackend, sum, type Tensor } from '@oade/tensor';
import { columnsOf } from './columns.js';
import type { Layouts } from './conditioner.js';
import type { HeadOptions } from './options.js';
import { checkSaved, type Profiles, profileColumns } from './profile.js';

/** A family's settings and its columns' profiles, as a model file keeps them. */
export type Profiled<Settings> = Settings & { readonly profiles: Profiles };

/** What training minimises. */
export interface Objective {
  /** Terms that add up to a batch's −log p. */
  costs(params: Params, features: Tensor, targets: Tensor, inputs: Inputs): Tensor;
  /** Whatever else `costs` reads from `inputs`, for one step. */
  extraInputs?(): Batch;
  readonly stepsPerCall?: number;
}

/** What a fixed-order family adds. `Settings` are its options, with whatever the seed decides. */
export interface FixedOrderDesign<Options, Settings> {
  readonly name: string;
  readonly rules: OptionRules<Settings>;
  settle(schema: Schema, rows: number, given: Partial<Options> | undefined, control: FitControl): Settings;
  layouts(schema: Schema, saved: Profiled<Settings>): Layouts;
  /** `bias` starts the outputs at the columns' marginal distributions. */
  objective(schema: Schema, saved: Profiled<Settings>, layouts: Layouts, bias: Float32Array): Objective;
  model(backend: Backend, schema: Schema, saved: Profiled<Settings>, weights: Weights): Model;
  /** Settings that make a cheaper model to validate with. */
  cheaper?(settings: Settings): Partial<Settings>;
}

function refuseBlanks(family: string, { variables }: Schema, { width, values }: Rows, what: string): void {
  const at = values.findIndex(Number.isNaN);
  if (at < 0) return;
  throw new InputError(
    `${family} trains only on complete rows, and ${what} ${Math.floor(at / width) + 1} has a blank in ` +
      `"${variables[at % width].name}".\nThe family orderless-nade trains on rows with blanks.`,
  );
}

async function fit<Options, Settings extends HeadOptions & TrainingOptions>(
  design: FixedOrderDesign<Options, Settings>,
  schema: Schema,
  rows: Rows,
  given: Partial<Options> | undefined,
  control: FitControl & BackendOptions,
): Promise<FitResult> {
  checkFit(schema, rows, control);
  const options = design.settle(schema, rows.count, given, control);
  refuseBlanks(design.name, schema, rows, 'row');
  if (control.valid) refuseBlanks(design.name, schema, control.valid, 'validation row');
  const saved = { ...options, profiles: profileColumns(schema, rows, options) };
  const backend = await openBackend(control);
  const layouts = design.layouts(schema, saved);
  const objective = design.objective(schema, saved, layouts, layouts.outputs.initialBias(rows));
  const [{ training, heldOut, valid }] = splitRows(rows, options.holdout, 1, control);
  const size = Math.min(options.batch, training.length);
  const random = new Random(control.seed ?? 0);

  function loss(params: Params, inputs: Inputs): Tensor {
    const features = inputs('features', [layouts.inputs.size, size]);
    const targets = inputs('targets', [layouts.outputs.targetSize, size]);
    return mul(sum(objective.costs(params, features, targets, inputs)), 1 / size);
  }
  async function validate(weights: Weights): Promise<number> {
    const model = design.model(backend, schema, { ...saved, ...design.cheaper?.(options) }, weights);
    const { values } = await logProb(model, valid);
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
    stepsPerCall: objective.stepsPerCall ?? plan.stepsPerCall,
    backend,
    loss,
    validate: valid.count > 0 ? validate : undefined,
    nextBatch(): Batch {
      const batch = columnsOf(rows, size, nextIndices());
      const [features, targets] = [layouts.inputs.encode(batch), layouts.outputs.encodeTargets(batch)];
      return { features, targets, ...objective.extraInputs?.() };
    },
  });
  const model = design.model(backend, schema, saved, weights);
  return { model, training: report, heldOut: heldOut.length > 0 ? [{ model, indices: heldOut }] : [] };
}

/** A family that is trained by maximum likelihood on complete rows, in one order. */
export function fixedOrderFamily<Options, Settings extends HeadOptions & TrainingOptions>(
  design: FixedOrderDesign<Options, Settings>,
): Family<Options, BackendOptions> {
  return {
    name: design.name,
    fit: (schema, rows, given, context = {}) => fit(design, schema, rows, given, context),
    async restore(schema, { options, weights }, context): Promise<Model> {
      const saved = checkSaved(design.name, design.rules, schema, options);
      return design.model(await openBackend(context), schema, saved, weights);
    },
  };
}
