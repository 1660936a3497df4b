import { readTable, type Table } from '@oade/auto';
import { compare } from '@oade/auto/compare';
import { Random } from '@oade/core';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { notRun } from '../../table.js';
import { everyCell, totalsOf } from './figures.js';
import { csvOf, type Kinds, MORE_TABLES, numbersOf, readTruth, type Sheet, TABLES } from './sheets.js';

const HALVES = 20;
const FAULTY_HALVES = 5;
/** A column is linked if it correlates so well with another. */
const LINKED = 0.5;

function correlation(xs: readonly number[], ys: readonly number[]): number {
  const rows = [...xs.keys()].filter((row) => !Number.isNaN(xs[row] + ys[row]));
  const mean = (of: (row: number) => number): number => rows.reduce((total, row) => total + of(row), 0) / rows.length;
  const [x, y] = [mean((row) => xs[row]), mean((row) => ys[row])];
  const [xx, yy] = [mean((row) => (xs[row] - x) ** 2), mean((row) => (ys[row] - y) ** 2)];
  return mean((row) => (xs[row] - x) * (ys[row] - y)) / Math.sqrt(xx * yy);
}

type Columns = Readonly<Record<'all' | 'numbers' | 'linked', readonly string[]>>;

function columnsOf(truth: Sheet, kinds: Kinds): Columns {
  const numbers = Object.keys(kinds).filter((name) => kinds[name] === 'number');
  const values = numbers.map((name) => numbersOf(truth.slice(0, 5000), name));
  const linked = numbers.filter((_, j) =>
    values.some((other, k) => k !== j && Math.abs(correlation(values[j], other)) >= LINKED),
  );
  return { all: Object.keys(kinds), numbers, linked };
}

/** Each takes one of these columns at random, and spoils a half with it. */
interface Fault {
  readonly among: keyof Columns;
  spoil(half: Sheet, column: string, random: Random): Sheet;
}

const scaling = (factor: number): Fault => ({
  among: 'numbers',
  spoil(half, column) {
    // A column that is scaled up keeps its decimals, so the grid does not give it away.
    const decimals = Math.max(...half.map((row) => String(Number(row[column])).split('.')[1]?.length ?? 0));
    const scaled = (text: string): string => (Number(text) * factor).toFixed(factor > 1 ? decimals : decimals + 3);
    return half.map((row) => ({ ...row, [column]: row[column] && scaled(row[column]) }));
  },
});

const FAULTS: Readonly<Record<string, Fault>> = {
  'Up by 20%': scaling(1.2),
  '÷ 1,000': scaling(0.001),
  '90% blank': {
    among: 'all',
    spoil: (half, column, random) => half.map((row) => (random.uniform() < 0.9 ? { ...row, [column]: '' } : row)),
  },
  Missing: { among: 'all', spoil: (half, column) => half.map(({ [column]: _, ...rest }) => rest) },
  'Ten rows repeated': { among: 'all', spoil: (half) => half.map((_, row) => half[row % 10]) },
  Shuffled: {
    among: 'linked',
    spoil: (half, column, random) =>
      [...random.permutation(half.length)].map((from, row) => ({ ...half[row], [column]: half[from][column] })),
  },
};
const NAMES = Object.keys(FAULTS);

const tableOf = (sheet: Sheet): Promise<Table> => readTable(Buffer.from(csvOf(sheet)));

const columnsFor = (figures: Readonly<Record<string, number>>): string[] =>
  ['passed', ...NAMES].map((name) => (figures[`${name} of`] > 0 ? `${figures[name]} of ${figures[`${name} of`]}` : ''));

const TRIALS = [...TABLES, ...MORE_TABLES].map(
  (table): Trial => ({
    name: table,
    spec: { table, halves: HALVES, faulty: FAULTY_HALVES, faults: NAMES },
    async run(bench) {
      const { truth, kinds } = await readTruth(bench, table);
      const columns = columnsOf(truth, kinds);
      const figures = Object.fromEntries(
        ['passed', ...NAMES].flatMap((name) => [
          [name, 0],
          [`${name} of`, 0],
        ]),
      );
      function count(name: string, isRight: boolean): void {
        figures[name] += Number(isRight);
        figures[`${name} of`]++;
      }
      for (let split = 0; split < HALVES; split++) {
        const random = new Random(1, split);
        const shuffled = [...random.permutation(truth.length)].map((row) => truth[row]);
        const [old, half] = [await tableOf(shuffled.slice(0, truth.length >> 1)), shuffled.slice(truth.length >> 1)];
        count('passed', (await compare(await tableOf(half), old)).ok);
        for (const [name, { among, spoil }] of split < FAULTY_HALVES ? Object.entries(FAULTS) : []) {
          const column = columns[among][random.integer(columns[among].length)];
          if (column === undefined) continue;
          const { ok } = await compare(await tableOf(spoil(half, column, random)), old);
          count(name, !ok);
        }
      }
      return { figures };
    },
    columns: ({ figures }) => columnsFor(figures),
  }),
);

const HEAD = ['Table', 'Sound halves that pass', ...NAMES];

export const COMPARE: PeerSuite = {
  name: 'compare',
  head: HEAD,
  trials: TRIALS,
  summary(cellOf) {
    const cells = everyCell(TRIALS, cellOf);
    return [cells ? ['All', ...columnsFor(totalsOf(cells))] : notRun(HEAD, ['All'])];
  },
};
