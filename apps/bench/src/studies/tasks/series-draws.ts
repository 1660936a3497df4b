// What context is for besides fills: a lost day, spikes, draws that keep to their groups, and new series.
import { join } from 'node:path';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial, Workbench } from '../../peers/trial.js';
import { mean } from '../queries/curves.js';
import { threePlaces } from './figures.js';
import { readKeys } from './series.js';
import { numbersOf, readHoles, readSheet, readTruth, SERIES_TABLES, type Sheet, writeSheet } from './sheets.js';

const HOURLY = { days: 60, mean: 15, wave: 5, noise: 0.3, lostDay: 30, spikes: 15, spike: 4 };
const DRAWS = 20;

async function answerTo(bench: Workbench, command: string, sheet: Sheet, ...flags: string[]): Promise<Sheet> {
  const output = join(bench.scratch(), 'answer.csv');
  await runOade([command, await writeSheet(bench, 'given.csv', sheet), '-o', output, ...flags], bench.threads);
  return readSheet(output);
}

function hourly(change: (temp: number, hour: number) => number = (temp) => temp): Sheet {
  const random = new Random(1);
  return range(24 * HOURLY.days).map((hour) => {
    const temp = change(
      HOURLY.mean + HOURLY.wave * Math.sin((2 * Math.PI * hour) / 24) + HOURLY.noise * random.normal(),
      hour,
    );
    return {
      time: new Date(Date.UTC(2024, 0, 1, hour)).toISOString().slice(0, 16),
      temp: Number.isNaN(temp) ? '' : temp.toFixed(1),
    };
  });
}

/** The known values of a column, group by group. */
function byGroup(sheet: Sheet, name: string, group?: string): number[][] {
  const groups = new Map<string, number[]>();
  for (const [row, value] of numbersOf(sheet, name).entries()) {
    const key = group === undefined ? '' : sheet[row][group];
    if (!groups.has(key)) groups.set(key, []);
    if (!Number.isNaN(value)) groups.get(key)?.push(value);
  }
  return [...groups.values()].filter(({ length }) => length > 0);
}

/** From a one-way analysis of variance. */
export function intraclassCorrelation(groups: readonly (readonly number[])[]): number {
  const all = groups.flat();
  const [count, overall] = [all.length, mean(all)];
  const sumOver = (term: (group: readonly number[], centre: number) => number): number =>
    groups.reduce((total, group) => total + term(group, mean(group)), 0);
  const between = sumOver(({ length }, centre) => length * (centre - overall) ** 2) / (groups.length - 1);
  const within =
    sumOver((group, centre) => group.length * mean(group.map((value) => (value - centre) ** 2))) /
    (count - groups.length);
  const size = (count - sumOver(({ length }) => length ** 2) / count) / (groups.length - 1);
  return (between - within) / (between + (size - 1) * within);
}

/** The correlation of each value with the next in its group. */
export function autocorrelation(groups: readonly (readonly number[])[]): number {
  const [early, late] = [groups.flatMap((group) => group.slice(0, -1)), groups.flatMap((group) => group.slice(1))].map(
    (values) => {
      const centre = mean(values);
      return values.map((value) => value - centre);
    },
  );
  const product = (a: readonly number[], b: readonly number[]): number => mean(a.map((value, k) => value * b[k]));
  return product(early, late) / Math.sqrt(product(early, early) * product(late, late));
}

const LOST_DAY: Trial = {
  name: 'RMSE of a lost day',
  spec: { ...HOURLY, task: 'lost day' },
  async run(bench) {
    const isLost = (hour: number): boolean => Math.floor(hour / 24) === HOURLY.lostDay;
    const filled = numbersOf(
      await answerTo(
        bench,
        'impute',
        hourly((temp, hour) => (isLost(hour) ? Number.NaN : temp)),
      ),
      'temp',
    );
    const squares = numbersOf(hourly(), 'temp').flatMap((temp, hour) =>
      isLost(hour) ? (temp - filled[hour]) ** 2 : [],
    );
    return { figures: { error: Math.sqrt(mean(squares)) } };
  },
  columns: ({ figures: { error } }) => [threePlaces(error), `${HOURLY.noise}, the noise`],
};

const SPIKES: Trial = {
  name: `Spikes among the ${HOURLY.spikes} worst cells`,
  spec: { ...HOURLY, task: 'spikes' },
  async run(bench) {
    const planted = [...new Random(2).permutation(24 * HOURLY.days).subarray(0, HOURLY.spikes)];
    const spiked = hourly(
      (temp, hour) => temp + (planted.includes(hour) ? HOURLY.spike * (-1) ** planted.indexOf(hour) : 0),
    );
    const worst = await answerTo(bench, 'check', spiked, '--top', String(HOURLY.spikes));
    return {
      figures: {
        found: worst.filter(({ row, column }) => column === 'temp' && planted.includes(Number(row) - 1)).length,
      },
    };
  },
  columns: ({ figures: { found } }) => [String(found), `${HOURLY.spikes} planted`],
};

const VISITS = {
  table: 'liver-visits',
  group: 'id',
  constants: ['sex', 'trt', 'age'],
  measure: 'platelet',
  draws: DRAWS,
};

const PATIENTS: Trial = {
  name: `${VISITS.table}: intraclass correlation of platelets in ${DRAWS} draws; patients whose sex, arm or age varies`,
  spec: VISITS,
  async run(bench) {
    const { table, group, constants, measure } = VISITS;
    const { truth } = await readTruth(bench, table);
    const long = await answerTo(bench, 'impute', await readHoles(bench, table), '--draws', String(DRAWS));
    const draws = range(DRAWS).map((draw) => long.filter((cells) => Number(cells['.imp']) === draw + 1));
    const valueIn = (text: string): string | number => Number(text) || text;
    const varying = draws.flatMap((draw) => {
      const firsts = new Map(draw.map((cells) => [cells[group], cells]));
      return draw
        .filter((cells) =>
          constants.some((name) => valueIn(cells[name]) !== valueIn(firsts.get(cells[group])?.[name] ?? '')),
        )
        .map((cells) => cells[group]);
    });
    const [real, ...drawn] = [truth, ...draws].map((sheet) => intraclassCorrelation(byGroup(sheet, measure, group)));
    return { figures: { real, drawn: mean(drawn), varying: new Set(varying).size } };
  },
  columns: ({ figures: { real, drawn, varying } }) => [
    `${threePlaces(drawn)}; ${varying}`,
    `${threePlaces(real)} in the full table`,
  ],
};

const newSeries = (table: string): Trial => ({
  name: `${table}: largest change of a number's lag-1 autocorrelation in new rows`,
  spec: { table, task: 'sample' },
  async run(bench) {
    const [{ truth, kinds }, { group }] = [await readTruth(bench, table), await readKeys(bench, table)];
    const drawn = await answerTo(bench, 'sample', truth, '-n', String(truth.length));
    const pairs = Object.keys(kinds)
      .filter((name) => kinds[name] === 'number')
      .map((name) => [truth, drawn].map((sheet) => autocorrelation(byGroup(sheet, name, group))));
    const changes = pairs.map(([real, own]) => Math.abs(own - real));
    const [real, own] = pairs[changes.indexOf(Math.max(...changes))];
    return { figures: { real, own, usual: mean(changes) } };
  },
  columns: ({ figures: { real, own, usual } }) => [
    `${threePlaces(own)}; mean change ${threePlaces(usual)}`,
    `${threePlaces(real)} in the table`,
  ],
});

export const SERIES_DRAWS: PeerSuite = {
  name: 'series-draws',
  head: ['Measure', 'oade', 'Beside'],
  trials: [LOST_DAY, SPIKES, PATIENTS, ...SERIES_TABLES.map(newSeries)],
};
