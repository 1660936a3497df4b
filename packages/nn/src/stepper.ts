import type { Weights } from '@oade/core';
import {
  add,
  type Backend,
  compile,
  div,
  gradients,
  input,
  maximum,
  mul,
  reshape,
  sizeOf,
  slice,
  sqrt,
  sub,
  sumSquares,
  type Tensor,
  variable,
} from '@oade/tensor';
import type { Batch, Loss } from './objective.js';
import type { Optimizer } from './optimizers.js';
import { paramsFrom, toVariables } from './parameters.js';

export interface StepOptions {
  readonly backend: Backend;
  readonly weights: Weights;
  readonly loss: Loss;
  readonly optimizer: Optimizer;
  /** Scales the gradient down to this norm when it is longer. */
  readonly clipNorm?: number;
  /** Keeps a moving average of the weights over about this many steps, and returns that. */
  readonly averageOver?: number;
  readonly seed?: number;
}

/** The weights, the optimiser's statistics and the averages after some step. */
export interface Snapshot {
  readonly step: number;
  readonly arrays: readonly Float32Array[];
}

/** Several training steps as one compiled graph, with their state. */
export interface Stepper {
  /** Takes one step for each batch, and returns the loss before the first step and the mean loss. */
  advance(batches: readonly Batch[], rates: readonly number[]): Promise<{ first: number; mean: number }>;
  weights(): Promise<Weights>;
  snapshot(): Promise<Snapshot>;
  restore(snapshot: Snapshot): void;
  noiseState(): Promise<readonly number[]>;
  release(): Promise<void>;
}

// Keeps the statistics of unused weights from decaying into denormals, which slow a CPU many times over.
const SLOT_FLOOR = 1e-25;

function clipByNorm(gradient: readonly Tensor[], limit: number): Tensor[] {
  const norm = sqrt(gradient.map((g) => sumSquares(g)).reduce((a, b) => add(a, b)));
  const scale = div(limit, maximum(norm, limit));
  return gradient.map((g) => mul(g, scale));
}

export function compileSteps(options: StepOptions, stepsPerCall: number, noiseState?: readonly number[]): Stepper {
  const { backend, loss, optimizer, clipNorm, averageOver, seed } = options;
  const variables = toVariables(options.weights);
  const names = [...variables.keys()];
  // For each parameter: the weight, then the optimiser's slots.
  const before = [...variables.values()].map((weight) => {
    const empty = new Float32Array(sizeOf(weight.shape));
    return [weight, ...Array.from({ length: optimizer.slots }, () => variable(empty, weight.shape))];
  });

  const perStep = optimizer.coefficients(1, 1).length;
  const scalars = input('scalars', [stepsPerCall * perStep + 1]);
  const scalar = (index: number): Tensor => reshape(slice(scalars, 0, index, 1), []);
  const losses: Tensor[] = [];
  let after = before;
  for (let k = 0; k < stepsPerCall; k++) {
    const weights = after.map(([weight]) => weight);
    const params = paramsFrom(new Map(names.map((name, i) => [name, weights[i]])));
    losses.push(loss(params, (name, shape) => input(`${name}@${k}`, shape), true));
    const raw = gradients(losses[k], weights);
    const gradient = clipNorm ? clipByNorm(raw, clipNorm) : raw;
    const coefficients = Array.from({ length: perStep }, (_, c) => scalar(k * perStep + c));
    after = after.map(([weight, ...slots], i) => optimizer.update(weight, gradient[i], slots, coefficients));
  }

  const updates = before.flatMap((state, i) =>
    state.map((old, s): [Tensor, Tensor] => [old, s === 0 ? after[i][s] : add(after[i][s], SLOT_FLOOR)]),
  );
  const reported = averageOver ? toVariables(options.weights) : variables;
  if (averageOver) {
    const pull = scalar(stepsPerCall * perStep);
    for (const [i, mean] of [...reported.values()].entries())
      updates.push([mean, add(mean, mul(sub(after[i][0], mean), pull))]);
  }
  const program = compile(
    backend,
    { first: losses[0], total: losses.reduce((a, b) => add(a, b)) },
    { updates, seed, noiseState },
  );

  let step = 0;
  return {
    async advance(batches, rates): Promise<{ first: number; mean: number }> {
      const coefficients = rates.flatMap((rate) => optimizer.coefficients(rate, ++step));
      // The window grows with training, so that the random start is soon forgotten.
      const pull = Math.min(1, stepsPerCall / Math.min(averageOver ?? 1, step / 4));
      const feeds = batches.flatMap((batch, k) => Object.entries(batch).map(([name, data]) => [`${name}@${k}`, data]));
      const { first, total } = await program.run({
        ...Object.fromEntries(feeds),
        scalars: Float32Array.of(...coefficients, pull),
      });
      return { first: first[0], mean: total[0] / stepsPerCall };
    },
    async weights(): Promise<Weights> {
      const entries = [...reported].map(async ([name, weight]) => [
        name,
        { shape: weight.shape, data: await program.read(weight) },
      ]);
      return Object.fromEntries(await Promise.all(entries));
    },
    snapshot: async () => ({ step, arrays: await Promise.all(updates.map(([state]) => program.read(state))) }),
    restore(snapshot): void {
      step = snapshot.step;
      for (const [i, [state]] of updates.entries()) program.write(state, snapshot.arrays[i]);
    },
    noiseState: () => program.noiseState(),
    release: () => program.release(),
  };
}
