import { Random, type Rows, sliceRows, takeRows } from '@oade/core';
import { type DataFile, damaged } from '../file.js';
import { openArchive } from '../formats/archives.js';
import { dataLines, toNumber } from '../formats/text.js';
import { continuousSchema, standardize } from '../prepare.js';
import type { Recipe } from '../recipe.js';
import type { Source } from '../store.js';
import { UCI } from './uci.js';

const ARCHIVE: Source = {
  path: 'power/household_power_consumption.zip',
  url: `${UCI}/00235/household_power_consumption.zip`,
};
// The whole file unzipped, then two well-known extracts.
const COPIES = ['consumption.txt', '2007H1.csv', 'consumption.head.txt'].map((end) => ({
  path: `power/household_power_${end}`,
}));
const PUBLISHED_LINES = 2_075_259;

const NAMES = ['active_power', 'voltage', 'sub_metering_1', 'sub_metering_2', 'sub_metering_3', 'minute'];
/** The width of the uniform noise that fills the gaps between each column's readings. */
const NOISE = [0.001, 0.01, 1, 1, 1, 0];

function parseReadings(file: DataFile): { rows: Rows; lines: number } {
  const kept: number[] = [];
  let lines = 0;
  for (const [text, line] of dataLines(file)) {
    lines++;
    const [time, ...cells] = text.split(/[;,]/).slice(-8);
    const [, hour, minute] = /^(\d\d?):(\d\d):\d\d$/.exec(time)?.map(Number) ?? [];
    const readings = cells.map(toNumber);
    const sound = cells.every((cell, j) => Number.isFinite(readings[j]) || cell === '?' || cell === '');
    if (hour === undefined || cells.length < 7 || !sound) {
      throw damaged(file.path, `line ${line} does not end in a time and seven readings`);
    }
    const [active, , voltage, , ...meters] = readings;
    if (readings.every(Number.isFinite)) kept.push(active, voltage, ...meters, 60 * hour + minute);
  }
  const count = kept.length / NAMES.length;
  if (count < 20) throw damaged(file.path, `${count} complete rows are too few to split`);
  return { rows: { count, width: NAMES.length, values: new Float64Array(kept) }, lines };
}

/** Household power, as Papamakarios, Pavlakou and Murray (2017) prepare it. */
export const power: Recipe = {
  folds: 1,
  async load({ store, seed }) {
    const file = await store.read(ARCHIVE, ...COPIES);
    const { rows, lines } = parseReadings(file.source === ARCHIVE ? openArchive(file)(/\.txt$/)[0] : file);
    const random = new Random(seed);
    const all = takeRows(rows, random.permutation(rows.count));
    for (let at = 0; at < all.values.length; at++) all.values[at] += NOISE[at % all.width] * random.uniform();
    const testAt = all.count - Math.floor(all.count / 10);
    const validAt = testAt - Math.floor(testAt / 10);
    const splits = standardize({
      train: sliceRows(all, 0, validAt),
      valid: sliceRows(all, validAt, testAt),
      test: sliceRows(all, testAt, all.count),
    });
    const [found, published] = [lines, PUBLISHED_LINES].map((count) => count.toLocaleString('en'));
    const caveat = `${found} of the ${published} rows, so figures are not comparable with published ones.`;
    return {
      schema: continuousSchema(NAMES, splits.train),
      ...splits,
      caveat: found === published ? undefined : caveat,
    };
  },
};
