import type { CellOf, PeerSuite, Trial, TrialCell } from '../../peers/trial.js';
import { counted, duration, NOT_RUN, verdict } from '../../table.js';
import { mean } from '../queries/curves.js';
import { everyCell, geometricMean, met, percent, threePlaces } from './figures.js';
import {
  BASELINES,
  bestLoss,
  effortColumn,
  effortTrial,
  type Filling,
  peersColumns,
  peersTrial,
  SPECIALISTS,
} from './filling.js';
import { MORE_TABLES, readHoles, readTruth, TABLES } from './sheets.js';

/** The most for the geometric mean of the ratios, for any one ratio, and for the time as a multiple of another's. */
const TARGETS = [
  { effort: 'fast', mean: 0.97, worst: 1.15, against: 'lightgbm', times: 0.7 },
  { effort: 'normal', mean: 0.92, worst: 1.02, against: 'r-missforest', times: 1, timesIfLarge: 0.5 },
  { effort: 'best', mean: 0.9, worst: 1, against: 'normal', times: 5 },
] as const;
const DEFAULT = TARGETS.findIndex(({ effort }) => effort === 'normal');
const LARGE_ROWS = 4000;
const GROUPS = [BASELINES, SPECIALISTS];
const LABELS: Readonly<Record<string, string>> = { ...BASELINES.labels, ...SPECIALISTS.labels };

const CONTESTS = [...TABLES, ...MORE_TABLES].map((name) => {
  const task: Filling = {
    name,
    spec: { table: name },
    open: async (bench) => ({ ...(await readTruth(bench, name)), holes: await readHoles(bench, name) }),
  };
  const peers = GROUPS.map((group) => peersTrial(task, group));
  return { name, peers, ours: TARGETS.map(({ effort }, k) => effortTrial(task, effort, peers, k === DEFAULT)) };
});

function coverageColumn(cell?: TrialCell): string {
  if (!cell) return NOT_RUN;
  const { coverage, covered } = cell.figures;
  return covered ? `${percent(coverage)} of ${counted(covered)}` : 'no such column';
}

/** A contestant's cell for each table, and the name of its figures in them. */
interface Results {
  readonly cells: readonly TrialCell[];
  readonly figure: string;
}

function resultsOf(contestant: string, cellOf: CellOf): Results | undefined {
  const effort = TARGETS.findIndex((target) => target.effort === contestant);
  const group = GROUPS.findIndex(({ labels }) => contestant in labels);
  const trials = CONTESTS.map(({ peers, ours }): Trial => (effort < 0 ? peers[group] : ours[effort]));
  const cells = everyCell(trials, cellOf);
  return cells && { cells, figure: effort < 0 ? contestant : 'oade' };
}

const secondsOf = ({ cells, figure }: Results): number[] => cells.map(({ figures }) => figures[`${figure} seconds`]);
const anyShared = (cells: readonly TrialCell[]): boolean => cells.some(({ cost }) => cost.shared);
const judged = (value: number, limit?: number): string =>
  threePlaces(value) + (limit ? `, ${verdict(value, limit)}` : '');

function timesAgainst(target: (typeof TARGETS)[number], ours: Results, other?: Results): string[] {
  if (!other) return [NOT_RUN];
  const both = [...ours.cells, ...other.cells];
  if (both.some(({ threads, hardware }) => threads !== both[0].threads || hardware !== both[0].hardware)) {
    return ['on other threads or hardware'];
  }
  const ratios = secondsOf(ours).map((seconds, table) => seconds / secondsOf(other)[table]);
  const ofLarge = ratios.filter((_, table) => ours.cells[table].figures.rows >= LARGE_ROWS);
  const shown = (some: readonly number[], limit?: number): string =>
    `÷ ${LABELS[target.against] ?? target.against}: ${judged(geometricMean(some), limit)}${anyShared(both) ? ' (shared)' : ''}`;
  return [
    shown(ratios, target.times),
    ofLarge.length > 0 ? shown(ofLarge, 'timesIfLarge' in target ? target.timesIfLarge : undefined) : '',
  ];
}

const SUMMARIES = [
  'Ratio, geometric mean',
  'Highest ratio',
  'Time, geometric mean',
  'Time against another',
  `From ${counted(LARGE_ROWS)} rows`,
];

function summaryOf(contestant: string, cellOf: CellOf): string[] {
  const results = resultsOf(contestant, cellOf);
  const peers = CONTESTS.map((contest) => everyCell(contest.peers, cellOf));
  if (!results || !peers.every((cells) => cells !== undefined)) return [NOT_RUN];
  const target = TARGETS.find(({ effort }) => effort === contestant);
  const ratios = results.cells.map(({ figures }, table) => figures[results.figure] / bestLoss(peers[table]));
  return [
    judged(geometricMean(ratios), target?.mean),
    judged(Math.max(...ratios), target?.worst),
    contestant in BASELINES.labels ? '' : duration(geometricMean(secondsOf(results)), anyShared(results.cells)),
    ...(target ? timesAgainst(target, results, resultsOf(target.against, cellOf)) : []),
  ];
}

function summary(cellOf: CellOf): string[][] {
  const columns = [...Object.keys(LABELS), ...TARGETS.map(({ effort }) => effort)].map((contestant) =>
    summaryOf(contestant, cellOf),
  );
  const shares = resultsOf('normal', cellOf)?.cells.flatMap(({ figures }) => figures.coverage ?? []);
  const share = shares && mean(shares);
  const coverage = share ? `${percent(share)}, ${met('88 to 92%', share >= 0.88 && share <= 0.92)}` : NOT_RUN;
  return [
    ...SUMMARIES.map((name, row) => [name, ...columns.map((column) => column[row] ?? ''), '']),
    ['Mean coverage', ...columns.map(() => ''), coverage],
  ];
}

export const IMPUTE: PeerSuite = {
  name: 'impute',
  head: ['Table', ...Object.values(LABELS), ...TARGETS.map(({ effort }) => `oade, ${effort}`), '90% intervals cover'],
  trials: CONTESTS.flatMap(({ peers, ours }) => [...peers, ...ours]),
  rows: (cellOf) =>
    CONTESTS.map(({ name, peers, ours }) => [
      name,
      ...GROUPS.flatMap((group, k) => peersColumns(peers[k], group, cellOf)),
      ...ours.map((trial) => effortColumn(trial, cellOf)),
      coverageColumn(cellOf(ours[DEFAULT])),
    ]),
  summary,
};
