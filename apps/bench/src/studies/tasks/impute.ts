import type { CellOf, PeerSuite, TradeOff, Trial, TrialCell } from '../../peers/trial.js';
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

/** On each table, a contestant's loss ÷ that of the best peer. */
function lossRatios({ cells, figure }: Results, cellOf: CellOf): number[] | undefined {
  const peers = CONTESTS.map((contest) => everyCell(contest.peers, cellOf));
  if (!peers.every((ofTable) => ofTable !== undefined)) return undefined;
  return cells.map(({ figures }, table) => figures[figure] / bestLoss(peers[table]));
}

function summaryOf(contestant: string, cellOf: CellOf): string[] {
  const results = resultsOf(contestant, cellOf);
  const ratios = results && lossRatios(results, cellOf);
  if (!results || !ratios) return [NOT_RUN];
  const against = EFFORTS.find(({ effort }) => effort === contestant)?.against;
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

function tradeOff(cellOf: CellOf): TradeOff | undefined {
  const points = [];
  for (const contestant of [...Object.keys(SPECIALISTS.labels), ...EFFORTS.map(({ effort }) => effort)]) {
    const results = resultsOf(contestant, cellOf);
    const ratios = results && lossRatios(results, cellOf);
    if (!results || !ratios) return undefined;
    points.push({
      label: LABELS[contestant] ?? `oade, ${contestant}`,
      seconds: geometricMean(secondsOf(results)),
      error: geometricMean(ratios),
      isOurs: !(contestant in LABELS),
    });
  }
  return { x: 'Seconds to fill a table', y: "Error, where 1 is the best other tool's on each table", points };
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
  tradeOff,
};
