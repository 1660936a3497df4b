import {
  type FitControl,
  InputError,
  type Progress,
  type StopReason,
  TrainingError,
  type TrainingReport,
  type Weights,
} from '@oade/core';
import { allFinite } from '@oade/core/internal';
import type { Batch } from './objective.js';
import { constantRate, type Schedule } from './schedules.js';
import { compileSteps, type StepOptions, type Stepper } from './stepper.js';

export interface TrainOptions extends StepOptions, Omit<FitControl, 'valid'> {
  /** Must return new arrays each time, as several batches are held at once. */
  readonly nextBatch: () => Batch;
  /** Rounded up to a multiple of `stepsPerCall`. */
  readonly steps: number;
  readonly learningRate: number;
  readonly schedule?: Schedule;
  /** Scores weights on held-out rows; lower is better. The best-scoring weights are returned. */
  readonly validate?: (weights: Weights) => Promise<number>;
  /** Steps between validations and checkpoints. By default, a twentieth of the run. */
  readonly checkEvery?: number;
  /** Stops after this many validations in a row bring no gain. */
  readonly patience?: number;
  /** Steps unrolled into one graph. More cross into the runtime less often, and take longer to compile. */
  readonly stepsPerCall?: number;
}

export interface TrainResult extends TrainingReport {
  readonly weights: Weights;
}

interface Checkpoint {
  restore(): void;
  /** The length of the history when it was taken. */
  readonly checks: number;
}

const MAX_RECOVERIES = 6;
const BACKOFF = 0.25;
const EXPLOSION = 1000;
const YIELD_SECONDS = 0.1;
// The first part of a time budget is free, so that a generous budget leaves a run reproducible.
const GRACE = 0.1;

const ceilingAbove = (loss: number): number => EXPLOSION * (1 + Math.abs(loss));

const usable = (weights: Weights): boolean => Object.values(weights).every(({ data }) => allFinite(data));

async function runLoop(stepper: Stepper, options: TrainOptions, stepsPerCall: number): Promise<TrainResult> {
  const { steps, schedule = constantRate, seconds: budget = Infinity, patience = Infinity, validate, signal } = options;
  const checkEvery = options.checkEvery ?? Math.ceil(steps / 20);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const fractionAt = (at: number): number =>
    Math.min(1, Math.max(at / steps, (elapsed() / budget - GRACE) / (1 - GRACE)));

  const history: Progress[] = [];
  const checkpoint = async (): Promise<Checkpoint> => ({ restore: await stepper.checkpoint(), checks: history.length });
  // A checkpoint is trusted only once the stretch of training after it has gone well.
  let trusted = await checkpoint();
  let latest = trusted;
  let best: { weights: Weights; loss: number } | undefined;
  let stopped: StopReason | undefined;
  let [step, recoveries, stale, yieldedAt, ceiling] = [0, 0, 0, 0, Infinity];
  let recent: number[] = [];

  while (!stopped) {
    const rate = options.learningRate * BACKOFF ** recoveries;
    const rates = Array.from({ length: stepsPerCall }, (_, k) => rate * schedule(fractionAt(step + k)));
    const { first, mean: loss } = await stepper.advance(
      rates.map(() => options.nextBatch()),
      rates,
    );
    // Only the very first loss comes before any update, and so is sure not to have exploded already.
    if (step === 0 && Number.isFinite(first)) ceiling = ceilingAbove(first);
    step += stepsPerCall;
    recent.push(loss);
    if (elapsed() - yieldedAt > YIELD_SECONDS) {
      // Some runtimes resolve without a turn of the event loop, in which an abort could never arrive.
      await new Promise((resolve) => setTimeout(resolve));
      yieldedAt = elapsed();
    }
    if (step >= steps) stopped = 'finished';
    else if (signal?.aborted) stopped = 'aborted';
    else if (elapsed() >= budget) stopped = 'time';

    const sound = Number.isFinite(loss) && loss < ceiling;
    const due = stopped !== undefined || recent.length * stepsPerCall >= checkEvery;
    const weights = sound && due ? await stepper.weights() : undefined;
    const validationLoss = weights && (await validate?.(weights));
    if (!sound || (weights && !(usable(weights) && Number.isFinite(validationLoss ?? 0)))) {
      if (++recoveries > MAX_RECOVERIES) {
        throw new TrainingError(
          `Training diverged ${recoveries} times, last at a learning rate of ${rate.toPrecision(2)}. Try a lower one.`,
        );
      }
      trusted.restore();
      history.length = trusted.checks;
      step = history.at(-1)?.step ?? 0;
      [latest, recent, stopped] = [trusted, [], undefined];
      continue;
    }
    ceiling = Math.min(ceiling, ceilingAbove(loss));

    const progress = { fraction: fractionAt(step), step, seconds: elapsed(), loss, validationLoss };
    options.onProgress?.(progress);
    if (!weights) continue;
    history.push({ ...progress, loss: recent.reduce((a, b) => a + b) / recent.length });
    [trusted, latest, recent] = [latest, await checkpoint(), []];
    if (!best || validationLoss === undefined || validationLoss < best.loss) {
      [best, stale] = [{ weights, loss: validationLoss ?? Infinity }, 0];
    } else if (++stale >= patience) stopped ??= 'patience';
  }
  return { weights: (best ?? options).weights, steps: step, stopped, recoveries, history };
}

/**
 * The training loop of every neural family. When the loss diverges, it goes back to a checkpoint and lowers the
 * learning rate; when that keeps happening, it throws a `TrainingError`. It never returns weights that are not finite.
 */
export async function train(options: TrainOptions): Promise<TrainResult> {
  options.signal?.throwIfAborted();
  const { steps, learningRate, stepsPerCall: unrolled = 4 } = options;
  for (const [name, value] of Object.entries({ steps, stepsPerCall: unrolled, learningRate })) {
    if (!(value > 0)) throw new InputError(`${name} must be more than 0, not ${value}.`);
  }
  const stepsPerCall = Math.ceil(Math.min(unrolled, steps));
  const stepper = compileSteps(options, stepsPerCall);
  try {
    return await runLoop(stepper, options, stepsPerCall);
  } finally {
    await stepper.release();
  }
}
