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
import { bundlingOf } from './bundles.js';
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
  /** Takes one step for each batch, and returns the first step's loss, and the mean of that and the last step's. */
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
  const names = Object.keys(options.weights);
  const asVariables = (): Tensor[] => [...toVariables(options.weights).values()];
  const initial = asVariables();
  const { join, part } = bundlingOf(initial, optimizer.needsShape);
  // For each bundle: the weight, then the optimiser's slots.
  const before = join(initial).map((weight) => {
    const empty = new Float32Array(sizeOf(weight.shape));
    return [weight, ...Array.from({ length: optimizer.slots }, () => variable(empty, weight.shape))];
  });

  const perStep = optimizer.coefficients(1, 1).length;
  const scalars = input('scalars', [stepsPerCall * perStep + 1]);
  const scalar = (index: number): Tensor => reshape(slice(scalars, 0, index, 1), []);
  const losses: Tensor[] = [];
  let after = before;
  let weights = initial;
  for (let k = 0; k < stepsPerCall; k++) {
    const params = paramsFrom(new Map(names.map((name, i) => [name, weights[i]])));
    losses.push(loss(params, (name, shape) => input(`${name}@${k}`, shape), true));
    const raw = join(gradients(losses[k], weights));
    const gradient = clipNorm ? clipByNorm(raw, clipNorm) : raw;
    const coefficients = Array.from({ length: perStep }, (_, c) => scalar(k * perStep + c));
    after = after.map(([weight, ...slots], i) => optimizer.update(weight, gradient[i], slots, coefficients));
    weights = part(after.map(([weight]) => weight));
  }

  type Update = [variable: Tensor, next: Tensor];
  const updates = [
    ...initial.map((old, i): Update => [old, weights[i]]),
    ...before.flatMap(([, ...slots], i) => slots.map((old, s): Update => [old, add(after[i][s + 1], SLOT_FLOOR)])),
  ];
  const reported = averageOver ? asVariables() : initial;
  if (averageOver) {
    const pull = scalar(stepsPerCall * perStep);
    for (const [i, mean] of reported.entries()) updates.push([mean, add(mean, mul(sub(weights[i], mean), pull))]);
  }
  // A gradient does not need its loss's value, so the steps between these two never work theirs out.
  const program = compile(backend, { first: losses[0], last: losses[stepsPerCall - 1] }, { updates, seed, noiseState });

  let step = 0;
  return {
    async advance(batches, rates): Promise<{ first: number; mean: number }> {
      const coefficients = rates.flatMap((rate) => optimizer.coefficients(rate, ++step));
      // The window grows with training, so that the random start is soon forgotten.
      const pull = Math.min(1, stepsPerCall / Math.min(averageOver ?? 1, step / 4));
      const feeds = batches.flatMap((batch, k) => Object.entries(batch).map(([name, data]) => [`${name}@${k}`, data]));
      const { first, last } = await program.run({
        ...Object.fromEntries(feeds),
        scalars: Float32Array.of(...coefficients, pull),
      });
      return { first: first[0], mean: (first[0] + last[0]) / 2 };
    },
    async weights(): Promise<Weights> {
      const entries = reported.map(async (weight, i) => [
        names[i],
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
