import { InputError } from '@oade/core';
import { checkRows, checkSchema, realNumber, SEED_RULE, validate, wholeNumber } from '@oade/core/internal';
import { Worker } from '@oade/core/internal/jobs';
import type { JobRunner, Parcel, Task } from '@oade/core/jobs';
import { Completer } from '@oade/trees/internal';
import * as v from 'valibot';
import { fitColumn, nurseryFor, type Outcome } from './column/fit-column.js';
import type { ColumnFacts, FittedColumn } from './column/fitted.js';
import { NAME, OPTIONS } from './options.js';
import { layoutFrom } from './saved.js';

const SHARED = v.object({
  schema: v.unknown(),
  terms: v.unknown(),
  options: OPTIONS,
  seed: SEED_RULE,
  folds: v.array(wholeNumber(0, 2 ** 31)),
});

/** A job that is `bare` grows no trees, and so takes only a moment. */
const JOB = v.object({
  column: wholeNumber(0, 2 ** 31),
  seconds: v.optional(realNumber(0)),
  bare: v.optional(v.boolean()),
});

export type SharedData = v.InferOutput<typeof SHARED>;
export type JobData = v.InferOutput<typeof JOB>;

async function open({ data, arrays }: Parcel): Promise<JobRunner> {
  const { options, seed, folds, ...described } = validate('The table', SHARED, data);
  const layout = layoutFrom(checkSchema(described.schema), described.terms);
  const rows = {
    count: folds[folds.length - 1],
    width: layout.columns.length,
    values: Float64Array.from(arrays.rows ?? []),
  };
  checkRows(layout.schema, rows);
  const length = layout.size * (layout.size + 1);
  const isInOrder = folds.every((start, fold) => start >= (folds[fold - 1] ?? 0));
  if (!isInOrder || folds.length !== options.folds + 1 || arrays.normals?.length !== folds.length * length) {
    throw new InputError('The table is damaged.');
  }
  const completer = await Completer.open(layout.size, folds.length);
  for (const fold of folds.keys()) completer.set(fold, arrays.normals.subarray(fold * length, (fold + 1) * length));
  const training = { layout, rows, terms: layout.termsOf(rows), folds, completer };
  const nursery = await nurseryFor(training, options);

  return async (job, { signal } = {}) => {
    const { column, seconds = Infinity, bare } = validate('The job', JOB, job.data);
    if (column >= rows.width) throw new InputError(`There is no column ${column}.`);
    const deadline = performance.now() + 1000 * seconds;
    let late = false;
    function isLate(): boolean {
      late ||= performance.now() > deadline;
      return late || Boolean(signal?.aborted);
    }
    const own = bare ? { ...options, trees: 0, rounds: 0, copies: 1 } : options;
    const { sums, lists, ...rest } = fitColumn(training, nursery, { column, options: own, seed }, isLate);
    return {
      data: { ...rest, late },
      arrays: { sums, ...Object.fromEntries(lists.map((bytes, k) => [`list${k}`, bytes])) },
    };
  };
}

/** What a job of the task gave. */
export function resultOf({ data, arrays: { sums, ...lists } }: Parcel): FittedColumn & Outcome & { late: boolean } {
  return {
    ...(data as Outcome & { facts: ColumnFacts; late: boolean }),
    sums: sums as Float32Array,
    lists: Object.keys(lists).map((_, k) => lists[`list${k}`] as Uint8Array),
  };
}

/** Fits one column in each job. */
export const forestTask: Task = {
  name: NAME,
  open,
  // The path holds from both src and dist.
  startThread: () => new Worker(new URL('../dist/thread.js', import.meta.url), { type: 'module' }),
};
