import { join } from 'node:path';
import type { Effort } from '@oade/core';
import { imputationLoss, intervalCoverage } from '@oade/eval';
import { openPeer, runJob } from '../../peers/processes.js';
import type { CellOf, Trial, TrialCell, Workbench } from '../../peers/trial.js';
import { duration, NOT_RUN } from '../../table.js';
import { scoreAndTime, threePlaces } from './figures.js';
import { codeOf, type Kinds, numbersOf, readSheet, type Sheet, writeSheet } from './sheets.js';

export const IMPUTERS = { 'chained-linear': 'Chained linear', missforest: 'missForest', xgboost: 'XGBoost' };
export const METHODS = Object.keys(IMPUTERS);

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

async function prepare({ open }: Filling, bench: Workbench) {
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

export const peersTrial = (task: Filling): Trial => ({
  name: `${task.name}, peers`,
  spec: { ...task.spec, peers: METHODS },
  async run(bench) {
    const { kinds, files, loss } = await prepare(task, bench);
    const impute = openPeer('imputers.py', ['sklearn', 'pandas', 'xgboost'], bench.threads);
    const figures: Record<string, number> = {};
    const versions = new Set<string>();
    for (const method of METHODS) {
      const { version, wallSeconds, seconds } = await impute({ method, kinds, ...files });
      versions.add(version);
      figures[method] = await loss();
      figures[`${method} seconds`] = wallSeconds;
      figures[`${method} filling`] = seconds[0];
    }
    return { figures, peer: [...versions].join(', ') };
  },
  columns: (cell) => METHODS.map((method) => scoreAndTime(cell, method)),
});

export const effortTrial = (task: Filling, effort: Effort, peers: Trial, withCoverage = false): Trial => ({
  name: `${task.name}, ${effort}`,
  spec: { ...task.spec, effort },
  peers,
  async run(bench) {
    const { files, loss, ...sheets } = await prepare(task, bench);
    const intervals = withCoverage ? join(bench.scratch(), 'intervals.csv') : undefined;
    const started = performance.now();
    const job = { ...files, effort, intervals, threads: bench.threads };
    const { extraSeconds } = await runJob<{ extraSeconds: number }>('impute', job);
    const seconds = (performance.now() - started) / 1000 - extraSeconds;
    const coverage = intervals ? coverageOf(sheets, await readSheet(intervals)) : {};
    return { figures: { oade: await loss(), 'oade seconds': seconds, ...coverage } };
  },
  columns: (cell) => [scoreAndTime(cell, 'oade')],
});

export const bestPeerLoss = ({ figures }: TrialCell): number => Math.min(...METHODS.map((method) => figures[method]));

/** Our loss ÷ the best peer's, once both are stored. */
export function ratioOf(trial: Trial, cellOf: CellOf): number | undefined {
  const [ours, peers] = [cellOf(trial), trial.peers && cellOf(trial.peers)];
  return ours && peers && ours.figures.oade / bestPeerLoss(peers);
}

export function peersColumns(peers: Trial, cellOf: CellOf): string[] {
  const cell = cellOf(peers);
  return cell ? peers.columns(cell) : METHODS.map(() => NOT_RUN);
}

export function effortColumn(trial: Trial, cellOf: CellOf): string {
  const [cell, ratio] = [cellOf(trial), ratioOf(trial, cellOf)];
  if (!cell) return NOT_RUN;
  const time = duration(cell.figures['oade seconds'], cell.cost.shared);
  return `${threePlaces(cell.figures.oade)}${ratio === undefined ? '' : ` (×${threePlaces(ratio)})`} in ${time}`;
}
