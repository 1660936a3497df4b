import {
  type Checkpoint,
  type FitControl,
  InputError,
  TrainingError,
  type TrainingReport,
  type Weights,
} from '@oade/core';
import { allFinite, breathe, CHECKS_PER_FIT } from '@oade/core/internal';
import type { Batch } from './objective.js';
import { type Fallback, packRun, type Run, type SavedRun, unpackRun } from './run-state.js';
import { constantRate, type Schedule } from './schedules.js';
import { compileSteps, type StepOptions, type Stepper } from './stepper.js';

export interface Resumption {
  /** A part of its own, from `openCheckpoint`. */
  readonly checkpoint: Checkpoint;
  /** Where `nextBatch` stands, as JSON. */
  saveBatches(): unknown;
  restoreBatches(state: unknown): void;
}

export interface TrainOptions extends StepOptions, Omit<FitControl, 'valid'> {
  /** Must return new arrays each time, as several batches are held at once. */
  readonly nextBatch: () => Batch;
  /** Rounded up to a multiple of `stepsPerCall`. */
  readonly steps: number;
  readonly learningRate: number;
  readonly schedule?: Schedule;
  /** Scores weights on held-out rows; lower is better. The best-scoring weights are returned. */
  readonly validate?: (weights: Weights) => Promise<number>;
  /** Steps between validations. By default, a twentieth of the run. */
  readonly checkEvery?: number;
  /** Stops after this many validations in a row bring no gain. */
  readonly patience?: number;
  /** After this many validations in a row bring no gain, the learning rate drops to a tenth, once. */
  readonly plateau?: number;
  /** Steps unrolled into one graph. More cross into the runtime less often, and take longer to compile. */
  readonly stepsPerCall?: number;
  /** Keeps the run's progress, and goes on from it. `checkpoint` alone does nothing here, as batches have a state too. */
  readonly resume?: Resumption;
}

export interface TrainResult extends TrainingReport {
  readonly weights: Weights;
}

const MAX_RECOVERIES = 6;
const BACKOFF = 0.25;
const DROP = 0.1;
const EXPLOSION = 1000;
// The first part of a time budget is free, so that a generous budget leaves a run reproducible.
const GRACE = 0.1;

const ceilingAbove = (loss: number): number => EXPLOSION * (1 + Math.abs(loss));

const usable = (weights: Weights): boolean => Object.values(weights).every(({ data }) => allFinite(data));

function resultOf({ best, step, stopped = 'finished', recoveries, history }: Run, options: TrainOptions): TrainResult {
  return { weights: (best ?? options).weights, steps: step, stopped, recoveries, history };
}

async function startRun(stepper: Stepper): Promise<Run> {
  const start = { ...(await stepper.snapshot()), checks: 0 };
  return {
    step: 0,
    recoveries: 0,
    stale: 0,
    ceiling: Infinity,
    recent: [],
    history: [],
    trusted: start,
    latest: start,
  };
}

/** Goes back to the trusted state, from where training goes on at a lower rate. */
function recover(run: Run, stepper: Stepper, rate: number): void {
  if (++run.recoveries > MAX_RECOVERIES) {
    throw new TrainingError(
      `Training diverged ${run.recoveries} times, last at a learning rate of ${rate.toPrecision(2)}. Try a lower one.`,
    );
  }
  stepper.restore(run.trusted);
  run.history.length = run.trusted.checks;
  run.step = run.history.at(-1)?.step ?? 0;
  run.latest = run.trusted;
  run.recent = [];
  run.stopped = undefined;
}

async function runLoop(
  stepper: Stepper,
  options: TrainOptions,
  stepsPerCall: number,
  saved?: SavedRun,
): Promise<TrainResult> {
  const {
    steps,
    schedule = constantRate,
    seconds: budget = Infinity,
    patience = Infinity,
    plateau = Infinity,
    validate,
    signal,
    resume,
  } = options;
  const checkEvery = options.checkEvery ?? Math.ceil(steps / CHECKS_PER_FIT);
  const started = performance.now() - 1000 * (saved?.seconds ?? 0);
  const elapsed = (): number => (performance.now() - started) / 1000;
  const fractionAt = (at: number): number =>
    Math.min(1, Math.max(at / steps, (elapsed() / budget - GRACE) / (1 - GRACE)));
  const run = saved?.run ?? (await startRun(stepper));
  const peakRate = (): number => options.learningRate * BACKOFF ** run.recoveries * (run.dropped ? DROP : 1);

  async function advance(): Promise<void> {
    const rates = Array.from({ length: stepsPerCall }, (_, k) => peakRate() * schedule(fractionAt(run.step + k)));
    const batches = rates.map(() => options.nextBatch());
    const { first, mean } = await stepper.advance(batches, rates);
    // Only the very first loss comes before any update, and so is sure not to have exploded already.
    if (run.step === 0 && Number.isFinite(first)) run.ceiling = ceilingAbove(first);
    run.step += stepsPerCall;
    run.recent.push(mean);
    // Some runtimes resolve without a turn of the event loop, in which an abort could never arrive.
    await breathe();
  }

  /** Decides whether the latest steps were sound and whether to stop, and validates when that is due. */
  async function judge(): Promise<void> {
    if (run.step >= steps) run.stopped = 'finished';
    else if (signal?.aborted) run.stopped = 'aborted';
    else if (elapsed() >= budget) run.stopped = 'time';

    const loss = run.recent[run.recent.length - 1];
    const sound = Number.isFinite(loss) && loss < run.ceiling;
    const due = run.stopped !== undefined || run.recent.length * stepsPerCall >= checkEvery;
    const weights = sound && due ? await stepper.weights() : undefined;
    const validationLoss = weights && (await validate?.(weights));
    if (!sound || (weights && !(usable(weights) && Number.isFinite(validationLoss ?? 0)))) {
      return recover(run, stepper, peakRate());
    }
    run.ceiling = Math.min(run.ceiling, ceilingAbove(loss));

    const progress = { fraction: fractionAt(run.step), step: run.step, seconds: elapsed(), loss, validationLoss };
    options.onProgress?.(progress);
    if (!weights) return;
    run.history.push({ ...progress, loss: run.recent.reduce((a, b) => a + b) / run.recent.length });
    run.recent = [];
    run.trusted = run.latest;
    run.latest = { ...(await stepper.snapshot()), checks: run.history.length };
    if (!run.best || validationLoss === undefined || validationLoss < run.best.loss) {
      run.best = { weights, loss: validationLoss ?? Infinity };
      run.stale = 0;
    } else if (++run.stale >= patience) run.stopped ??= 'patience';
    else if (run.stale >= plateau && !run.dropped) Object.assign(run, { dropped: true, stale: 0 });
  }

  // A state is saved between `advance` and `judge`, so that the extra validation of an abort leaves no trace in it.
  let savedAtAbort = false;
  async function keep(): Promise<void> {
    if (!resume || savedAtAbort || !(signal?.aborted || resume.checkpoint.isDue())) return;
    const [current, noise] = [await stepper.snapshot(), await stepper.noiseState()];
    resume.checkpoint.set(packRun({ run, seconds: elapsed(), current, noise, batches: resume.saveBatches() }));
    await resume.checkpoint.save();
    savedAtAbort = Boolean(signal?.aborted);
  }

  if (saved?.current) {
    stepper.restore(saved.current);
    resume?.restoreBatches(saved.batches);
    await judge();
  }
  while (!run.stopped) {
    await advance();
    await keep();
    await judge();
  }
  if (resume && !savedAtAbort && run.stopped !== 'aborted') {
    const none: Fallback = { step: 0, arrays: [], checks: 0 };
    resume.checkpoint.set(packRun({ run: { ...run, trusted: none, latest: none }, seconds: elapsed() }));
    await resume.checkpoint.save();
  }
  return resultOf(run, options);
}

/**
 * The training loop of every neural family. When the loss diverges, it goes back to earlier weights and lowers the
 * learning rate; when that keeps happening, it throws a `TrainingError`. It never returns weights that are not finite.
 */
export async function train(options: TrainOptions): Promise<TrainResult> {
  options.signal?.throwIfAborted();
  const { steps, learningRate, stepsPerCall: unrolled = 4 } = options;
  for (const [name, value] of Object.entries({ steps, stepsPerCall: unrolled, learningRate })) {
    if (!(value > 0)) throw new InputError(`${name} must be more than 0, not ${value}.`);
  }
  const stepsPerCall = Math.ceil(Math.min(unrolled, steps));
  const state = options.resume?.checkpoint.state;
  const saved = state && unpackRun(state);
  if (saved?.run.stopped) return resultOf(saved.run, options);
  const stepper = compileSteps(options, stepsPerCall, saved?.noise);
  try {
    return await runLoop(stepper, options, stepsPerCall, saved);
  } finally {
    await stepper.release();
  }
}
