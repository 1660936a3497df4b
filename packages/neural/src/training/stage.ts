import { type Checkpoint, type FitControl, InputError, logProb, Random, type Rows, type Weights } from '@oade/core';
import { CHECKS_PER_FIT, clamp, type Split } from '@oade/core/internal';
import {
  type Batch,
  bindWeights,
  dropout,
  initialWeights,
  type Loss,
  meanLoss,
  type Params,
  type TrainResult,
  train,
} from '@oade/nn';
import { type Backend, input, mul, sum } from '@oade/tensor';
import { ANSWERING, type AnyDefinition, type AnySettings, modelOf } from '../blueprint.js';
import type { Objective } from '../definition.js';
import type { Blueprint } from '../scope.js';
import { type Position, ShuffledBatches } from './batches.js';
import { stack, stackBatches, stacked, unstack } from './members.js';
import { trainingPlan } from './plan.js';

/** One of the networks that train side by side. */
interface Member extends Split {
  readonly settings?: Partial<AnySettings>;
  /** The parameters that training leaves as they are. */
  readonly fixed: Weights;
}

export interface Training {
  readonly definition: AnyDefinition;
  readonly blueprint: Blueprint<AnySettings>;
  readonly backend: Backend;
  readonly rows: Rows;
  readonly members: readonly Member[];
  readonly control: FitControl;
  readonly checkpoint?: Checkpoint;
}

// A validation draws each row of a small set several times, and takes part of a large one.
const VALIDATION = { drawsPerRow: 16, fewest: 512, most: 16_384, shareOfTraining: 0.15 };

export const usualValidationDraws = (count: number, affordable: number, fewest = VALIDATION.fewest): number =>
  clamp(Math.min(VALIDATION.drawsPerRow * count, affordable), fewest, VALIDATION.most);

/** In one order, a row that came twice in a batch would add nothing. */
const batchSize = ({ definition, blueprint: { settings }, members }: Training): number =>
  definition.fixedOrder ? Math.min(settings.batch, members[0].training.length) : settings.batch;

/** The mean of a batch's −log p, over its rows and the members. */
export function lossOf(stage: Training, objective: Objective<AnySettings>): Loss {
  const { blueprint, rows, members, control } = stage;
  const size = batchSize(stage);
  const count = members.length;
  const untrained = stack(members.map((member) => member.fixed));
  const fixedParams = bindWeights(untrained);
  const drop = dropout(blueprint.settings.dropout ?? 0, control.seed);
  let bias: Float32Array | undefined;
  function marginals(): Float32Array {
    bias ??= blueprint.outputs.initialBias(rows);
    return bias.slice();
  }
  const whileTraining = { training: true, drop, marginals };
  return (trainedParams, inputs, training) => {
    const all: Params = (name, ...rest) =>
      (Object.hasOwn(untrained, name) ? fixedParams : trainedParams)(name, ...rest);
    const scope = { ...blueprint, ...(training ? whileTraining : ANSWERING), params: stacked(all, count) };
    const costs = objective.costs(scope, (name, shape) => inputs(name, count > 1 ? [count, ...shape] : shape), size);
    return mul(sum(costs), 1 / size / count);
  };
}

/** Each call draws the same batches, so a change in the loss comes from the weights alone. */
function* validationBatches({ blueprint, members }: Training, objective: Objective<AnySettings>): Iterable<Batch> {
  const { checkEvery, steps, batch } = blueprint.settings;
  const { count } = members[0].valid;
  const affordable = VALIDATION.shareOfTraining * ((checkEvery || steps / CHECKS_PER_FIT) * batch);
  const draws = (objective.validationDraws ?? usualValidationDraws)(count, affordable);
  const random = new Random(0);
  const source = new ShuffledBatches(random.permutation(count), batch, random);
  for (let done = 0; done < draws; done += batch) {
    const indices = source.next();
    yield stackBatches(members.map(({ valid }) => objective.batch(valid, indices, random)));
  }
}

/** −log p of the validation rows, under the model that some weights give. */
async function exactLoss({ definition, blueprint, backend, members }: Training, weights: Weights): Promise<number> {
  const settings = { ...blueprint.settings, ...definition.validationSettings?.(blueprint.settings) };
  let loss = 0;
  for (const [m, { fixed, valid }] of members.entries()) {
    const own = members.length > 1 ? unstack(weights, m) : weights;
    const { values } = await logProb(
      modelOf(definition, { ...blueprint, settings }, backend, { ...own, ...fixed }),
      valid,
    );
    loss += values.reduce((total, value) => total - value / values.length, 0);
  }
  return loss / members.length;
}

/** Trains all members as one graph. Parameters that `start` holds begin from there. */
export function trainStage(training: Training, random: Random, start: Weights): Promise<TrainResult> {
  const { definition, blueprint, backend, rows, members, control, checkpoint } = training;
  const { settings } = blueprint;
  const objective = definition.objective(blueprint);
  if (blueprint.masking && !objective.takesMasking) {
    throw new InputError(`${definition.name} does not train on masked rows here, so it takes no masking policy.`);
  }
  const size = batchSize(training);
  const loss = lossOf(training, objective);
  const weights = { ...initialWeights((params) => loss(params, input, true), random), ...start };

  const sources = members.map((member) => new ShuffledBatches(member.training, size, random));
  let drawn = 0;
  function nextBatch(): Batch {
    const step = drawn++;
    return stackBatches(
      sources.map((source) => source.next()).map((indices) => objective.batch(rows, indices, random, step)),
    );
  }
  const saveBatches = () => ({ drawn, random: random.state(), positions: sources.map((source) => source.position()) });
  function restoreBatches(state: { drawn: number; random: readonly number[]; positions: Position[] }): void {
    drawn = state.drawn;
    random.restore(state.random);
    for (const [m, source] of sources.entries()) source.moveTo(state.positions[m]);
  }
  function validator(): (weights: Weights) => Promise<number> {
    if (definition.fixedOrder) return (candidate) => exactLoss(training, candidate);
    return meanLoss(backend, loss, weights, () => validationBatches(training, objective));
  }
  // The gradient of a mean over members is √members shorter than each member's own.
  const clipNorm = settings.clipNorm / Math.sqrt(members.length);
  return train({
    ...control,
    ...trainingPlan({ ...settings, clipNorm }, weights, objective.maxStepsPerCall),
    backend,
    loss,
    nextBatch,
    resume: checkpoint && { checkpoint, saveBatches, restoreBatches },
    validate: members[0].valid.count > 0 ? validator() : undefined,
  });
}
