import type { CellOf, PeerSuite, Trial, TrialCell } from '../../peers/trial.js';
import { counted, duration, NOT_RUN, verdict } from '../../table.js';
import { mean } from '../queries/curves.js';
import { everyCell, geometricMean, met, percent, threePlaces } from './figures.js';
import {
  bestPeerLoss,
  effortColumn,
  effortTrial,
  type Filling,
  IMPUTERS,
  METHODS,
  peersColumns,
  peersTrial,
} from './filling.js';
import { readSheet, readTruth, TABLES, taskFile } from './sheets.js';

/** The most for the geometric mean of the ratios, for any one ratio, and for the time as a multiple of a peer's. */
const TARGETS = [
  { effort: 'fast', mean: 1.05, worst: undefined, peer: 'xgboost', times: 1 },
  { effort: 'normal', mean: 0.97, worst: 1.04, peer: 'missforest', times: 1 },
  { effort: 'best', mean: 0.94, worst: undefined, peer: 'missforest', times: 5 },
] as const;
const DEFAULT = TARGETS.findIndex(({ effort }) => effort === 'normal');

const CONTESTS = TABLES.map((name) => {
  const task: Filling = {
    name,
    spec: { table: name },
    open: async (bench) => ({
      ...(await readTruth(bench, name)),
      holes: await readSheet(taskFile(bench, 'impute', `${name}.holes.csv`)),
    }),
  };
  const peers = peersTrial(task);
  return { name, peers, ours: TARGETS.map(({ effort }, k) => effortTrial(task, effort, peers, k === DEFAULT)) };
});

const coverageVerdict = (share: number): string => met('87 to 93%', share >= 0.87 && share <= 0.93);

function coverageColumn(cell?: TrialCell): string {
  if (!cell) return NOT_RUN;
  const { coverage, covered } = cell.figures;
  return covered ? `${percent(coverage)} of ${counted(covered)}, ${coverageVerdict(coverage)}` : 'no such column';
}

const totalOf = (cells: readonly TrialCell[], figure: string): number =>
  cells.reduce((total, { figures }) => total + figures[figure], 0);
const anyShared = (cells: readonly TrialCell[]): boolean => cells.some(({ cost }) => cost.shared);
const totalTime = (cells: readonly TrialCell[], figure: string): string =>
  duration(totalOf(cells, figure), anyShared(cells));

const ratiosOf = (cells: readonly TrialCell[], figure: string, peers: readonly TrialCell[]): number[] =>
  cells.map(({ figures }, table) => figures[figure] / bestPeerLoss(peers[table]));

const SUMMARIES = ['Geometric mean of the ratios', 'Highest ratio', 'Total time', 'Of which filling'];

function peerSummary(method: string, peers: readonly TrialCell[]): string[] {
  const ratios = ratiosOf(peers, method, peers);
  const times = ['seconds', 'filling'].map((part) => totalTime(peers, `${method} ${part}`));
  return [threePlaces(geometricMean(ratios)), threePlaces(Math.max(...ratios)), ...times];
}

function effortSummary(target: (typeof TARGETS)[number], ours: TrialCell[], peers: readonly TrialCell[]): string[] {
  const ratios = ratiosOf(ours, 'oade', peers);
  const judged = (ratio: number, limit?: number): string =>
    threePlaces(ratio) + (limit ? `, ${verdict(ratio, limit)}` : '');
  const both = [...ours, ...peers];
  const times = totalOf(ours, 'oade seconds') / totalOf(peers, `${target.peer} seconds`);
  const isFair = both.every(({ threads, hardware }) => threads === both[0].threads && hardware === both[0].hardware);
  const against = isFair
    ? `${times.toFixed(2)} × ${IMPUTERS[target.peer]}'s, ${verdict(times, target.times)}${anyShared(both) ? ' (shared)' : ''}`
    : 'on other threads or hardware than the peers';
  return [
    judged(geometricMean(ratios), target.mean),
    judged(Math.max(...ratios), target.worst),
    `${totalTime(ours, 'oade seconds')}, ${against}`,
  ];
}

function summary(cellOf: CellOf): string[][] {
  const all = (pick: (contest: (typeof CONTESTS)[number]) => Trial) => everyCell(CONTESTS.map(pick), cellOf);
  const peers = all((contest) => contest.peers);
  const efforts = TARGETS.map((_, k) => all(({ ours }) => ours[k]));
  const columns = [
    ...METHODS.map((method) => (peers ? peerSummary(method, peers) : [NOT_RUN])),
    ...efforts.map((ours, k) => (ours && peers ? effortSummary(TARGETS[k], ours, peers) : [NOT_RUN])),
  ];
  const shares = efforts[DEFAULT]?.flatMap(({ figures }) => figures.coverage ?? []);
  const coverage = shares ? `${percent(mean(shares))}, ${coverageVerdict(mean(shares))}` : NOT_RUN;
  return [
    ...SUMMARIES.map((name, row) => [name, ...columns.map((column) => column[row] ?? ''), '']),
    ['Mean coverage', ...columns.map(() => ''), coverage],
  ];
}

export const IMPUTE: PeerSuite = {
  name: 'impute',
  head: ['Table', ...Object.values(IMPUTERS), ...TARGETS.map(({ effort }) => `oade, ${effort}`), '90% intervals cover'],
  trials: CONTESTS.flatMap(({ peers, ours }) => [peers, ...ours]),
  rows: (cellOf) =>
    CONTESTS.map(({ name, peers, ours }) => [
      name,
      ...peersColumns(peers, cellOf),
      ...ours.map((trial) => effortColumn(trial, cellOf)),
      coverageColumn(cellOf(ours[DEFAULT])),
    ]),
  summary,
};
