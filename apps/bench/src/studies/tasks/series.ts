import { openPeer, runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial, TrialCell, Workbench } from '../../peers/trial.js';
import { NOT_RUN } from '../../table.js';
import { everyCell, geometricMean, percent, scoreAndTime, threePlaces } from './figures.js';
import { coverageOf, type Holes, prepare } from './filling.js';
import { readEntry, readHoles, readSheet, readTruth, SERIES_TABLES, type Sheet, taskFile } from './sheets.js';

const PEERS = ['interpolation', 'lightgbm'];
/** A blank is in a run if so many rows in a row lack its column. */
const SHORTEST_RUN = 3;

export interface SeriesKeys {
  readonly time: string;
  readonly group?: string;
}

export const readKeys = (bench: Workbench, name: string): Promise<SeriesKeys> =>
  readEntry(taskFile(bench, 'series', 'keys.json'), name);

/** The table with its blanks left only in runs, or only outside them. */
function onlyBlanks({ truth, holes, kinds }: Holes, inRuns: boolean): Holes {
  const isInRun = (row: number, name: string): boolean =>
    [...Array(SHORTEST_RUN).keys()].some(
      (back) =>
        row - back >= 0 &&
        holes.slice(row - back, row - back + SHORTEST_RUN).filter((cells) => !cells[name]).length === SHORTEST_RUN,
    );
  const kept: Sheet = holes.map((cells, row) =>
    Object.fromEntries(
      Object.keys(cells).map((name) => [name, !cells[name] && isInRun(row, name) === inRuns ? '' : truth[row][name]]),
    ),
  );
  return { truth, holes: kept, kinds };
}

const ratioOf = ({ figures }: TrialCell): number => figures.oade / Math.min(...PEERS.map((peer) => figures[peer]));
const slowing = ({ figures }: TrialCell): number => figures['oade seconds'] / figures['alone seconds'];

const trialOf = (name: string): Trial => ({
  name,
  spec: { table: name },
  async run(bench) {
    const fill = openPeer('neighbours.py', ['lightgbm', 'pandas'], bench.threads);
    const open = async (): Promise<Holes> => ({
      ...(await readTruth(bench, name)),
      holes: await readHoles(bench, name),
    });
    const { files, loss, ...sheets } = await prepare({ open }, bench);
    const keys = await readKeys(bench, name);
    const figures: Record<string, number> = {};
    async function record(contestant: string, job: Promise<{ wallSeconds: number }>): Promise<void> {
      figures[`${contestant} seconds`] = (await job).wallSeconds;
      figures[contestant] = await loss();
    }
    let peer: string | undefined;
    for (const method of PEERS) {
      const job = fill({ method, kinds: sheets.kinds, ...keys, ...files });
      await record(method, job);
      peer = (await job).version;
    }
    const command = ['impute', files.input, '-o', files.output, '--no-round', '--intervals'];
    await record('alone', runOade([...command, '--no-context'], bench.threads));
    await record('oade', runOade(command, bench.threads));
    const answer = await readSheet(files.output);
    const [single, runs] = [false, true].map(
      (inRuns) => coverageOf(onlyBlanks(sheets, inRuns), answer).coverage ?? Number.NaN,
    );
    return { figures: { ...figures, single, runs }, peer };
  },
  columns: (cell) => [
    threePlaces(cell.figures.interpolation),
    ...['lightgbm', 'alone', 'oade'].map((contestant) => scoreAndTime(cell, contestant)),
    threePlaces(ratioOf(cell)),
    slowing(cell).toFixed(2),
    percent(cell.figures.single),
    percent(cell.figures.runs),
  ],
});

const TRIALS = SERIES_TABLES.map(trialOf);

export const SERIES: PeerSuite = {
  name: 'series',
  head: [
    'Table',
    'Interpolation',
    'LightGBM with neighbours',
    'oade, `--no-context`',
    'oade',
    '÷ best peer',
    'Time ÷ that of `--no-context`',
    'Cover, single cells',
    'Cover, runs',
  ],
  trials: TRIALS,
  summary(cellOf) {
    const cells = everyCell(TRIALS, cellOf);
    if (!cells) return [['Mean', NOT_RUN, ...Array(7).fill('')]];
    const [mean, worst, time] = [
      geometricMean(cells.map(ratioOf)),
      Math.max(...cells.map(ratioOf)),
      geometricMean(cells.map(slowing)),
    ];
    const covers = ['single', 'runs'].map((figure) =>
      percent(cells.reduce((total, { figures }) => total + figures[figure], 0) / cells.length),
    );
    return [
      ['Mean', '', '', '', '', threePlaces(mean), time.toFixed(2), ...covers],
      ['Highest', '', '', '', '', threePlaces(worst), '', '', ''],
    ];
  },
};
