// The README's and the guides' transcripts, run on the real tables that they name.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesIn } from '../release/examples.mjs';
import { run } from '../release/run.mjs';
import { ROOT, scratch, withOade } from './scratch.js';

const vega = (name) => readFileSync(join(ROOT, 'node_modules/vega-datasets/data', name), 'utf8');
// A model's figures may differ in their last digits from one processor to another.
const withoutFigures = (line) => line.replace(/\d+(\.\d+)?/g, '#');
const rowsOf = (csv) => {
  const [names, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(names.map((name, j) => [name, cells[j]])));
};

/** Runs each command of a page, and expects the lines that the page shows under it among those that it prints. */
async function follow(page, ...files) {
  const folder = scratch(Object.fromEntries(files.map((name) => [name, vega(name)])));
  const place = withOade(folder);
  const steps = examplesIn(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  expect(steps.length).toBeGreaterThan(1);
  for (const step of steps) {
    const [command, ...shown] = step.trim().split('\n');
    const { stdout, stderr } = await run(['sh', '-c', command], place);
    const printed = (stdout + stderr).split(/\r?\n/).map(withoutFigures);
    for (const line of shown) expect(printed, command).toContain(withoutFigures(line));
  }
  return { place, read: (name) => rowsOf(readFileSync(join(folder, name), 'utf8')) };
}

test('the README fills, checks and draws cars', async () => {
  const { read } = await follow('README.md', 'cars.json');
  const pinto = read('filled.csv').find((car) => car.Name === 'ford pinto' && car.Year.startsWith('1971'));
  expect(Number(pinto.Horsepower)).toBeGreaterThan(55);
  expect(Number(pinto.Horsepower)).toBeLessThan(100);
});

test('the survey has more obese people than say so', async ({ skip }) => {
  skip(spawnSync('Rscript', ['-e', 'library(mice)']).status !== 0, 'it needs R with mice');
  const { place } = await follow('docs/guides/survey.md');
  writeFileSync(join(place.cwd, 'pool.R'), examplesIn('docs/guides/survey.md', 'r')[0]);
  const [, share, error] = (await run(['Rscript', 'pool.R'], place)).stdout
    .match(/[\d.]+(?=\s|$)/g)
    .slice(-3)
    .map(Number);
  expect(share).toBeGreaterThan(0.165);
  expect(share).toBeLessThan(0.195);
  expect(error).toBeCloseTo(0.01, 2);
});

test("a year's weather is mended in one cell, and stopped at the gate", async () => {
  const { read } = await follow('docs/guides/monthly-file.md', 'seattle-weather.csv');
  const given = read('new.csv');
  const changed = read('mended.csv').filter((day, k) => JSON.stringify(day) !== JSON.stringify(given[k]));
  expect(changed).toMatchObject([{ date: '2015-03-15', weather: 'rain' }]);
});

test('test data meets its conditions', async () => {
  const { read } = await follow('docs/guides/test-data.md', 'cars.json');
  expect(read('frugal.csv').filter((car) => car.Origin === 'USA' && car.Miles_per_Gallon > 30)).toHaveLength(50);
});

test("a gap in a sensor's log is filled to within half a degree", async () => {
  const name = 'seattle-weather-hourly-normals.csv';
  const { read } = await follow('docs/guides/sensor-log.md', name);
  const truth = rowsOf(vega(name));
  const filled = read('filled.csv');
  expect(filled.filter((hour) => hour.temperature_low)).toHaveLength(12);
  for (const [k, { temperature }] of filled.entries()) expect(Number(temperature)).toBeCloseTo(truth[k].temperature, 0);
});
