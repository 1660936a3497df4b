import { join } from 'node:path';
import { fit, readTable, writeTable } from '@oade/auto';
import { range } from '@oade/core/internal';
import type { Pooled } from '@oade/eval';
import { openPeer } from '../../peers/processes.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { duration, notRun } from '../../table.js';
import { mean } from '../queries/curves.js';
import { percent, threePlaces } from './figures.js';
import { pooledSlope, simulate, TRUE_SLOPE } from './regression.js';
import { readSheet, type Sheet, writeSheet } from './sheets.js';

const DESIGN = { rows: 300, draws: 20, tables: 10 };
const BATCHES = 10;
const METHODS = { oade: 'oade', chained: 'Chained Bayesian regression', dropped: 'Leaving out rows with a blank' };
const HEAD = ['Method', 'Tables', '95% intervals cover', 'Bias of the slope', 'Mean width', 'Time'];

async function poolFile(path: string): Promise<Pooled> {
  const long = await readSheet(path);
  return pooledSlope(range(DESIGN.draws).map((draw) => long.filter((row) => Number(row['.imp']) === draw + 1)));
}

function poolCompleteRows(sheet: Sheet): Pooled {
  const complete = sheet.filter(({ x }) => x);
  return pooledSlope([complete, complete]);
}

const figuresOf = (method: keyof typeof METHODS, results: readonly Pooled[]): Record<string, number> => ({
  [`${method} coverage`]: mean(
    results.map(({ interval: [low, high] }) => Number(low <= TRUE_SLOPE && TRUE_SLOPE <= high)),
  ),
  [`${method} bias`]: mean(results.map(({ estimate }) => estimate - TRUE_SLOPE)),
  [`${method} width`]: mean(results.map(({ interval: [low, high] }) => high - low)),
});

/** Every table has a default fit of its own: the error of that fit is what the simulation is about. */
const batchTrial = (batch: number): Trial => ({
  name: `Tables ${batch * DESIGN.tables + 1} to ${(batch + 1) * DESIGN.tables}`,
  spec: { ...DESIGN, batch },
  async run(bench) {
    const chain = openPeer('chained_draws.py', ['sklearn', 'pandas'], bench.threads);
    const seeds = range(DESIGN.tables).map((k) => batch * DESIGN.tables + k);
    const sheets = seeds.map((seed) => simulate(DESIGN.rows, seed));
    const inputs = await Promise.all(sheets.map((sheet, k) => writeSheet(bench, `simulated-${k}.csv`, sheet)));
    const outputs = seeds.map((_, k) => join(bench.scratch(), `long-${k}.csv`));

    const started = performance.now();
    for (const [k, seed] of seeds.entries()) {
      const table = await readTable(inputs[k]);
      const model = await fit(table, { seed, threads: bench.threads, evaluate: false });
      await writeTable((await model.impute(table, { draws: DESIGN.draws, seed })).table, outputs[k]);
    }
    const seconds = (performance.now() - started) / 1000;
    const ours = await Promise.all(outputs.map(poolFile));
    const peer = await chain({ files: inputs.map((input, k) => [input, outputs[k]]), draws: DESIGN.draws });
    const figures = {
      ...figuresOf('oade', ours),
      ...figuresOf('chained', await Promise.all(outputs.map(poolFile))),
      ...figuresOf('dropped', sheets.map(poolCompleteRows)),
      'oade seconds': seconds,
      'chained seconds': peer.wallSeconds,
    };
    return { figures, peer: peer.version };
  },
  columns: ({ figures }) => [
    `covers ${percent(figures['oade coverage'])}`,
    `bias ${threePlaces(figures['oade bias'])}`,
  ],
});

const TRIALS = range(BATCHES).map(batchTrial);

export const POOLING: PeerSuite = {
  name: 'pooling',
  head: HEAD,
  trials: TRIALS,
  rows(cellOf) {
    const cells = TRIALS.flatMap((trial) => cellOf(trial) ?? []);
    const tables = cells.length * DESIGN.tables;
    return Object.entries(METHODS).map(([method, label]) => {
      if (tables === 0) return notRun(HEAD, [label]);
      const [coverage, bias, width, seconds] = ['coverage', 'bias', 'width', 'seconds'].map((figure) =>
        mean(cells.map(({ figures }) => figures[`${method} ${figure}`])),
      );
      return [
        label,
        String(tables),
        `${percent(coverage)} ± ${percent(Math.sqrt((coverage * (1 - coverage)) / tables))}`,
        threePlaces(bias),
        threePlaces(width),
        seconds
          ? duration(
              seconds * cells.length,
              cells.some(({ cost }) => cost.shared),
            )
          : '',
      ];
    });
  },
};
