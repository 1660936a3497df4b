import type { Checkpoint, FitControl, Progress } from '@oade/core';
import { type Histogram, range } from '@oade/core/internal';
import { digestOf, keepingResults } from '@oade/core/internal/jobs';
import { type Executor, localExecutor, type Parcel, type Task } from '@oade/core/jobs';
import { positionsIn } from '@oade/orderings';
import type { Question } from '../binning/questions.js';
import type { BinnedTable } from '../binning/table.js';
import { pack } from '../tree.js';
import type { BoostingOptions } from './options.js';
import { affordableThreads } from './size.js';
import { startStages } from './stages.js';
import type { Boosted, JobData, SharedData } from './task.js';

export interface Growth {
  /** For each question. */
  readonly stages: readonly Boosted[];
  /** The trees that were grown. */
  readonly steps: number;
  /** Whether the time ran out for any question. */
  readonly late: boolean;
}

/** Boosts every question of a table on the columns that come before its own in an order. */
export interface Booster {
  grow(seconds: number, onProgress: (progress: Omit<Progress, 'seconds'>) => void): Promise<Growth>;
  /** Each question's packed trees up to its last stage. With `refit`, validation rows also set the leaves' values. */
  keep(growth: Growth, lasts: readonly number[], refit: boolean): Promise<Float32Array[]>;
}

// Below this many cells times questions, starting threads costs more than it saves.
const WORTH_THREADS = 2e5;

const massOf = ({ counts }: Histogram, low: number, high: number): number =>
  range(high - low).reduce((total, k) => total + counts[low + k], 0);

const answersOf = (histogram: Histogram, { low, middle, high }: Question): number[] => [
  massOf(histogram, low, middle),
  massOf(histogram, middle, high),
];

function marginalTree(histogram: Histogram, question: Question): Float32Array {
  const [no, yes] = answersOf(histogram, question);
  return pack({ splits: [], values: [Math.log(yes / no)] });
}

function marginalLoss(histogram: Histogram, question: Question): number {
  const [no, yes] = answersOf(histogram, question);
  return no * Math.log1p(yes / no) + yes * Math.log1p(no / yes);
}

/** What a question keeps if the fit ends before its turn. */
function unboosted(nodes: Float32Array): Boosted {
  return { nodes, ends: Int32Array.of(nodes.length), training: Float64Array.of(0), valid: Float64Array.of(0) };
}

/** `task` comes from `boostingTask`. Each question is one job. `start` holds trees for each question to go on from. */
export function openBooster(
  task: Task,
  binned: BinnedTable,
  order: Int32Array,
  options: BoostingOptions,
  control: FitControl & { readonly threads?: number },
  { checkpoint, start }: { readonly checkpoint?: Checkpoint; readonly start?: readonly Float32Array[] } = {},
): Booster {
  const { histograms, questions, table } = binned;
  const { seed = 0, signal } = control;
  const small = table.codes.length * questions.length < WORTH_THREADS;
  const affordable = affordableThreads(binned, order, options, start !== undefined, control);
  const threads = Math.min(localExecutor(control).threads, affordable);
  const local = localExecutor({ threads: small ? 1 : threads });
  const executor: Executor = control.executor ?? local;
  const { codes, ...shape } = table;
  const shared = { data: { ...shape, options, seed, order: [...order] } as SharedData, arrays: { codes } };
  // A round's work grows with its rows, and with its predictors from a floor.
  const places = positionsIn(order);
  const costs = questions.map(({ column, low, high }) => massOf(histograms[column], low, high) * (places[column] + 30));
  const allCosts = costs.reduce((a, b) => a + b, 0);
  const queue = range(questions.length).sort((a, b) => costs[b] - costs[a]);
  const startOf = (q: number): Parcel['arrays'] => (start ? { start: start[q] } : {});
  const runJobs = (
    name: string,
    jobOf: (q: number) => Parcel,
    use: (q: number, result: Parcel) => void,
  ): Promise<void> =>
    keepingResults(executor, checkpoint?.part(name)).run({
      task,
      shared,
      jobs: queue.map(jobOf),
      onResult: (k, result) => use(queue[k], result),
      signal,
    });

  return {
    async grow(seconds, onProgress): Promise<Growth> {
      const stages = questions.map((question, q) =>
        unboosted(start?.[q] ?? marginalTree(histograms[question.column], question)),
      );
      // A job's share does not depend on the clock, so that a run which is started again has the same jobs.
      const budgetOf = (q: number) =>
        seconds < Infinity && { seconds: ((seconds * local.threads) / allCosts) * costs[q] };
      // The loss is that of all questions, with those that are not done at their marginals.
      const marginalLosses = questions.map(
        (question) => marginalLoss(histograms[question.column], question) / table.trainingRows,
      );
      const total = { cost: 0, steps: 0, loss: marginalLosses.reduce((a, b) => a + b, 0), late: false };
      await runJobs(
        'grow',
        (q) => ({ data: { question: questions[q], ...budgetOf(q) } satisfies JobData, arrays: startOf(q) }),
        (q, { data, arrays }) => {
          stages[q] = arrays as Boosted;
          const { training } = stages[q];
          total.late ||= (data as { late: boolean }).late;
          total.cost += costs[q];
          total.steps += training.length - 1;
          total.loss -= marginalLosses[q] + training[training.length - 1] / table.trainingRows;
          onProgress({ fraction: Math.min(1, total.cost / allCosts), step: total.steps, loss: total.loss });
        },
      );
      return { stages, steps: total.steps, late: total.late };
    },
    async keep({ stages }, lasts, refit): Promise<Float32Array[]> {
      const trees: Float32Array[] = stages.map(({ nodes, ends }, q) => nodes.slice(0, ends[lasts[q]]));
      if (!refit) return trees;
      // Each selection has its own jobs, and so its own part of a checkpoint.
      const choice = checkpoint && (await digestOf(Int32Array.from(lasts)));
      await runJobs(
        `refit ${choice}`,
        (q) => ({
          data: { question: questions[q], stages: lasts[q] + 1 } satisfies JobData,
          arrays: {
            ...startOf(q),
            trees: trees[q].slice(stages[q].ends[startStages(options, start !== undefined) - 1] ?? Infinity),
          },
        }),
        (q, { arrays }) => {
          // A refit that an abort cut short would lose trees.
          if (arrays.ends.length > lasts[q]) trees[q] = (arrays as Boosted).nodes;
        },
      );
      return trees;
    },
  };
}
