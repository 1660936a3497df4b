import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import type { PeerSuite, Workbench } from '../../peers/trial.js';
import { NOT_RUN } from '../../table.js';
import { emptyAtRandom, emptyByOtherColumns } from './blanks.js';
import { geometricMean, threePlaces } from './figures.js';
import { BASELINES, effortColumn, effortTrial, type Holes, peersColumns, peersTrial, ratioOf } from './filling.js';
import { readTruth, type Sheet, TABLES } from './sheets.js';

const SEED = 0;
const SMALL_TABLES = TABLES.slice(0, 4);
const COLLINEAR_ROWS = 200;

/** Measurements of one thing, taken in several ways. */
const COLLINEAR: Readonly<Record<string, (bench: Workbench) => Promise<Sheet>>> = {
  async abalone(bench) {
    const { truth } = await readTruth(bench, 'abalone');
    return truth.map(({ sex: _sex, rings: _rings, ...sizes }) => sizes);
  },
  async parkinsons({ load }) {
    const { schema, train } = await load('parkinsons', 0);
    const wavering = [...schema.variables.entries()].filter(([, { name }]) => /^(jitter|shimmer)/.test(name));
    return range(train.count).map((row) =>
      Object.fromEntries(wavering.map(([j, { name }]) => [name, train.values[row * train.width + j].toFixed(4)])),
    );
  },
};

interface Group {
  readonly label: string;
  readonly tables: readonly string[];
  open(bench: Workbench, table: string): Promise<Holes>;
}

const GROUPS: readonly Group[] = [
  {
    label: 'dependent blanks',
    tables: SMALL_TABLES,
    async open(bench, table) {
      const { truth, kinds } = await readTruth(bench, table);
      return { truth, kinds, holes: emptyByOtherColumns(truth, kinds, SEED) };
    },
  },
  {
    label: 'half blank',
    tables: SMALL_TABLES,
    async open(bench, table) {
      const { truth, kinds } = await readTruth(bench, table);
      return { truth, kinds, holes: emptyAtRandom(truth, 0.5, SEED) };
    },
  },
  {
    label: 'collinear',
    tables: Object.keys(COLLINEAR),
    async open(bench, table) {
      const all = await COLLINEAR[table](bench);
      const truth = Array.from(new Random(SEED).permutation(all.length).slice(0, COLLINEAR_ROWS), (row) => all[row]);
      const kinds = Object.fromEntries(Object.keys(truth[0]).map((name) => [name, 'number' as const]));
      return { truth, kinds, holes: emptyAtRandom(truth, 0.2, SEED) };
    },
  },
];

const CONTESTS = GROUPS.map(({ label, tables, open }) => ({
  label,
  contests: tables.map((table) => {
    const name = `${table}, ${label}`;
    const task = { name, spec: { table, blanks: label, seed: SEED }, open: (bench: Workbench) => open(bench, table) };
    const peers = peersTrial(task, BASELINES);
    return { name, peers, ours: effortTrial(task, 'normal', [peers]) };
  }),
}));

export const IMPUTE_HARD: PeerSuite = {
  name: 'impute-hard',
  head: ['Task', ...Object.values(BASELINES.labels), 'oade'],
  trials: CONTESTS.flatMap(({ contests }) => contests.flatMap(({ peers, ours }) => [peers, ours])),
  rows: (cellOf) =>
    CONTESTS.flatMap(({ label, contests }) => {
      const ratios = contests.map(({ ours }) => ratioOf(ours, cellOf));
      const all = ratios.every((ratio) => ratio !== undefined) ? geometricMean(ratios) : undefined;
      return [
        ...contests.map(({ name, peers, ours }) => [
          name,
          ...peersColumns(peers, BASELINES, cellOf),
          effortColumn(ours, cellOf),
        ]),
        [
          `Geometric mean, ${label}`,
          ...Object.keys(BASELINES.labels).map(() => ''),
          all === undefined ? NOT_RUN : `×${threePlaces(all)}`,
        ],
      ];
    }),
};
