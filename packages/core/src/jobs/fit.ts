import * as v from 'valibot';
import { keepingResults } from '../checkpoint/jobs.js';
import { type FitIdentity, openCheckpoint } from '../checkpoint/open.js';
import { ENSEMBLE, ensemble } from '../ensemble.js';
import { InputError } from '../errors.js';
import { checkFit } from '../holdout.js';
import { range } from '../math.js';
import { checkFitSize } from '../memory/guards.js';
import type { Family, FitResult, Model } from '../model.js';
import { decodeModel, encodeModel } from '../model-file/model-file.js';
import { Random } from '../random.js';
import type { Rows } from '../rows.js';
import { checkSchema, type Schema } from '../schema.js';
import { EFFORTS, type FitControl, type Progress, type TrainingReport } from '../training.js';
import { realNumber, validate, wholeNumber } from '../validate.js';
import { localExecutor } from './local.js';
import { type Runtime, rowsIn } from './runtime.js';
import type { Checkpoint, Parcel, ParcelArray, Task } from './task.js';
import { timeBudget } from './time-budget.js';

const JOB = v.object({
  family: v.string(),
  options: v.optional(v.record(v.string(), v.unknown())),
  seed: v.number(),
  /** Which of the shared models it starts from. */
  start: v.optional(wholeNumber(0, 1024)),
  effort: v.optional(v.picklist(EFFORTS)),
  seconds: v.optional(realNumber(0)),
  waits: v.optional(v.array(v.array(wholeNumber(0, 2 ** 31)))),
});

const startName = (index: number): string => `start${index}`;

interface Caller {
  /** Where each member keeps its progress. */
  readonly members?: Checkpoint;
  onMemberProgress?(progress: Progress): void;
}

interface Fitted {
  readonly training: TrainingReport;
  /** For each set of held-out rows, the array that holds its model. */
  readonly folds: readonly string[];
}

function fitOnce<Context>(
  family: Family<object, Context>,
  { schema, rows, options, from }: Omit<FitIdentity, 'family'>,
  context: FitControl & Context,
): Promise<FitResult> {
  if (!from) return family.fit(schema, rows, options, context);
  if (family.fitFrom) return family.fitFrom(from, rows, options, context);
  throw new InputError(`The family ${family.name} cannot start from a fitted model.`);
}

/** The model of each fit that made this one. Members that one fit trained together say how many they are. */
function fitsIn(model: Model): readonly Model[] {
  if (model.kind !== 'ensemble' || model.family !== ENSEMBLE) return [model];
  const { members } = (model.members[0].state().options ?? {}) as { members?: unknown };
  return members === model.members.length ? [model] : model.members;
}

/** One whole fit in each job. */
export function fitTask<Context>({ families, context }: Runtime<Context>): Task {
  return {
    name: 'fit',
    async open({ data, arrays }) {
      const schema = checkSchema(data);
      const [rows, valid] = [rowsIn(schema, arrays.rows), arrays.valid && rowsIn(schema, arrays.valid)];
      return async (job, { signal, onProgress } = {}) => {
        const { family: name, options, seed, effort, seconds, start, waits } = validate('The job', JOB, job.data);
        const family = families.find((each) => each.name === name);
        if (!family) throw new InputError(`There is no family "${name}" here. Load it with \`families\`.`);
        // Only a job that runs in its caller has these two.
        const caller: Caller = context ?? {};
        const control: FitControl = {
          ...{ valid, seed, effort, seconds, signal, waits, executor: undefined },
          checkpoint: caller.members?.part(String(seed)),
          onProgress(progress): void {
            caller.onMemberProgress?.(progress);
            onProgress?.(progress.fraction);
          },
        };
        const bytes = start === undefined ? undefined : (arrays[startName(start)] as Uint8Array);
        const from = bytes && (await decodeModel(bytes, families, context)).model;
        const { model, training, heldOut } = await fitOnce(
          family,
          { schema, rows, options, from },
          { ...(context as Context), ...control },
        );
        const parts: Record<string, ParcelArray> = { model: encodeModel(model) };
        const folds = heldOut.map((fold, k) => {
          const name = fold.model === model ? 'model' : `model${k}`;
          parts[name] ??= encodeModel(fold.model);
          parts[`indices${k}`] = fold.indices;
          return name;
        });
        return { data: { training, folds } satisfies Fitted, arrays: parts };
      };
    },
  };
}

async function unpack<Context>({ data, arrays }: Parcel, { families, context }: Runtime<Context>): Promise<FitResult> {
  const { training, folds } = data as Fitted;
  const models: Record<string, Model> = {};
  for (const name of new Set(['model', ...folds])) {
    models[name] = (await decodeModel(arrays[name] as Uint8Array, families, context)).model;
  }
  const heldOut = folds.map((name, k) => ({ model: models[name], indices: arrays[`indices${k}`] as Int32Array }));
  return { model: models.model, training, heldOut };
}

export interface EnsembleControl extends FitControl {
  /**
   * Fits this many models, each from its own seed, and mixes them. 1 by default. They share any time budget, and there
   * are fewer if it runs out.
   */
  readonly ensemble?: number;
}

/**
 * `family.fit`, once or for an ensemble, with the work done by the control's executor. With `from`, it is
 * `family.fitFrom`, and the members of an ensemble go on from those of that model. `onResume` is told if a checkpoint
 * holds an earlier run, and `onFewerMembers` if the time budget was too short for all of an ensemble.
 */
export async function fitInJobs<Context extends object>(
  family: Family<object, Context>,
  schema: Schema,
  rows: Rows,
  options: object | undefined,
  context: EnsembleControl &
    Context & {
      readonly from?: Model;
      onResume?(path: string): void;
      onFewerMembers?(fitted: number, asked: number): void;
    },
): Promise<FitResult> {
  const { seed = 0, effort, seconds, valid, signal, executor, onProgress, from } = context;
  const starts = from ? fitsIn(from) : [];
  const count = validate('The size of the ensemble', wholeNumber(1, 1024), context.ensemble ?? (starts.length || 1));
  checkFit(schema, rows, context);
  const checkpoint = await openCheckpoint(
    { family: family.name, schema, rows, options, ensemble: count, from },
    context,
  );
  if (checkpoint?.resumed) context.onResume?.(checkpoint.name);
  if (count === 1 && (!executor || family.makesJobs)) {
    return fitOnce(family, { schema, rows, options, from: starts[0] }, { ...context, checkpoint });
  }
  let step = 0;
  let loss = Number.NaN;
  const caller: Caller = {
    members: checkpoint?.part('members'),
    onMemberProgress(progress): void {
      loss = progress.loss;
    },
  };
  const runtime = { families: [family], context: { ...context, ...caller, ensemble: count } };
  const budget = timeBudget(seconds ?? Infinity, count, checkpoint?.part('time'));
  const jobs = range(count).map((k) => {
    const memberSeed = k === 0 ? seed : new Random(seed, k).integer(2 ** 32);
    const start = from && k % starts.length;
    return {
      data: {
        family: family.name,
        options,
        seed: memberSeed,
        effort,
        seconds: budget.each,
        start,
        waits: context.waits,
      },
      arrays: {},
    };
  });
  const startFiles = Object.fromEntries(starts.map((model, k) => [startName(k), encodeModel(model)]));
  const results: Parcel[] = [];
  const fractions = jobs.map(() => 0);
  const started = performance.now();
  function advance(k: number, share: number): void {
    fractions[k] = Math.max(fractions[k], share);
    const elapsed = (performance.now() - started) / 1000;
    // Where the budget is too short for all members, the clock is the better measure.
    const byClock = seconds && budget.each && budget.each > seconds / count ? Math.min(1, elapsed / seconds) : 0;
    const fraction = Math.max(fractions.reduce((a, b) => a + b) / count, byClock);
    onProgress?.({ fraction, step, seconds: elapsed, loss });
  }
  // Ends the jobs, at the caller's abort or when the time is spent.
  const stop = new AbortController();
  const passOn = (): void => stop.abort(signal?.reason);
  if (signal?.aborted) passOn();
  signal?.addEventListener('abort', passOn);
  const running = keepingResults(executor ?? localExecutor({ threads: 1 }), checkpoint?.part('jobs')).run({
    task: fitTask(runtime),
    shared: { data: schema, arrays: { rows: rows.values, ...(valid && { valid: valid.values }), ...startFiles } },
    jobs,
    signal: stop.signal,
    onProgress: advance,
    onResult(k, result) {
      const { training } = result.data as Fitted;
      results[k] = result;
      step += training.steps;
      loss = training.history.at(-1)?.loss ?? loss;
      advance(k, 1);
      // Not every family can tell its size beforehand, and a worker does not know the ensemble's.
      checkFitSize({ weights: result.arrays.model.length, training: 0, options: [] }, { ensemble: count });
      if (!signal?.aborted && budget.isSpent()) stop.abort();
    },
  });
  // A member that is aborted before its first step throws, which must not lose the others.
  try {
    await running;
  } catch (error) {
    if (error !== stop.signal.reason) throw error;
  } finally {
    signal?.removeEventListener('abort', passOn);
  }

  const fits: FitResult[] = [];
  for (const result of results.filter(Boolean)) fits.push(await unpack(result, runtime));
  if (fits.length === 0) throw signal?.reason;
  if (count === 1) return fits[0];
  const [{ training }] = fits;
  const isShort = fits.length < count && !signal?.aborted;
  if (isShort) {
    onProgress?.({ fraction: 1, step, seconds: (performance.now() - started) / 1000, loss });
    context.onFewerMembers?.(fits.length, count);
  }
  return {
    model: ensemble(fits.map(({ model }) => model)),
    training: { ...training, steps: step, stopped: signal?.aborted ? 'aborted' : isShort ? 'time' : training.stopped },
    heldOut: fits.flatMap(({ heldOut }) => heldOut),
  };
}
