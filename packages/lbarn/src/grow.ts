import type { Autoregressive, FitControl, Rows, Schema, TrainingReport } from '@oade/core';
import { checkFit, type Histogram, range, resolveOptions } from '@oade/core/internal';
import { localExecutor, type Parcel } from '@oade/core/jobs';
import { chooseOrder } from '@oade/orderings';
import { positionsIn } from '@oade/orderings/internal';
import type { BackendOptions } from '@oade/tensor';
import { startStages } from './boost.js';
import { entropyOrder } from './entropy-order.js';
import { modelOf } from './model.js';
import { type LbarnOptions, NAME, RULES, resolve } from './options.js';
import { prepare } from './prepare.js';
import { type Question, questionsOf } from './questions.js';
import { select, totalCurve } from './selection.js';
import { type Boosted, type JobData, lbarnTask, type SharedData } from './task.js';
import { pack } from './trees.js';

/** Every tree of a fit, before any is chosen. */
export interface GrownLbarn {
  /** Its history is the common selection's curve, round by round. */
  readonly training: TrainingReport;
  /** The rows that were set aside because no validation rows were given. */
  readonly heldOut: Int32Array;
  /** The model that a selection gives. By default, the one that the options name. */
  model(choice?: Partial<Pick<LbarnOptions, 'selection' | 'refit'>>): Promise<Autoregressive>;
}

// Below this many cells times questions, starting threads costs more than it saves.
const WORTH_THREADS = 2e5;
// Shares of a time budget.
const BUDGET = { order: 0.3, growth: 0.75 };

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

/** Grows the trees once, so that several selections can be compared. `lbarn.fit` is this and then `model()`. */
export async function growLbarn(
  schema: Schema,
  rows: Rows,
  given?: Partial<LbarnOptions>,
  context: FitControl & BackendOptions = {},
): Promise<GrownLbarn> {
  checkFit(schema, rows, context);
  const { seed = 0, seconds: budget = Infinity, signal, onProgress } = context;
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const options = resolve(schema, rows.count, context, given);
  const { histograms, table, heldOut } = prepare(schema, rows, options, context);
  const byColumn = histograms.map(questionsOf);
  const questions = byColumn.flat();
  const hurry = (): boolean => signal?.aborted || elapsed() > BUDGET.order * budget;
  const { order: choice } = options;
  const byEntropy = choice === 'increasing-entropy' || choice === 'decreasing-entropy';
  const order = byEntropy
    ? await entropyOrder(table, byColumn, choice === 'increasing-entropy', hurry)
    : chooseOrder(choice, rows.width, seed);

  const local = localExecutor(context);
  const small = table.codes.length * questions.length < WORTH_THREADS;
  const executor = context.executor ?? (small ? localExecutor({ threads: 1 }) : local);
  const { codes, ...shape } = table;
  const shared = { data: { ...shape, options, seed, order: [...order] } as SharedData, arrays: { codes } };
  // A round's work grows with its rows, and with its predictors from a floor.
  const places = positionsIn(order);
  const costs = questions.map(({ column, low, high }) => massOf(histograms[column], low, high) * (places[column] + 30));
  const [queue, allCosts] = [
    range(questions.length).sort((a, b) => costs[b] - costs[a]),
    costs.reduce((a, b) => a + b, 0),
  ];
  const runJobs = (jobOf: (q: number) => Parcel, use: (q: number, result: Parcel) => void): Promise<void> =>
    executor.run({
      task: lbarnTask,
      shared,
      jobs: queue.map(jobOf),
      onResult: (k, result) => use(queue[k], result),
      signal,
    });

  const results = questions.map((question) => marginal(histograms[question.column], question));
  // A job's share does not depend on the clock, so that a run which is started again has the same jobs.
  const share = BUDGET.growth - (byEntropy ? BUDGET.order : 0);
  const secondsPerCost = (share * budget * (small ? 1 : local.threads)) / allCosts;
  let [done, steps, loss, late] = [0, 0, 0, false];
  await runJobs(
    (q) => {
      const data: JobData = {
        question: questions[q],
        ...(budget < Infinity && { seconds: secondsPerCost * costs[q] }),
      };
      return { data, arrays: {} };
    },
    (q, { data, arrays }) => {
      results[q] = arrays as Boosted;
      const { training } = results[q];
      late ||= (data as { late: boolean }).late;
      done += costs[q];
      steps += training.length - 1;
      loss -= training[training.length - 1] / table.trainingRows;
      onProgress?.({ fraction: Math.min(1, done / allCosts), step: steps, seconds: elapsed(), loss });
    },
  );

  const validRows = table.rows - table.trainingRows;
  const [losses, validLosses] = (['training', 'valid'] as const).map((split) =>
    totalCurve(results.map((own) => own[split])),
  );
  const seconds = elapsed();
  const history = range(losses.length - 1).map((t) => ({
    fraction: (t + 1) / (losses.length - 1),
    step: t + 1,
    seconds,
    loss: -losses[t + 1] / table.trainingRows,
    validationLoss: validRows > 0 ? -validLosses[t + 1] / validRows : undefined,
  }));
  const stopped = signal?.aborted ? 'aborted' : late ? 'time' : 'finished';

  async function model(changes?: Partial<LbarnOptions>): Promise<Autoregressive> {
    const chosen = resolveOptions(NAME, RULES, options, changes);
    const lasts = validRows > 0 ? select(results, chosen.selection) : results.map(({ ends }) => ends.length - 1);
    const trees = results.map(({ nodes, ends }, q) => nodes.slice(0, ends[lasts[q]]));
    if (chosen.refit && validRows > 0) {
      await runJobs(
        (q) => {
          const data: JobData = { question: questions[q], stages: lasts[q] + 1 };
          return { data, arrays: { trees: trees[q].slice(results[q].ends[startStages(options) - 1] ?? Infinity) } };
        },
        (q, { arrays }) => {
          // A refit that an abort cut short would lose trees.
          if (arrays.ends.length > lasts[q]) trees[q] = (arrays as Boosted).nodes as Float32Array<ArrayBuffer>;
        },
      );
    }
    return modelOf({ schema, options: chosen, order, histograms, questions, trees }, context);
  }
  return { training: { steps, stopped, recoveries: 0, history }, heldOut, model };
}
