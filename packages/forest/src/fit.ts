import {
  complete,
  type FitControl,
  type FitResult,
  InputError,
  type Model,
  openCheckpoint,
  type Progress,
  Random,
  type Rows,
  type Schema,
  takeRows,
} from '@oade/core';
import { checkFit, concatenate, ownWidth, range, reordered, resolveOptions } from '@oade/core/internal';
import { keepingResults } from '@oade/core/internal/jobs';
import { localExecutor, type Parcel } from '@oade/core/jobs';
import { chooseOrders, tiersOf } from '@oade/orderings';
import { fitBase } from './base.js';
import { chainOrders, fitChains } from './chains/fit.js';
import { inFolds } from './folds.js';
import { type Layout, MOST_COLUMNS } from './layout.js';
import { modelOf, openForest } from './model.js';
import { defaults, type ForestOptions, NAME, RULES } from './options.js';
import { forestTask, type JobData, resultOf, type SharedData } from './task.js';

export interface ForestContext extends FitControl {
  /** One for each core by default. The model does not depend on it. */
  readonly threads?: number;
}

/** Cells times trees. Under this, starting threads takes longer than they save. */
const WORTH_THREADS = 4e5;
/** The columns' share of the progress, and of a time budget. */
const COLUMNS_SHARE = 0.9;
const MOST_CHAIN_ROWS = 30_000;

type Fitted = ReturnType<typeof resultOf>;

/** Each column's fit. Context gets the base alone, and so do those that are left after an abort. */
async function fitColumns(
  shared: Parcel,
  layout: Layout,
  rows: Rows,
  options: ForestOptions,
  context: ForestContext,
  onFitted: (fitted: Fitted) => void,
): Promise<Fitted[]> {
  const { seconds, signal } = context;
  const { variables } = layout.schema;
  const isSmall = rows.values.length * options.folds * (options.trees + options.rounds / 20) < WORTH_THREADS;
  const local = localExecutor({ threads: isSmall ? 1 : context.threads });
  const costOf = (column: number): number =>
    variables[column].type === 'category' ? layout.columns[column].marks.length / 2 : 2;
  const width = ownWidth(layout.schema);
  const queue = range(width).sort((a, b) => costOf(b) - costOf(a));
  // A job's share does not depend on the clock, so that a run which is started again has the same jobs.
  const each =
    seconds === undefined || seconds === Infinity
      ? undefined
      : (COLUMNS_SHARE * seconds * Math.min(local.threads, width)) / width;
  const checkpoint = await openCheckpoint({ family: NAME, schema: layout.schema, rows, options }, context);
  const fitted: Fitted[] = [];
  await keepingResults(context.executor ?? local, checkpoint?.part('columns')).run({
    task: forestTask,
    shared,
    jobs: queue.map((column) => ({ data: { column, seconds: each } satisfies JobData, arrays: {} })),
    signal,
    onResult(k, result): void {
      fitted[queue[k]] = resultOf(result);
      onFitted(fitted[queue[k]]);
    },
  });
  const left = range(rows.width).filter((column) => !fitted[column]);
  const run = left.length > 0 ? await forestTask.open(shared) : undefined;
  for (const column of left)
    if (run) fitted[column] = resultOf(await run({ data: { column, bare: true } satisfies JobData, arrays: {} }));
  return fitted;
}

export async function fitForest(
  schema: Schema,
  all: Rows,
  given: Partial<ForestOptions> = {},
  context: ForestContext = {},
): Promise<FitResult> {
  checkFit(schema, all, context);
  const { seed = 0, effort = 'normal', signal, onProgress, waits = [] } = context;
  const options = resolveOptions(NAME, RULES, defaults(all.count, effort), given);
  if (all.width > MOST_COLUMNS) {
    throw new InputError(
      `${NAME} takes up to ${MOST_COLUMNS} columns, not ${all.width}.\nThe family orderless-nade takes more.`,
    );
  }
  const started = performance.now();
  const width = ownWidth(schema);
  const random = new Random(seed, all.count);
  const { rows, indices, folds } = inFolds(
    all,
    ownWidth(schema),
    random.permutation(all.count).subarray(0, options.rows),
    options.folds,
    seed,
  );
  const base = await fitBase(schema, rows, folds, options.warps);
  const [{ layout }, normals] = [base, concatenate(base.normals)];
  const data: SharedData = { schema, terms: layout.columns, options, seed, folds: [...folds] };

  // The loss is the mean over columns of the error in unseen cells, as a share of a constant's.
  const history: Progress[] = [];
  const report = (fraction: number, step: number, loss: number): void => {
    history.push({ fraction, step, seconds: (performance.now() - started) / 1000, loss });
    onProgress?.(history[history.length - 1]);
  };
  const columns = await fitColumns(
    { data, arrays: { rows: rows.values, normals } },
    layout,
    rows,
    options,
    context,
    ({ trees, error }) => {
      const { step = 0, loss = 1 } = history.at(-1) ?? {};
      report((COLUMNS_SHARE * (history.length + 1)) / width, step + trees, loss - (1 - error) / width);
    },
  );

  const orders = chooseOrders(undefined, rows.width, options.orders, seed, tiersOf(rows));
  const learnt = { layout, options, seed, orders, normals, columns, chains: [] };
  const forest = await openForest(learnt);
  let model: Model = await modelOf(learnt, forest);
  if (options.chains > 0 && context.willSample !== false && !signal?.aborted) {
    // Blanks are drawn first, so that a chain keeps every column's shares whatever is missing elsewhere.
    const { rows: whole } = await complete(
      model,
      takeRows(rows, random.permutation(rows.count).subarray(0, MOST_CHAIN_ROWS)),
      { seed },
    );
    const listed = chainOrders(whole, options.chains, random).map((order) =>
      reordered(order, waits, (column) => waits[column]?.length > 0),
    );
    model = await modelOf(
      { ...learnt, chains: await fitChains(forest, whole, listed, options.donors, random) },
      forest,
    );
  }
  const steps = columns.reduce((total, { trees }) => total + trees, 0);
  report(
    1,
    steps,
    columns.slice(0, width).reduce((total, { error }) => total + error / width, 0),
  );
  const stopped = signal?.aborted ? 'aborted' : columns.some(({ late }) => late) ? 'time' : 'finished';
  const heldOut = (model.folds?.models ?? [])
    .map((version, fold) => ({ model: version, indices: indices.slice(folds[fold], folds[fold + 1]) }))
    .filter((fold) => fold.indices.length > 0 && fold.indices.length < rows.count);
  return { model, training: { steps, stopped, recoveries: 0, history }, heldOut: context.valid ? [] : heldOut };
}
