import { rm } from 'node:fs/promises';
import type { AnyFamily } from '@oade/auto/families';
import { encodeModel, type Model, type Progress, TrainingError } from '@oade/core';
import { type Executor, fitInJobs } from '@oade/core/jobs';
import type { Dataset } from '@oade/datasets';
import { type Cost, finite, measure, onCluster, provenance, rounded } from '../machine.js';
import { hashOf, type Store } from '../store.js';
import { type Cell, type Score, type Split, scoreName, scoreOf, winnerOf } from './cell.js';
import { type CellSpec, cellsOf, type Experiment, gridOf, keyOf, nameOf } from './experiment.js';
import { cachedModel, familyNamed, settingsOf } from './families.js';
import { score } from './score.js';

export interface Runner {
  readonly store: Store;
  readonly families: readonly AnyFamily[];
  readonly threads: number;
  /** A cluster's. With it, cells are run at once. */
  readonly executor?: Executor;
  /** Whether fitting and scoring keep their progress, so that a stopped run goes on from the middle of either. */
  readonly checkpoint?: boolean;
  load(dataset: string, fold: number): Promise<Dataset>;
  log(line: string): void;
}

const CURVE_POINTS = 60;
const LOG_SECONDS = 60;

function curveOf(history: readonly Progress[]): Cell['curve'] {
  const stride = Math.ceil(history.length / CURVE_POINTS);
  return history
    .filter((_, i) => (history.length - 1 - i) % stride === 0)
    .map(({ step, loss, validationLoss }) => [step, rounded(loss), finite(validationLoss)]);
}

async function fitCell(spec: CellSpec, runner: Runner): Promise<[Cell, Model]> {
  const { threads, executor, store, log } = runner;
  const family = familyNamed(spec.family, runner.families);
  const { schema, train, valid, caveat } = await runner.load(spec.dataset, spec.fold);
  let [loggedAt, latest] = [0, ''];
  function onProgress({ seconds, fraction, step, validationLoss }: Progress): void {
    if (validationLoss !== undefined) latest = `, validation loss ${validationLoss.toFixed(3)}`;
    if (seconds - loggedAt < LOG_SECONDS) return;
    loggedAt = seconds;
    log(`    ${Math.round(100 * fraction)}%, step ${step}, ${Math.round(seconds)} s${latest}`);
  }
  const checkpoint = runner.checkpoint ? await store.checkpointOf(keyOf(spec)) : undefined;
  let resumed = false;
  function onResume(): void {
    resumed = true;
  }
  const control = { seed: spec.seed, valid, threads, executor, onProgress, checkpoint, onResume };
  const [{ model, training }, spent] = await measure(() => fitInJobs(family, schema, train, spec.options, control));
  const { history, steps, stopped, recoveries } = training;
  const inAllRuns = Math.max(spent.wallSeconds, rounded(history.at(-1)?.seconds ?? 0, 4));
  const cost: Cost = resumed ? { ...spent, wallSeconds: inAllRuns, resumed } : spent;
  const cell = {
    ...spec,
    settings: settingsOf(model),
    caveat,
    ...provenance(threads),
    cost: executor ? onCluster(cost) : cost,
    steps,
    stopped,
    recoveries,
    curve: curveOf(history),
    model: await store.writeModel(encodeModel(model)),
    valid: {},
    test: {},
  };
  if (checkpoint) await rm(checkpoint, { force: true });
  return [cell, model];
}

type Wanted = readonly [split: Split, limit?: number, boundDraws?: number];

/** The cell with the wanted scores, after only as much work as the store leaves to do. */
async function ensure(spec: CellSpec, wanted: readonly Wanted[], runner: Runner): Promise<Cell> {
  const { store } = runner;
  const key = keyOf(spec);
  const complete = (cell?: Cell): cell is Cell => wanted.every((one) => scoreOf(cell, ...one));
  const stored = await store.read<Cell>(key);
  if (stored && wanted.every((one) => scoreOf(stored, ...one))) return stored;

  const cached = stored && (await cachedModel(stored, runner));
  let [cell, model] = stored && cached ? [stored, cached] : await fitCell(spec, runner);
  // Another process may have finished this cell meanwhile. Keeping its record keeps its test score.
  async function save(): Promise<void> {
    const theirs = await store.read<Cell>(key);
    if (theirs?.model === cell.model) {
      cell = { ...cell, valid: { ...theirs.valid, ...cell.valid }, test: { ...theirs.test, ...cell.test } };
    } else if (complete(theirs)) cell = theirs;
    await store.write(key, cell);
  }
  if (!cached) await save();
  for (const [split, limit, boundDraws] of wanted) {
    if (scoreOf(cell, split, limit, boundDraws)) continue;
    const rows = (await runner.load(spec.dataset, spec.fold))[split];
    const name = scoreName(limit, boundDraws);
    const checkpoint = runner.checkpoint ? await store.checkpointOf(hashOf([key, cell.model, split, name])) : undefined;
    const scored = await score(model, rows, { ...runner, limit, boundDraws, checkpoint });
    cell = { ...cell, [split]: { ...cell[split], [name]: scored } };
    await save();
  }
  return cell;
}

const turns = new Map<string, Promise<Cell>>();

/** Experiments that run at once may share a cell, which only the first should fit. */
function ensureInTurn(spec: CellSpec, wanted: readonly Wanted[], runner: Runner): Promise<Cell> {
  const next = (): Promise<Cell> => ensure(spec, wanted, runner);
  const turn = turns.get(keyOf(spec))?.then(next, next) ?? next();
  turns.set(keyOf(spec), turn);
  return turn;
}

/** Works on the items one after another, or on a cluster at once. There, a failure waits for the others to be stored. */
async function each<T>(
  { executor }: Runner,
  items: readonly T[],
  work: (item: T, index: number) => Promise<void>,
): Promise<void> {
  if (executor) {
    const started = items.map(work);
    await Promise.allSettled(started);
    await Promise.all(started);
  } else for (const [index, item] of items.entries()) await work(item, index);
}

const shown = (score?: Score): string =>
  `${score?.boundDraws ? '≤ ' : ''}${score?.nll?.toFixed(3) ?? 'infinite'} ± ${score?.standardError?.toFixed(3) ?? '?'} (${score?.cost.wallSeconds} s)`;

/** Fits every point of the grid, and scores on test only the one that wins on validation. */
export async function runExperiment(experiment: Experiment, given: Runner): Promise<void> {
  const { validRows, testRows, boundDraws, folds, published } = experiment;
  const onValid: Wanted = ['valid', validRows, boundDraws];
  const onTest: Wanted = ['test', testRows, boundDraws];
  const grid = gridOf(experiment);
  await each(given, cellsOf(experiment), async (specs, fold) => {
    const title = `${experiment.suite}: ${nameOf(experiment)}${folds ? `, fold ${fold + 1} of ${folds}` : ''}`;
    // On a cluster the lines of all experiments are mixed, so each names its own.
    const runner = given.executor ? { ...given, log: (line: string) => given.log(`${title}: ${line.trim()}`) } : given;
    if (!given.executor) runner.log(title);
    const cells: Cell[] = [];
    const failures: string[] = [];
    await each(runner, specs, async (spec, point) => {
      try {
        const cell = await ensureInTurn(spec, [onValid], runner);
        const fit = `fit ${cell.cost.wallSeconds} s, ${cell.steps} steps`;
        runner.log(`  ${JSON.stringify(grid[point])}: ${fit}, valid ${shown(scoreOf(cell, ...onValid))}`);
        cells[point] = cell;
      } catch (error) {
        if (!(error instanceof TrainingError)) throw error;
        failures.push(`${JSON.stringify(grid[point])}: ${error.message}`);
      }
    });
    if (failures.length > 0) throw new TrainingError(failures.join('\n'));
    const point = winnerOf(cells, validRows, boundDraws);
    const test = shown(scoreOf(await ensureInTurn(specs[point], [onValid, onTest], runner), ...onTest));
    const beside = published === undefined ? '' : `, published ${published.toFixed(2)}`;
    runner.log(`  chose ${JSON.stringify(grid[point])}: test ${test}${beside}`);
  });
}
