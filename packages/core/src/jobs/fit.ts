import * as v from 'valibot';
import { ensemble } from '../ensemble.js';
import { InputError } from '../errors.js';
import { checkFit } from '../holdout.js';
import { range } from '../math.js';
import type { Family, FitResult, Model } from '../model.js';
import { decodeModel, encodeModel } from '../model-file/model-file.js';
import { Random } from '../random.js';
import type { Rows } from '../rows.js';
import { checkSchema, type Schema } from '../schema.js';
import { EFFORTS, type FitControl, type TrainingReport } from '../training.js';
import { realNumber, validate, wholeNumber } from '../validate.js';
import { localExecutor } from './local.js';
import { type Runtime, rowsIn } from './runtime.js';
import type { Parcel, ParcelArray, Task } from './task.js';

const JOB = v.object({
  family: v.string(),
  options: v.optional(v.record(v.string(), v.unknown())),
  seed: v.number(),
  effort: v.optional(v.picklist(EFFORTS)),
  seconds: v.optional(realNumber(0)),
});

interface Fitted {
  readonly training: TrainingReport;
  /** For each set of held-out rows, the array that holds its model. */
  readonly folds: readonly string[];
}

/** One whole fit in each job. */
export function fitTask<Context>({ families, context }: Runtime<Context>): Task {
  return {
    name: 'fit',
    async open({ data, arrays }) {
      const schema = checkSchema(data);
      const [rows, valid] = [rowsIn(schema, arrays.rows), arrays.valid && rowsIn(schema, arrays.valid)];
      return async (job, { signal, onProgress } = {}) => {
        const { family: name, options, seed, effort, seconds } = validate('The job', JOB, job.data);
        const family = families.find((each) => each.name === name);
        if (!family) throw new InputError(`There is no family "${name}" here.`);
        const control: FitControl = {
          ...{ valid, seed, effort, seconds, signal, executor: undefined },
          onProgress: ({ fraction }) => onProgress?.(fraction),
        };
        const { model, training, heldOut } = await family.fit(schema, rows, options, {
          ...(context as Context),
          ...control,
        });
        const parts: Record<string, ParcelArray> = { model: encodeModel(model) };
        const folds = heldOut.map((fold, k) => {
          const own = fold.model === model ? 'model' : `model${k}`;
          parts[own] ??= encodeModel(fold.model);
          parts[`indices${k}`] = fold.indices;
          return own;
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
  /** Fits this many models, each from its own seed and with an equal part of any time budget, and mixes them. 1 by default. */
  readonly ensemble?: number;
}

/** `family.fit`, once or for an ensemble, with the work done by the control's executor. */
export async function fitInJobs<Context extends object>(
  family: Family<object, Context>,
  schema: Schema,
  rows: Rows,
  options: object | undefined,
  context: EnsembleControl & Context,
): Promise<FitResult> {
  const { seed = 0, effort, seconds, valid, signal, executor, onProgress } = context;
  const count = validate('The size of the ensemble', wholeNumber(1, 1024), context.ensemble ?? 1);
  if (count === 1 && (!executor || family.makesJobs)) return family.fit(schema, rows, options, context);
  checkFit(schema, rows, context);
  const runtime = { families: [family], context };
  const jobs = range(count).map((k) => {
    const own = k === 0 ? seed : new Random(seed, k).integer(2 ** 32);
    const budget = seconds !== undefined && seconds < Infinity ? seconds / count : undefined;
    return { data: { family: family.name, options, seed: own, effort, seconds: budget }, arrays: {} };
  });
  const [results, fractions, started] = [[] as Parcel[], jobs.map(() => 0), performance.now()];
  let [step, loss] = [0, Number.NaN];
  function advance(k: number, own: number): void {
    fractions[k] = Math.max(fractions[k], own);
    const fraction = fractions.reduce((a, b) => a + b) / count;
    onProgress?.({ fraction, step, seconds: (performance.now() - started) / 1000, loss });
  }
  const running = (executor ?? localExecutor({ threads: 1 })).run({
    task: fitTask(runtime),
    shared: { data: schema, arrays: { rows: rows.values, ...(valid && { valid: valid.values }) } },
    jobs,
    signal,
    onProgress: advance,
    onResult(k, result) {
      const { training } = result.data as Fitted;
      results[k] = result;
      step += training.steps;
      loss = training.history.at(-1)?.loss ?? loss;
      advance(k, 1);
    },
  });
  // A member that is aborted before its first step throws, which must not lose the others.
  await running.catch((error) => {
    if (error !== signal?.reason) throw error;
  });

  const fits: FitResult[] = [];
  for (const result of results.filter(Boolean)) fits.push(await unpack(result, runtime));
  if (fits.length === 0) throw signal?.reason;
  if (count === 1) return fits[0];
  const [{ training }] = fits;
  return {
    model: ensemble(fits.map(({ model }) => model)),
    training: { ...training, steps: step, stopped: signal?.aborted ? 'aborted' : training.stopped },
    heldOut: fits.flatMap(({ heldOut }) => heldOut),
  };
}
