import { join } from 'node:path';
import { runOade } from '../../peers/processes.js';
import { type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { aurocOfFile, isOutlier, runDetectors, writeUnlabelled } from './detectors.js';
import { everyCell, meansRow, scoreAndTime, threePlaces } from './figures.js';
import { readSheet, type Sheet } from './sheets.js';

const PEER = 'isolation-forest';
const HEAD = ['Table', 'Isolation forest', 'oade', 'Difference'];

const isClean = (cells: Sheet[number], row: number): boolean => row % 2 === 0 && !isOutlier(cells);
const difference = (gap: number): string => `${gap < 0 ? '' : '+'}${threePlaces(gap)}`;

const trialOf = (table: string, setting: string): Trial => ({
  name: `${table}, ${setting}`,
  spec: { table, setting },
  async run(bench) {
    const { dataDir, scratch, threads } = bench;
    if (!dataDir) throw new Unavailable('it needs the folder of data sets, given by --data-dir.');
    const all = await readSheet(join(dataDir, 'outlier', `${table}.csv.gz`));
    const isNovelty = setting === 'novelty';
    const labelled = isNovelty ? all.filter((cells, row) => !isClean(cells, row)) : all;
    const scored = await writeUnlabelled(bench, 'scored.csv', labelled);
    const fitted = isNovelty ? await writeUnlabelled(bench, 'clean.csv', all.filter(isClean)) : scored;
    const { figures, peer } = await runDetectors(bench, [PEER], { fitted, scored }, labelled);

    const [model, output] = [join(scratch(), 'clean.oade'), join(scratch(), 'scores.csv')];
    const score = ['score', scored, '-o', output];
    let seconds = 0;
    for (const command of isNovelty
      ? [
          ['fit', fitted, '-o', model],
          [...score, '--model', model],
        ]
      : [score]) {
      seconds += (await runOade(command, threads)).wallSeconds;
    }
    const oade = await aurocOfFile(output, 'outlier_score', labelled);
    return { figures: { ...figures, oade, 'oade seconds': seconds }, peer };
  },
  columns: (cell) => [
    scoreAndTime(cell, PEER),
    scoreAndTime(cell, 'oade'),
    difference(cell.figures.oade - cell.figures[PEER]),
  ],
});

const GROUPS = ['novelty', 'contaminated'].map((setting) => ({
  setting,
  trials: ['cardio', 'mammography', 'thyroid'].map((table) => trialOf(table, setting)),
}));

export const ODD_ROWS: PeerSuite = {
  name: 'odd-rows',
  head: HEAD,
  trials: GROUPS.flatMap(({ trials }) => trials),
  summary: (cellOf) =>
    GROUPS.map(({ setting, trials }) =>
      meansRow(`Mean, ${setting}`, everyCell(trials, cellOf), HEAD.length, (meanOf) => {
        const gap = meanOf('oade') - meanOf(PEER);
        return [threePlaces(meanOf(PEER)), threePlaces(meanOf('oade')), difference(gap)];
      }),
    ),
};
