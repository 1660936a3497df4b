import type { FitControl, Progress } from '@oade/core';
import { type Histogram, range } from '@oade/core/internal';
import { type Executor, localExecutor, type Parcel, type Task } from '@oade/core/jobs';
import { positionsIn } from '@oade/orderings';
import type { Question } from '../binning/questions.js';
import type { BinnedTable } from '../binning/table.js';
import { pack } from '../tree.js';
import type { BoostingOptions } from './options.js';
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

/** What a question gets if the fit ends before its turn. */
function marginal(histogram: Histogram, { low, middle, high }: Question): Boosted {
  const nodes = pack({
    splits: [],
    values: [Math.log(massOf(histogram, middle, high) / massOf(histogram, low, middle))],
  });
  return { nodes, ends: Int32Array.of(nodes.length), training: Float64Array.of(0), valid: Float64Array.of(0) };
}

/** `task` comes from `boostingTask`. Each question is one job. */
export function openBooster(
  task: Task,
  { histograms, questions, table }: BinnedTable,
  order: Int32Array,
  options: BoostingOptions,
  control: FitControl & { readonly threads?: number },
): Booster {
  const { seed = 0, signal } = control;
  const small = table.codes.length * questions.length < WORTH_THREADS;
  const { threads } = localExecutor(control);
  const local = localExecutor({ threads: small ? 1 : threads });
  const executor: Executor = control.executor ?? local;
  const { codes, ...shape } = table;
  const shared = { data: { ...shape, options, seed, order: [...order] } as SharedData, arrays: { codes } };
  // A round's work grows with its rows, and with its predictors from a floor.
  const places = positionsIn(order);
  const costs = questions.map(({ column, low, high }) => massOf(histograms[column], low, high) * (places[column] + 30));
  const allCosts = costs.reduce((a, b) => a + b, 0);
  const queue = range(questions.length).sort((a, b) => costs[b] - costs[a]);
  const runJobs = (jobOf: (q: number) => Parcel, use: (q: number, result: Parcel) => void): Promise<void> =>
    executor.run({ task, shared, jobs: queue.map(jobOf), onResult: (k, result) => use(queue[k], result), signal });

  return {
    async grow(seconds, onProgress): Promise<Growth> {
      const stages = questions.map((question) => marginal(histograms[question.column], question));
      // A job's share does not depend on the clock, so that a run which is started again has the same jobs.
      const budgetOf = (q: number) =>
        seconds < Infinity && { seconds: ((seconds * local.threads) / allCosts) * costs[q] };
      const total = { cost: 0, steps: 0, loss: 0, late: false };
      await runJobs(
        (q) => ({ data: { question: questions[q], ...budgetOf(q) } satisfies JobData, arrays: {} }),
        (q, { data, arrays }) => {
          stages[q] = arrays as Boosted;
          const { training } = stages[q];
          total.late ||= (data as { late: boolean }).late;
          total.cost += costs[q];
          total.steps += training.length - 1;
          total.loss -= training[training.length - 1] / table.trainingRows;
          onProgress({ fraction: Math.min(1, total.cost / allCosts), step: total.steps, loss: total.loss });
        },
      );
      return { stages, steps: total.steps, late: total.late };
    },
    async keep({ stages }, lasts, refit): Promise<Float32Array[]> {
      const trees: Float32Array[] = stages.map(({ nodes, ends }, q) => nodes.slice(0, ends[lasts[q]]));
      if (!refit) return trees;
      await runJobs(
        (q) => ({
          data: { question: questions[q], stages: lasts[q] + 1 } satisfies JobData,
          arrays: { trees: trees[q].slice(stages[q].ends[startStages(options) - 1] ?? Infinity) },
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
