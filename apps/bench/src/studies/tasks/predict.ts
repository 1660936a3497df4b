import { join } from 'node:path';
import { auroc } from '@oade/eval';
import { openPeer, runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { counted } from '../../table.js';
import { scoreAndTime, threePlaces } from './figures.js';
import { numbersOf, readSheet, readTruth, writeSheet } from './sheets.js';

const DESIGN = { table: 'adult', target: 'income', label: '>50K', rows: 3000 };

const TRIAL: Trial = {
  name: `${DESIGN.target} from ${counted(DESIGN.rows)} rows of ${DESIGN.table}`,
  spec: DESIGN,
  async run(bench) {
    const { table, target, label, rows } = DESIGN;
    const classify = openPeer('classifier.py', ['lightgbm', 'pandas'], bench.threads);
    const { truth, kinds } = await readTruth(bench, table);
    const asked = truth.slice(rows);
    const aurocOf = (scores: readonly number[]): number => {
      const [holding, lacking] = [true, false].map((has) =>
        scores.filter((_, row) => (asked[row][target] === label) === has),
      );
      return auroc(holding, lacking);
    };
    const [model, output] = ['known.oade', 'scores.csv'].map((name) => join(bench.scratch(), name));
    const peer = await classify({ input: await writeSheet(bench, 'all.csv', truth), output, rows, kinds });
    const lightgbm = aurocOf(numbersOf(await readSheet(output), 'score'));

    const known = await writeSheet(bench, 'known.csv', truth.slice(0, rows));
    const questions = await writeSheet(
      bench,
      'asked.csv',
      asked.map((cells) => ({ ...cells, [target]: '' })),
    );
    const fitting = await runOade(['fit', known, '-o', model], bench.threads);
    const asking = await runOade(
      ['predict', questions, '--target', target, '--model', model, '-o', output],
      bench.threads,
    );
    const chances = (await readSheet(output)).map((cells) => {
      const chance = Number(cells[`${target}_prob`]);
      return cells[`${target}_predicted`] === label ? chance : 1 - chance;
    });
    const seconds = { 'lightgbm seconds': peer.wallSeconds, 'oade seconds': fitting.wallSeconds + asking.wallSeconds };
    return { figures: { lightgbm, oade: aurocOf(chances), ...seconds }, peer: peer.version };
  },
  columns(cell) {
    const gap = cell.figures.oade - cell.figures.lightgbm;
    return [scoreAndTime(cell, 'lightgbm'), scoreAndTime(cell, 'oade'), threePlaces(gap)];
  },
};

export const PREDICT: PeerSuite = {
  name: 'predict',
  head: ['AUROC', 'LightGBM', 'oade', 'Difference'],
  trials: [TRIAL],
};
