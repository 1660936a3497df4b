import { join } from 'node:path';
import { counted, megabytes } from '../../table.js';
import { type CsvShape, largeCsv } from '../large-csv.js';
import { openPeer, runJob, runOade, type Usage } from '../processes.js';
import { median, type PeerSuite, type Trial, timesCompared, type Workbench } from '../trial.js';

const LONG = { rows: 1_000_000, columns: 20 };
const READ_ROUNDS = 3;
const sizeOf = ({ rows, columns }: CsvShape): string => `${counted(rows)} × ${counted(columns)}`;

export const readTrial = (shape: CsvShape, encode: boolean): Trial => ({
  name: `Time to read ${sizeOf(shape)}${encode ? ', infer its kinds and encode it' : ''}, against pandas`,
  spec: { read: shape, encode, rounds: READ_ROUNDS },
  async run({ scratch, threads }) {
    const pandas = openPeer('read_csv.py', ['pandas'], threads);
    const file = await largeCsv(scratch(), shape);
    const rounds = [];
    for (let i = 0; i < READ_ROUNDS; i++)
      rounds.push([await runJob('read', { file, encode }), await pandas({ file })] as const);
    const figures = {
      ours: median(rounds.flatMap(([ours]) => ours.seconds)),
      peer: median(rounds.flatMap(([, peer]) => peer.seconds)),
    };
    return { peer: rounds[0][1].version, figures };
  },
  columns: ({ figures: { ours, peer }, cost }) => timesCompared(ours, peer, cost),
});

const START_ROUNDS = 9;

const START_UP: Trial = {
  name: 'Time of a whole command with nothing to learn, against a script that only reads the file with pandas',
  spec: { start: { rows: 20, columns: 5 }, rounds: START_ROUNDS },
  async run({ scratch, threads }) {
    const pandas = openPeer('read_csv.py', ['pandas'], threads);
    const file = await largeCsv(scratch(), { rows: 20, columns: 5 });
    const args = ['impute', file, '--family', 'independent', '-o', join(scratch(), 'filled.csv')];
    const rounds: (readonly [Usage, { wallSeconds: number; version: string }])[] = [];
    for (let i = 0; i < START_ROUNDS; i++) rounds.push([await runOade(args, threads), await pandas({ file })] as const);
    const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side].wallSeconds)));
    return { peer: rounds[0][1].version, figures: { ours, peer } };
  },
  columns: ({ figures: { ours, peer }, cost }) => timesCompared(ours, peer, cost),
};

async function fit(
  shape: CsvShape,
  seconds: number,
  { scratch, threads }: Workbench,
): Promise<Usage & { model: string }> {
  const model = join(scratch(), 'model.oade');
  const kinds = shape.categories ? ['--kind', 'code=category'] : [];
  const budget = seconds < Infinity ? ['--time', `${seconds}s`] : [];
  const args = ['fit', await largeCsv(scratch(), shape), '-o', model, ...budget, ...kinds];
  return { ...(await runOade(args, threads)), model };
}

export function fitTrial(shape: CsvShape, seconds = 20): Trial {
  const categories = shape.categories ? ` with a column of ${counted(shape.categories)} categories` : '';
  return {
    name: `Peak memory of fitting ${sizeOf(shape)}${categories}, with ${seconds} s of training`,
    spec: { fit: shape, seconds },
    async run(bench) {
      const { peakBytes, wallSeconds } = await fit(shape, seconds, bench);
      return { figures: { peakBytes, wallSeconds } };
    },
    columns: ({ figures: { peakBytes } }) => [megabytes(peakBytes), '', ''],
  };
}

function growthTrial(shape: CsvShape): Trial {
  const tenth = { ...shape, rows: shape.rows / 10 };
  return {
    name: `Time of a default fit of ${sizeOf(shape)}, against ${counted(tenth.rows)} rows; its peak memory`,
    spec: { growth: shape },
    async run(bench) {
      const [few, many] = [await fit(tenth, Infinity, bench), await fit(shape, Infinity, bench)];
      return { figures: { seconds: many.wallSeconds, bytes: many.peakBytes, fewSeconds: few.wallSeconds } };
    },
    columns({ figures: { seconds, bytes, fewSeconds }, cost }) {
      const [ours, ...others] = timesCompared(seconds, fewSeconds, cost);
      return [`${ours}; ${megabytes(bytes)}`, ...others];
    },
  };
}

export function imputeTrial(shape: CsvShape): Trial {
  const tenth = { ...shape, rows: shape.rows / 10 };
  return {
    name: `Time and peak memory of imputing ${sizeOf(shape)}, against ${counted(tenth.rows)} rows`,
    spec: { impute: shape },
    async run(bench) {
      const { model } = await fit(tenth, 3, bench);
      const output = join(bench.scratch(), 'filled.csv');
      const impute = async (size: CsvShape): Promise<Usage> =>
        runOade(['impute', await largeCsv(bench.scratch(), size), '--model', model, '-o', output], bench.threads);
      const [few, many] = [await impute(tenth), await impute(shape)];
      return {
        figures: {
          seconds: many.wallSeconds,
          bytes: many.peakBytes,
          fewSeconds: few.wallSeconds,
          fewBytes: few.peakBytes,
        },
      };
    },
    columns({ figures: { seconds, bytes, fewSeconds, fewBytes }, cost }) {
      const ratio = bytes / fewBytes;
      const memory = [megabytes(bytes), megabytes(fewBytes), ratio.toFixed(2)];
      return timesCompared(seconds, fewSeconds, cost).map((time, j) => `${time}; ${memory[j]}`);
    },
  };
}

export const SCALE: PeerSuite = {
  name: 'scale',
  head: ['Measure', 'oade', 'Against', 'Ratio'],
  trials: [
    START_UP,
    readTrial(LONG, false),
    readTrial(LONG, true),
    growthTrial({ ...LONG, rows: 10_000 }),
    growthTrial(LONG),
    imputeTrial(LONG),
    fitTrial({ rows: 5000, columns: 1000 }),
    fitTrial({ rows: 200_000, columns: 10, categories: 50_000 }),
  ],
};
