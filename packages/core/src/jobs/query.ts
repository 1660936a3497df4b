import * as v from 'valibot';
import { InputError } from '../errors.js';
import type { Model } from '../model.js';
import { decodeModel, encodeModel } from '../model-file/model-file.js';
import { complete } from '../queries/complete.js';
import { impute, imputeWithIntervals } from '../queries/impute.js';
import { logProb } from '../queries/log-prob.js';
import { outlierScores } from '../queries/oddness/odd-rows.js';
import { accuracyOf } from '../queries/particles.js';
import { checkRows, chunksOf, type Rows, sliceRows } from '../rows.js';
import { validate } from '../validate.js';
import { type Runtime, rowsIn } from './runtime.js';
import type { Executor, JobControl, JobRunner, Parcel, Task } from './task.js';

// Each answers for a row without regard to the others, in arrays and rows of float64.
const QUERIES = { complete, impute, imputeWithIntervals, logProb, outlierScores };

type Queries = typeof QUERIES;

const NUMBER = v.optional(v.number());
const COLUMNS = v.optional(v.array(v.number()));
const JOB = v.object({
  query: v.picklist(Object.keys(QUERIES) as (keyof Queries)[]),
  options: v.object({
    seed: NUMBER,
    particles: NUMBER,
    coverage: NUMBER,
    firstRow: NUMBER,
    given: COLUMNS,
    columns: COLUMNS,
  }),
});

const NAME = 'query';

function runnerOf(model: Model): JobRunner {
  return async (job, control) => {
    const { query, options } = validate('The job', JOB, job.data);
    const { approximate: _, ...answer } = await QUERIES[query](model, rowsIn(model.schema, job.arrays.rows), {
      ...options,
      signal: control?.signal,
    });
    const fields = Object.entries(answer) as [string, Float64Array | Rows][];
    const parts = fields.map(([name, field]) => [name, field instanceof Float64Array ? field : field.values]);
    return {
      data: fields.flatMap(([name, field]) => (field instanceof Float64Array ? [] : name)),
      arrays: Object.fromEntries(parts),
    };
  };
}

/** One query about one chunk of rows in each job. */
export function queryTask<Context>({ families, context }: Runtime<Context>): Task {
  return {
    name: NAME,
    async open({ arrays: { model } }) {
      if (!(model instanceof Uint8Array)) throw new InputError('A job has no model.');
      return runnerOf((await decodeModel(model, families, context)).model);
    },
  };
}

/** A result's data lists those of its arrays that are rows. */
function join(results: readonly Parcel[], { count, width }: Rows): object {
  const fields = Object.keys(results[0].arrays).map((name) => {
    const areRows = (results[0].data as string[]).includes(name);
    const values = new Float64Array(areRows ? count * width : count);
    let end = 0;
    for (const { arrays } of results) {
      values.set(arrays[name], end);
      end += arrays[name].length;
    }
    return [name, areRows ? { count, width, values } : values];
  });
  const answer = Object.fromEntries(fields);
  return { ...answer, ...accuracyOf(answer.effectiveSampleSizes) };
}

export interface QueryControl extends JobControl {
  /** Where the query runs, in chunks of rows. By default, it runs in the caller, as one job. */
  readonly executor?: Executor;
}

const JOB_CELLS = 1 << 14;
const files = new WeakMap<Model, Uint8Array>();

/** One of the queries of `@oade/core`, with the work done by the control's executor. */
export async function queryInJobs<Name extends keyof Queries>(
  query: Name,
  model: Model,
  rows: Rows,
  options: v.InferInput<typeof JOB>['options'],
  { executor, signal, onProgress }: QueryControl = {},
): Promise<Awaited<ReturnType<Queries[Name]>>> {
  type Answer = Awaited<ReturnType<Queries[Name]>>;
  signal?.throwIfAborted();
  // A job has no place for these, and must not answer without them.
  const staysHere = 'bounds' in options || 'temperature' in options;
  if (!executor || staysHere || rows.count === 0)
    return (await QUERIES[query](model, rows, { ...options, signal, onProgress })) as Answer;
  checkRows(model.schema, rows);
  const file = files.get(model) ?? encodeModel(model);
  files.set(model, file);
  const jobs = Array.from(chunksOf(rows.count, JOB_CELLS / rows.width), ([start, end]) => ({
    data: validate('The query', JOB, { query, options: { ...options, firstRow: (options.firstRow ?? 0) + start } }),
    arrays: { rows: sliceRows(rows, start, end).values },
  }));
  const results: Parcel[] = [];
  let done = 0;
  function onResult(k: number, result: Parcel): void {
    results[k] = result;
    done++;
    onProgress?.(done / jobs.length);
  }
  await executor.run({
    // An executor on this machine needs no copy of the model.
    task: { name: NAME, open: async () => runnerOf(model) },
    shared: { data: null, arrays: { model: file } },
    jobs,
    signal,
    onResult,
  });
  if (done < jobs.length) throw signal?.reason;
  return join(results, rows) as Answer;
}
