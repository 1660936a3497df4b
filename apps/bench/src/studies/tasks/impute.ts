import type { CellOf, PeerSuite, Trial, TrialCell } from '../../peers/trial.js';
import { counted, duration, NOT_RUN } from '../../table.js';
import { mean } from '../queries/curves.js';
import { everyCell, geometricMean, percent, threePlaces } from './figures.js';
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

/** Each effort, with the contestant that its time is set against. */
const EFFORTS = [
  { effort: 'fast', against: 'lightgbm' },
  { effort: 'normal', against: 'r-missforest' },
  { effort: 'best', against: 'normal' },
] as const;
const DEFAULT = EFFORTS.findIndex(({ effort }) => effort === 'normal');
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
  return { name, peers, ours: EFFORTS.map(({ effort }, k) => effortTrial(task, effort, peers, k === DEFAULT)) };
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
  const effort = EFFORTS.findIndex((each) => each.effort === contestant);
  const group = GROUPS.findIndex(({ labels }) => contestant in labels);
  const trials = CONTESTS.map(({ peers, ours }): Trial => (effort < 0 ? peers[group] : ours[effort]));
  const cells = everyCell(trials, cellOf);
  return cells && { cells, figure: effort < 0 ? contestant : 'oade' };
}

const secondsOf = ({ cells, figure }: Results): number[] => cells.map(({ figures }) => figures[`${figure} seconds`]);
const anyShared = (cells: readonly TrialCell[]): boolean => cells.some(({ cost }) => cost.shared);

function timesAgainst(against: string, ours: Results, other?: Results): string[] {
  if (!other) return [NOT_RUN];
  const both = [...ours.cells, ...other.cells];
  if (both.some(({ threads, hardware }) => threads !== both[0].threads || hardware !== both[0].hardware)) {
    return ['on other threads or hardware'];
  }
  const ratios = secondsOf(ours).map((seconds, table) => seconds / secondsOf(other)[table]);
  const ofLarge = ratios.filter((_, table) => ours.cells[table].figures.rows >= LARGE_ROWS);
  const shown = (some: readonly number[]): string =>
    `÷ ${LABELS[against] ?? against}: ${threePlaces(geometricMean(some))}${anyShared(both) ? ' (shared)' : ''}`;
  return [shown(ratios), ofLarge.length > 0 ? shown(ofLarge) : ''];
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
  const against = EFFORTS.find(({ effort }) => effort === contestant)?.against;
  const ratios = results.cells.map(({ figures }, table) => figures[results.figure] / bestLoss(peers[table]));
  return [
    threePlaces(geometricMean(ratios)),
    threePlaces(Math.max(...ratios)),
    contestant in BASELINES.labels ? '' : duration(geometricMean(secondsOf(results)), anyShared(results.cells)),
    ...(against ? timesAgainst(against, results, resultsOf(against, cellOf)) : []),
  ];
}

function summary(cellOf: CellOf): string[][] {
  const columns = [...Object.keys(LABELS), ...EFFORTS.map(({ effort }) => effort)].map((contestant) =>
    summaryOf(contestant, cellOf),
  );
  const shares = resultsOf('normal', cellOf)?.cells.flatMap(({ figures }) => figures.coverage ?? []);
  const share = shares && mean(shares);
  const coverage = share ? percent(share) : NOT_RUN;
  return [
    ...SUMMARIES.map((name, row) => [name, ...columns.map((column) => column[row] ?? ''), '']),
    ['Mean coverage', ...columns.map(() => ''), coverage],
  ];
}

export const IMPUTE: PeerSuite = {
  name: 'impute',
  head: ['Table', ...Object.values(LABELS), ...EFFORTS.map(({ effort }) => `oade, ${effort}`), '90% intervals cover'],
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
