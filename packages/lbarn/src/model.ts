import {
  type Autoregressive,
  type Family,
  type FitControl,
  type FitResult,
  InputError,
  type Model,
  type ModelState,
  openCheckpoint,
  type Progress,
  type Rows,
  type Schema,
  type TrainingReport,
} from '@oade/core';
import { checkFit, checkUnchanged, range, resolveOptions, validate } from '@oade/core/internal';
import type { Task } from '@oade/core/jobs';
import { chooseOrder } from '@oade/orderings';
import type { BackendOptions } from '@oade/tensor';
import {
  type BinnedTable,
  type BoostedTrees,
  binTable,
  boostingTask,
  type Growth,
  loadTrees,
  openBooster,
  saveTrees,
  treesModel,
} from '@oade/trees';
import * as v from 'valibot';
import { entropyOrder } from './entropy-order.js';
import { type LbarnOptions, NAME, RULES, resolve } from './options.js';
import { select, totalCurve } from './selection.js';

/** Every tree of a fit, before any is chosen. */
export interface GrownLbarn {
  /** Its history is the common selection's curve, round by round. */
  readonly training: TrainingReport;
  /** The rows that were set aside because no validation rows were given. */
  readonly heldOut: Int32Array;
  /** The model that a selection gives. By default, the one that the options name. */
  model(choice?: Partial<Pick<LbarnOptions, 'selection' | 'refit'>>): Promise<Autoregressive>;
}

/** Boosts, or refits, one question in each job. */
export const lbarnTask: Task = boostingTask(NAME);

type Context = FitControl & BackendOptions;

// Shares of a time budget.
const BUDGET = { order: 0.3, growth: 0.75 };

async function modelOf(
  trees: BoostedTrees,
  options: LbarnOptions,
  context: BackendOptions = {},
): Promise<Autoregressive> {
  const model = await treesModel(trees, options.scorer === 'graph' ? context : undefined);
  return { ...model, family: NAME, state: () => saveTrees(trees, options) };
}

/** The losses after each round, as if all questions had been grown together. */
function historyOf({ stages }: Growth, { table }: BinnedTable, seconds: number): Progress[] {
  const validRows = table.rows - table.trainingRows;
  const training = totalCurve(stages.map((question) => question.training));
  const valid = totalCurve(stages.map((question) => question.valid));
  return range(training.length - 1).map((t) => ({
    fraction: (t + 1) / (training.length - 1),
    step: t + 1,
    seconds,
    loss: -training[t + 1] / table.trainingRows,
    validationLoss: validRows > 0 ? -valid[t + 1] / validRows : undefined,
  }));
}

/** `from` is a model to add trees to, whose bins and order are kept. */
async function grow(
  schema: Schema,
  rows: Rows,
  options: LbarnOptions,
  context: Context,
  from?: Model,
): Promise<GrownLbarn> {
  const { seed = 0, seconds: budget = Infinity, signal, onProgress } = context;
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const checkpoint = await openCheckpoint({ family: NAME, schema, rows, options, from }, context);
  const start = from && loadTrees(schema, from.state());
  const binned = binTable(schema, rows, options, context, start?.histograms);
  const { histograms, questions, table, heldOut } = binned;
  const { order: choice } = options;
  const byEntropy = choice === 'increasing-entropy' || choice === 'decreasing-entropy';
  const search = { isLate: () => elapsed() > BUDGET.order * budget, signal, checkpoint: checkpoint?.part('order') };
  const order =
    start?.order ??
    (byEntropy
      ? await entropyOrder(binned, choice === 'increasing-entropy', search)
      : chooseOrder(choice, rows.width, seed));

  const booster = openBooster(lbarnTask, binned, order, options, context, { checkpoint, start: start?.trees });
  const share = BUDGET.growth - (byEntropy && !start ? BUDGET.order : 0);
  const growth = await booster.grow(share * budget, (progress) => onProgress?.({ ...progress, seconds: elapsed() }));
  const { stages, steps, late } = growth;
  const stopped = signal?.aborted ? 'aborted' : late ? 'time' : 'finished';

  async function model(changes?: Partial<LbarnOptions>): Promise<Autoregressive> {
    const chosen = resolveOptions(NAME, RULES, options, changes);
    const validates = table.rows > table.trainingRows;
    const lasts = validates ? select(stages, chosen.selection) : stages.map(({ ends }) => ends.length - 1);
    const trees = await booster.keep(growth, lasts, chosen.refit && validates);
    return modelOf({ schema, order, histograms, questions, trees }, chosen, context);
  }
  return { training: { steps, stopped, recoveries: 0, history: historyOf(growth, binned, elapsed()) }, heldOut, model };
}

/** Grows the trees once, so that several selections can be compared. `lbarn.fit` is this and then `model()`. */
export async function growLbarn(
  schema: Schema,
  rows: Rows,
  given?: Partial<LbarnOptions>,
  context: FitControl & BackendOptions = {},
): Promise<GrownLbarn> {
  checkFit(schema, rows, context);
  return grow(schema, rows, resolve(schema, rows.count, context, given), context);
}

async function resultOf({ training, heldOut: indices, model }: GrownLbarn): Promise<FitResult> {
  const heldOut = indices.length > 0 ? [{ model: await model({ refit: false }), indices }] : [];
  return { model: await model(), training, heldOut };
}

const savedOptions = ({ options }: ModelState): LbarnOptions =>
  validate(`The ${NAME} option`, v.object(RULES), options);

/** The LogitBoost autoregressive network (Goessling, 2017): boosted trees give each column from the columns before it. */
export const lbarn: Family<LbarnOptions, BackendOptions> = {
  name: NAME,
  makesJobs: true,
  fit: async (...request) => resultOf(await growLbarn(...request)),
  async fitFrom(start, rows, given = {}, context = {}): Promise<FitResult> {
    const { schema, family } = start;
    checkFit(schema, rows, context);
    if (family !== NAME) throw new InputError(`${NAME} cannot start from a model of the family ${family}.`);
    const { preset, bins, order, learner } = savedOptions(start.state());
    if (learner !== 'boosting') throw new InputError('A single tree cannot be added to. Start from a boosted model.');
    const options = resolve(schema, rows.count, context, { preset, bins, order, ...given });
    checkUnchanged(NAME, { bins, order, learner }, options, ['bins', 'order', 'learner']);
    return resultOf(await grow(schema, rows, options, context, start));
  },
  restore: async (schema, state, context) => modelOf(loadTrees(schema, state), savedOptions(state), context),
};
