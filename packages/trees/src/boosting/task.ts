import { InputError, Random } from '@oade/core';
import { breathe, concatenate, realNumber, SEED_RULE, validate, wholeNumber } from '@oade/core/internal';
import { Worker } from '@oade/core/internal/jobs';
import type { JobRunner, Parcel, Task } from '@oade/core/jobs';
import { chooseOrder } from '@oade/orderings';
import * as v from 'valibot';
import { MAX_BINS } from '../binning/bins.js';
import type { CodedTable } from '../binning/table.js';
import { checkTrees, pack, unpack } from '../tree.js';
import { BOOSTING_RULES } from './options.js';
import { QuestionRows } from './question-rows.js';
import { boost, refit } from './stages.js';
import { Workspace } from './workspace.js';

const INDEX = wholeNumber(0, 2 ** 31);

const SHARED = v.object({
  options: v.object(BOOSTING_RULES),
  seed: SEED_RULE,
  order: v.array(INDEX),
  rows: wholeNumber(1, 2 ** 31),
  trainingRows: INDEX,
  columns: v.array(v.object({ bins: wholeNumber(1, MAX_BINS), scores: v.optional(v.array(realNumber())) })),
});

const CODE = wholeNumber(0, MAX_BINS);

/** A job's array `start` may hold an earlier fit's trees, to go on from. */
const JOB = v.object({
  question: v.object({ column: INDEX, low: CODE, middle: CODE, high: CODE }),
  seconds: v.optional(realNumber(0)),
  /** Set for a refit, whose array `trees` holds the grown trees among these stages. */
  stages: v.optional(INDEX),
});

export type SharedData = v.InferOutput<typeof SHARED>;
export type JobData = v.InferOutput<typeof JOB>;

/** One question's stages. After stage t, `nodes` ends at `ends[t]`, and the log-likelihoods are `training[t]` and `valid[t]`. */
export type Boosted = {
  readonly nodes: Float32Array;
  readonly ends: Int32Array;
  readonly training: Float64Array;
  readonly valid: Float64Array;
};

// A smaller rise in the validation log-likelihood, in nats a row, does not renew a question's patience.
const PROGRESS = 1e-5;

function codesFit({ codes, rows, trainingRows, columns }: CodedTable): boolean {
  for (const [j, { bins }] of columns.entries()) {
    for (let at = j * rows; at < (j + 1) * rows; at++) if (!(codes[at] <= bins)) return false;
  }
  return codes.length === rows * columns.length && trainingRows <= rows;
}

async function open({ data, arrays: { codes } }: Parcel): Promise<JobRunner> {
  const { options, seed, order, ...shape } = validate('The binned table', SHARED, data);
  const { columns } = shape;
  if (!(codes instanceof Uint8Array && codesFit({ ...shape, codes }))) {
    throw new InputError('The binned table is damaged.');
  }
  const workspace = await Workspace.open({ ...shape, codes }, options.leaves);
  for (const column of chooseOrder(order, columns.length)) workspace.addPredictor(column);

  return async (job, { signal } = {}) => {
    const { question, seconds = Infinity, stages: wanted } = validate('The boosting job', JOB, job.data);
    const [place, deadline] = [order.indexOf(question.column), performance.now() + 1000 * seconds];
    if (place < 0) throw new InputError(`There is no column ${question.column}.`);
    const [grown, earlier] = [job.arrays.trees, job.arrays.start].map((nodes) => {
      const packed = Float32Array.from(nodes ?? []);
      checkTrees(packed, (column) => column in columns);
      return [...unpack(packed)];
    });
    const reached = new QuestionRows(workspace, question, wanted !== undefined);
    const stages =
      wanted === undefined
        ? boost(reached, place, options, new Random(seed, question.column, question.middle), earlier)
        : refit(reached, place, options, grown, earlier);
    const patience = (reached.all.valid.count > 0 && options.patience) || Infinity;
    const [parts, ends, training, valid] = [[] as Float32Array[], [] as number[], [] as number[], [] as number[]];
    let mark = 0;
    let late = false;
    for (const trees of stages) {
      parts.push(concatenate(trees.map(pack)));
      ends.push((ends.at(-1) ?? 0) + parts[ends.length].length);
      training.push(reached.training);
      valid.push(reached.valid);
      if (reached.valid > valid[mark] + PROGRESS * reached.all.valid.count) mark = valid.length - 1;
      late = ends.length > 1 && performance.now() > deadline;
      if (late || signal?.aborted || ends.length === wanted || valid.length - mark > patience) break;
      await breathe();
    }
    const arrays: Boosted = {
      nodes: concatenate(parts),
      ends: Int32Array.from(ends),
      training: Float64Array.from(training),
      valid: Float64Array.from(valid),
    };
    return { data: { late }, arrays };
  };
}

/** Boosts, or refits, one question in each job. Workers find it by `name`. */
export const boostingTask = (name: string): Task => ({
  name,
  open,
  // The path holds from both src and dist.
  startThread: () => new Worker(new URL('../../dist/thread.js', import.meta.url), { type: 'module' }),
});
