import { Random, type Rows, type Schema } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Calendar } from '../calendar/calendar.js';
import { DAY, WEEK, YEAR } from '../calendar/calendar.js';
import { aroundIn, isEmpty } from './around.js';
import { isConstant } from './constants.js';
import { cyclesAt, fitCycles } from './cycles.js';
import { fitKernel } from './fit-kernel.js';
import { gapDrawer } from './gaps.js';
import { krige } from './kriging.js';
import type { Lineup } from './lineup.js';
import { type Keys, type Neighbours, signsOf } from './neighbours.js';
import { rhythmOf } from './rhythm.js';
import { errorLeft, rowGuesser } from './row-alone.js';
import { seriesOf, termsOf } from './terms.js';

const TRIALS = { most: 600, fewest: 20 };
/** The share of a term's variance that its neighbours must explain, and that times the number of trials. */
const LEAST_GAIN = { share: 0.03, trials: 12 };

export interface Setting {
  readonly schema: Schema;
  /** Each value of a category has its own code, even one that the model pools. */
  readonly rows: Rows;
  readonly lineup: Lineup;
  readonly keys: Keys;
  /** Set if the order is a date. */
  readonly calendar?: Calendar;
  /** The most columns of context. */
  readonly room: number;
}

/**
 * What other rows tell about each column. `gain` is the share of a linear model's error that they take off, on average
 * over the columns, for known cells in gaps like the real ones.
 */
export function fitNeighbours({ schema, rows, lineup, keys, calendar, room }: Setting): {
  neighbours: Neighbours;
  gain: number;
} {
  const { variables } = schema;
  const order = variables.findIndex(({ name }) => name === keys.orderBy);
  const measured = range(variables.length).filter((column) => column !== order);
  const constants =
    keys.groupBy === undefined
      ? []
      : measured.filter((column) => variables[column].name === keys.groupBy || isConstant(lineup, rows, column));
  const isWatched = (column: number): boolean => column !== order && !constants.includes(column);
  const step = lineup.usualStep();
  const plain = termsOf(schema, rows, range(variables.length));
  const isFirst = (k: number): boolean => plain.findIndex(({ column }) => column === plain[k].column) === k;
  const terms = plain.map((term) => {
    if (!lineup.isOrdered || !isWatched(term.column) || term.level !== undefined) return term;
    return {
      ...term,
      cycles: fitCycles(lineup, seriesOf(schema, term, rows, lineup), calendar ? [DAY, WEEK, YEAR] : [], step),
    };
  });
  const series = terms.map((term) => seriesOf(schema, term, rows, lineup));
  const guessAlone = rowGuesser(series);

  const found = terms.flatMap((term, k) => {
    const { column, cycles } = term;
    if (!isFirst(k) || !isWatched(column)) return [];
    const random = new Random(column);
    const drawGap = gapDrawer(lineup, rows, column, random);
    const aroundOf = aroundIn(lineup, series[k]);
    const known = random.permutation(lineup.count).filter((place) => !Number.isNaN(series[k][place]));
    const trials = Array.from(known.subarray(0, TRIALS.most), (place) => ({
      place,
      value: series[k][place],
      around: aroundOf(place, drawGap()),
    })).filter(({ around }) => !isEmpty(around));
    if (trials.length < TRIALS.fewest) return [];
    const { kernel, error, total } = fitKernel(trials, step, keys);
    const helps = 1 - error / total > Math.max(LEAST_GAIN.share, LEAST_GAIN.trials / trials.length);
    if (!helps && cycles.length === 0) return [];
    const lines = trials.map(({ place, value, around }) => [krige(kernel, around).mean, guessAlone(k, place), value]);
    const cyclic = trials.reduce((sum, { place }) => sum + cyclesAt(cycles, lineup.times[place]) ** 2, 0);
    // A row alone is taken to leave the same share of the cycles as of the rest.
    const alone = errorLeft(lines.map((line) => line.slice(1))) * (1 + cyclic / total);
    return [{ watch: { ...term, kernel }, gain: 1 - Math.sqrt(errorLeft(lines) / alone) || 0 }];
  });

  let left = room;
  const kept = found
    .sort((a, b) => b.gain - a.gain)
    .filter(({ watch }) => {
      left -= signsOf(schema, watch).length;
      return left >= 0;
    });
  const watches = kept.map(({ watch }) => watch).sort((a, b) => a.column - b.column);
  const rhythm = rhythmOf(lineup, variables[order], calendar);
  const withoutKey = (columns: readonly number[]): number =>
    columns.filter((column) => variables[column].name !== keys.groupBy).length;
  const gain =
    kept.reduce((total, each) => total + each.gain, withoutKey(constants)) / Math.max(1, withoutKey(measured));
  return { neighbours: { ...keys, constants, watches, rhythm }, gain };
}
