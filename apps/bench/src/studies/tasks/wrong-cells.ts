import { join } from 'node:path';
import { scoreSuspects } from '@oade/eval';
import { runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { isOutlier, runDetectors, writeUnlabelled } from './detectors.js';
import { everyCell, meansRow, percent, scoreAndTime, threePlaces } from './figures.js';
import { readSheet, taskFile } from './sheets.js';

const PEERS = {
  'isolation-forest': 'Isolation forest',
  knn: 'Fifth neighbour',
  'gaussian-mixture': 'Gaussian mixture',
};
const METHODS = Object.keys(PEERS);
const CONTESTANTS = [...METHODS, 'oade'];
const HEAD = ['Table', ...Object.values(PEERS), 'oade', 'oade names the cell'];

const TRIALS = ['auto-mpg', 'abalone', 'housing', 'adult'].map(
  (table): Trial => ({
    name: table,
    spec: { table, peers: METHODS },
    async run(bench) {
      const labelled = await readSheet(taskFile(bench, 'anomaly', `${table}.swapped.csv`));
      const [input, output] = [
        await writeUnlabelled(bench, 'swapped.csv', labelled),
        join(bench.scratch(), 'suspects.csv'),
      ];
      const { figures, peer } = await runDetectors(bench, METHODS, { fitted: input, scored: input }, labelled);
      const { wallSeconds } = await runOade(['check', input, '--all', '-o', output], bench.threads);
      const suspects = (await readSheet(output))
        .toSorted((a, b) => Number(a.row) - Number(b.row))
        .map(({ column, surprise }) => ({ column, surprise: Number(surprise) }));
      const { auroc, named } = scoreSuspects(
        suspects,
        labelled.map((row) => (isOutlier(row) ? row.cell : undefined)),
      );
      return { figures: { ...figures, oade: auroc, 'oade seconds': wallSeconds, named }, peer };
    },
    columns: (cell) => [...CONTESTANTS.map((name) => scoreAndTime(cell, name)), percent(cell.figures.named)],
  }),
);

export const WRONG_CELLS: PeerSuite = {
  name: 'wrong-cells',
  head: HEAD,
  trials: TRIALS,
  summary: (cellOf) => [
    meansRow('Mean', everyCell(TRIALS, cellOf), HEAD.length, (meanOf) => [
      ...CONTESTANTS.map((name) => threePlaces(meanOf(name))),
      percent(meanOf('named')),
    ]),
  ],
};
