import { join } from 'node:path';
import { runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial, Workbench } from '../../peers/trial.js';
import { duration, notRun } from '../../table.js';
import { everyCell, percent, totalsOf } from './figures.js';
import { readSheet, readTruth, type Sheet, writeSheet } from './sheets.js';
import { isSame, plantSlips, SLIPS } from './slips.js';

const EACH = 25;
const KINDS = Object.keys(SLIPS);
const HEAD = [
  'Table',
  ...KINDS,
  'Restored',
  'Restored or listed',
  'Changes that are right',
  'Changes when untouched',
  'Time',
];

async function clean(bench: Workbench, sheet: Sheet) {
  const [mended, log] = ['mended.csv', 'changes.csv'].map((name) => join(bench.scratch(), name));
  const input = await writeSheet(bench, 'slips.csv', sheet);
  const { wallSeconds, stdout } = await runOade(['clean', input, '-o', mended, '--changes', log], bench.threads);
  const listed = new Set(stdout.split('\n').map((line) => Number.parseInt(line, 10) - 1));
  return { mended: await readSheet(mended), changes: await readSheet(log), listed, wallSeconds };
}

function columnsOf(figures: Readonly<Record<string, number>>, seconds: string): string[] {
  const restored = KINDS.reduce((total, kind) => total + figures[kind], 0);
  return [
    ...KINDS.map((kind) => String(figures[kind])),
    percent(restored / figures.slips),
    percent((restored + figures.listed) / figures.slips),
    `${figures.right} of ${figures.changes}`,
    `${figures.untouched} of ${figures.cells.toLocaleString('en')}`,
    seconds,
  ];
}

const COUNTS = [...KINDS, 'slips', 'listed', 'changes', 'right', 'untouched', 'cells'];

const TRIALS = ['housing', 'adult', 'diamonds'].map(
  (table): Trial => ({
    name: table,
    spec: { table, each: EACH, kinds: KINDS },
    async run(bench) {
      const { truth, kinds } = await readTruth(bench, table);
      const { sheet, slips } = plantSlips(truth, kinds, EACH, 1);
      const { mended, changes, listed, wallSeconds } = await clean(bench, sheet);
      const names = Object.keys(truth[0]);
      const figures: Record<string, number> = { listed: 0, ...Object.fromEntries(KINDS.map((kind) => [kind, 0])) };
      for (const [row, kind] of slips) {
        if (names.every((name) => isSame(mended[row][name], truth[row][name]))) figures[kind]++;
        else if (listed.has(row)) figures.listed++;
      }
      const right = changes.filter((change) => isSame(change.new, truth[Number(change.row) - 1][change.column]));
      return {
        figures: {
          ...{ ...figures, slips: slips.size, changes: changes.length, right: right.length, seconds: wallSeconds },
          untouched: (await clean(bench, truth)).changes.length,
          cells: truth.length * names.length,
        },
      };
    },
    columns: ({ figures, cost }) => columnsOf(figures, duration(figures.seconds, cost.shared)),
  }),
);

export const CLEAN: PeerSuite = {
  name: 'clean',
  head: HEAD,
  trials: TRIALS,
  summary(cellOf) {
    const cells = everyCell(TRIALS, cellOf);
    return [cells ? ['All', ...columnsOf(totalsOf(cells, COUNTS), '')] : notRun(HEAD, ['All'])];
  },
};
