import { join } from 'node:path';
import type { Effort } from '@oade/core';
import { imputationLoss, intervalCoverage } from '@oade/eval';
import { openPeer, openRPeer, runOade } from '../../peers/processes.js';
import type { CellOf, Trial, TrialCell, Workbench } from '../../peers/trial.js';
import { duration, NOT_RUN } from '../../table.js';
import { everyCell, scoreAndTime, threePlaces } from './figures.js';
import { codeOf, type Kinds, numbersOf, readSheet, type Sheet, writeSheet } from './sheets.js';

/** Peers that share a trial, with their labels. */
export interface Imputers {
  readonly name: string;
  readonly labels: Readonly<Record<string, string>>;
}

/** Only their losses count. */
export const BASELINES: Imputers = {
  name: 'baselines',
  labels: { 'chained-linear': 'Chained linear', missforest: 'Chained forests', xgboost: 'XGBoost' },
};

/** The tools that people use, whose times count too. */
export const SPECIALISTS: Imputers = {
  name: 'specialists',
  labels: { 'r-missforest': 'missForest', lightgbm: 'LightGBM' },
};

const MANY_VALUES = 50;

export interface Holes {
  readonly truth: Sheet;
  readonly holes: Sheet;
  readonly kinds: Kinds;
}

/** A table with blanks to fill. */
export interface Filling {
  readonly name: string;
  readonly spec: object;
  open(bench: Workbench): Promise<Holes>;
}

export async function prepare({ open }: Pick<Filling, 'open'>, bench: Workbench) {
  const { truth, holes, kinds } = await open(bench);
  const { schema, encode } = codeOf(truth, kinds);
  const files = { input: await writeSheet(bench, 'holes.csv', holes), output: join(bench.scratch(), 'filled.csv') };
  const given = { truth: encode(truth), holes: encode(holes) };
  const loss = async (): Promise<number> =>
    imputationLoss(schema, { ...given, filled: encode(await readSheet(files.output)) }).loss;
  return { truth, holes, kinds, files, loss };
}

/** Over the emptied cells of the number columns that have many values, if there are any. */
export function coverageOf({ truth, holes, kinds }: Holes, answer: Sheet): { coverage?: number; covered?: number } {
  const names = Object.keys(kinds).filter(
    (name) => kinds[name] === 'number' && new Set(numbersOf(truth, name)).size >= MANY_VALUES,
  );
  const wanted = names.flatMap((name) =>
    numbersOf(truth, name).map((value, row) => (holes[row][name] ? Number.NaN : value)),
  );
  const [low, high] = ['low', 'high'].map((end) => names.flatMap((name) => numbersOf(answer, `${name}_${end}`)));
  const { mean, count } = intervalCoverage(wanted, low, high);
  return count > 0 ? { coverage: mean, covered: count } : {};
}

function openImputer(method: string, threads: number) {
  if (method === 'r-missforest') {
    const run = openRPeer('missforest.R', 'missForest');
    return (input: string, output: string, kinds: Kinds) =>
      run([input, output, String(threads), ...Object.values(kinds)]);
  }
  const run = openPeer(
    'imputers.py',
    ['pandas', ...(method === 'lightgbm' ? [method] : ['sklearn', 'xgboost'])],
    threads,
  );
  return (input: string, output: string, kinds: Kinds) => run({ method, kinds, input, output });
}

export function peersTrial(task: Filling, { name, labels }: Imputers): Trial {
  const methods = Object.keys(labels);
  return {
    name: `${task.name}, ${name}`,
    spec: { ...task.spec, peers: methods },
    async run(bench) {
      const { kinds, files, loss } = await prepare(task, bench);
      const imputers = methods.map((method) => openImputer(method, bench.threads));
      const figures: Record<string, number> = {};
      const versions = new Set<string>();
      for (const [k, method] of methods.entries()) {
        const { version, wallSeconds } = await imputers[k](files.input, files.output, kinds);
        versions.add(version);
        figures[method] = await loss();
        figures[`${method} seconds`] = wallSeconds;
      }
      return { figures, peer: [...versions].join(', ') };
    },
    columns: (cell) =>
      methods.map((method) =>
        name === SPECIALISTS.name ? scoreAndTime(cell, method) : threePlaces(cell.figures[method]),
      ),
  };
}

export const effortTrial = (task: Filling, effort: Effort, peers: readonly Trial[], withCoverage = false): Trial => ({
  name: `${task.name}, ${effort}`,
  spec: { ...task.spec, effort },
  peers,
  async run(bench) {
    const { files, loss, ...sheets } = await prepare(task, bench);
    const flags = ['--no-round', '--effort', effort, ...(withCoverage ? ['--intervals'] : [])];
    const { wallSeconds } = await runOade(['impute', files.input, '-o', files.output, ...flags], bench.threads);
    const coverage = withCoverage ? coverageOf(sheets, await readSheet(files.output)) : {};
    return { figures: { oade: await loss(), 'oade seconds': wallSeconds, rows: sheets.truth.length, ...coverage } };
  },
  columns: (cell) => [scoreAndTime(cell, 'oade')],
});

const METHODS = Object.keys({ ...BASELINES.labels, ...SPECIALISTS.labels });

export const bestLoss = (peers: readonly TrialCell[]): number =>
  Math.min(...peers.flatMap(({ figures }) => METHODS.flatMap((method) => figures[method] ?? [])));

/** Our loss ÷ the best peer's, once all are stored. */
export function ratioOf(trial: Trial, cellOf: CellOf): number | undefined {
  const [ours, peers] = [cellOf(trial), everyCell(trial.peers ?? [], cellOf)];
  return ours && peers && ours.figures.oade / bestLoss(peers);
}

export function peersColumns(peers: Trial, { labels }: Imputers, cellOf: CellOf): string[] {
  const cell = cellOf(peers);
  return cell ? peers.columns(cell) : Object.keys(labels).map(() => NOT_RUN);
}

export function effortColumn(trial: Trial, cellOf: CellOf): string {
  const [cell, ratio] = [cellOf(trial), ratioOf(trial, cellOf)];
  if (!cell) return NOT_RUN;
  const time = duration(cell.figures['oade seconds'], cell.cost.shared);
  return `${threePlaces(cell.figures.oade)}${ratio === undefined ? '' : ` (×${threePlaces(ratio)})`} in ${time}`;
}
