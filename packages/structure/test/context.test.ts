import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { inSlots } from '../src/context/calendar/date-cell.js';
import { findCalendars } from '../src/context/calendar/find.js';
import { nextOpen, slotsOf } from '../src/context/calendar/slots.js';
import { fitCycles } from '../src/context/neighbours/cycles.js';
import { fitNeighbours } from '../src/context/neighbours/fit.js';
import { guessKeys } from '../src/context/neighbours/guess.js';
import { krige } from '../src/context/neighbours/kriging.js';
import { Lineup } from '../src/context/neighbours/lineup.js';
import { stuckRuns } from '../src/context/neighbours/stuck.js';
import { Surroundings } from '../src/context/neighbours/surroundings.js';

const [HOUR, DAY] = [3600, 86400];
const number = (name, min = -50, max = 50, step = 0.001) => ({ type: 'number', name, min, max, step });
const inOrder = (count) => new Lineup({ times: Float64Array.from(range(count)), groups: new Int32Array(count) });

function walk(count, memory, random) {
  let x = 0;
  return Float64Array.from(range(count), () => {
    x = memory * x + Math.sqrt(1 - memory ** 2) * random.normal();
    return x;
  });
}

describe('kriging', () => {
  const none = { noise: 1e-12, level: 0, rough: 0, roughTime: 1, smooth: 0, smoothTime: 1 };

  test('gives the bridge of an autoregression, whatever lies beyond its ends', () => {
    const [a, b] = [Math.exp(-2 / 5), Math.exp(-3 / 5)];
    const around = { places: [], values: [9, 1, -2, 7], lags: [-4, -2, 3, 8], restCount: 0, restMean: 0 };
    const weights = [];
    const { mean, variance } = krige({ ...none, rough: 1, roughTime: 5 }, around, weights);
    const [before, after] = [a * (1 - b * b), b * (1 - a * a)].map((weight) => weight / (1 - (a * b) ** 2));
    expect(weights).toEqual([0, before, after, 0].map((weight) => expect.closeTo(weight, 6)));
    expect(mean).toBeCloseTo(before - 2 * after, 6);
    expect(variance).toBeCloseTo(((1 - a * a) * (1 - b * b)) / (1 - (a * b) ** 2), 6);
  });

  test("shrinks a group's mean as a random intercept does", () => {
    const { mean, variance } = krige(
      { ...none, noise: 2, level: 1 },
      { places: [], values: [], lags: [], restCount: 6, restMean: 4 },
    );
    expect(mean).toBeCloseTo(3, 9);
    expect(variance).toBeCloseTo(2.25, 9);
  });
});

test("no row's context depends on its own cells, and a change to them reaches only its own group", () => {
  const random = new Random(1);
  const schema = { variables: [number('t', 0, 59, 1), number('x'), { type: 'category', name: 'state', levels: 3 }] };
  const x = walk(360, 0.9, random);
  const cells = range(360).map((k) => [k % 60, random.uniform() < 0.2 ? Number.NaN : x[k], Math.floor(k / 11) % 3]);
  const lineup = new Lineup({
    times: Float64Array.from(cells, ([t]) => t),
    groups: Int32Array.from(cells, (_, k) => k / 60),
  });
  const { neighbours } = fitNeighbours({
    schema,
    rows: rowsFrom(cells),
    lineup,
    keys: { orderBy: 't', groupBy: 'id' },
    room: 50,
  });
  expect(neighbours.watches.map(({ column }) => column)).toEqual([1, 2]);
  const contextOf = (all, rows) =>
    rows.map((row) => [
      ...new Surroundings(schema, neighbours, lineup, rowsFrom(all)).widened([row]).values.subarray(3),
    ]);
  for (const row of [1, 59, 130, 301]) {
    const changed = cells.with(row, [row % 60, 40, (cells[row][2] + 1) % 3]);
    const far = (row + 60) % 360;
    const close = (context) => context.map((line) => line.map((value) => expect.closeTo(value, 3)));
    expect(contextOf(changed, [row, far])).toEqual(close(contextOf(cells, [row, far])));
    expect(contextOf(changed, [row - 1])).not.toEqual(close(contextOf(cells, [row - 1])));
  }
});

test('a cycle is found with its period and its height, and none in a series that only wanders', () => {
  const random = new Random(2);
  const noise = walk(900, 0.6, random);
  const wavy = noise.map((value, k) => 0.3 * value + Math.cos((2 * Math.PI * k) / 17));
  const [{ period, waves }, ...others] = fitCycles(inOrder(900), wavy, [], 1);
  expect([period, others]).toEqual([17, []]);
  expect(waves.slice(0, 2)).toEqual([expect.closeTo(1, 1), expect.closeTo(0, 1)]);
  for (const memory of [0, 0.9, 0.99])
    expect(fitCycles(inOrder(900), walk(900, memory, random), [7, 24], 1)).toEqual([]);
});

test('a stuck sensor is a run, and a dry spell is not', () => {
  const random = new Random(3);
  const level = walk(800, 0.9, random)
    .map((value) => Math.round(100 * value))
    .fill(12, 300, 310);
  const rain = walk(800, 0.95, random).map((value) => Math.max(0, Math.round(20 * value)));
  const rows = rowsFrom(range(800).map((k) => [level[k], rain[k]]));
  expect(stuckRuns(inOrder(800), rows, 0).map((run) => run.rows)).toEqual([range(10).map((k) => 300 + k)]);
  expect(stuckRuns(inOrder(800), rows, 1)).toEqual([]);
});

describe('a guess', () => {
  const random = new Random(4);
  const days = { name: 'day', isDate: true, times: Float64Array.from(range(600), (k) => Math.floor(k / 4)) };
  const shops = { name: 'shop', groups: Int32Array.from(range(600), (k) => k % 4) };
  const weather = { name: 'weather', groups: Int32Array.from(range(600), () => random.integer(3)) };

  test('finds the key of a panel whose groups take turns', () => {
    const series = range(4).map(() => walk(150, 0.9, random));
    const values = days.times.map((day, k) => series[k % 4][day]);
    expect(guessKeys([days], [weather, shops], [{ name: 'sales', values }])).toEqual({
      orderBy: 'day',
      groupBy: 'shop',
    });
  });

  test('finds nothing among independent rows, or in a file that is sorted by a measurement', () => {
    expect(guessKeys([days], [weather, shops], [{ name: 'sales', values: walk(600, 0, random) }])).toBeUndefined();
    const sorted = walk(600, 0, random).sort();
    expect(
      guessKeys([{ name: 'size', times: sorted, isDate: false }], [], [{ name: 'price', values: sorted }]),
    ).toBeUndefined();
  });
});

describe('a calendar', () => {
  const start = Date.UTC(2024, 0, 3, 5) / 1000;
  const variable = number('at', start, start + 70 * DAY, HOUR / 2);
  const points = range(70 * 48 + 1).map((k) => start + (k * HOUR) / 2);
  const localOf = (time) => new Date(1000 * (time + 2 * HOUR));
  const isOpen = (time) =>
    localOf(time).getUTCDay() % 6 > 0 && localOf(time).getUTCHours() >= 9 && localOf(time).getUTCHours() < 17;
  const calendarsOf = (times, outcome) =>
    findCalendars(
      { variables: [variable, number('y')] },
      rowsFrom(times.map((time) => [time, outcome(time)])),
      [{ column: 0, offset: 2 * HOUR }],
      50,
    );
  const random = new Random(5);

  test('has only the parts that tell about another column', () => {
    expect(calendarsOf(points, () => random.normal())).toEqual([]);
    const [found] = calendarsOf(points, (time) => random.normal() + Number(localOf(time).getUTCDay() === 0));
    expect(found).toEqual({ column: 0, offset: 2 * HOUR, parts: ['weekday'] });
  });

  test("moves a date's probability into open hours, and leaves it a distribution", () => {
    const slots = slotsOf(calendarsOf(points.filter(isOpen), () => random.normal())[0]);
    const placeOf = (time) => Math.round((time - start) / variable.step);
    const even = {
      logProb: () => -Math.log(points.length),
      cdf: (time) => (placeOf(time) + 1) / points.length,
      quantile: (p) => points[Math.max(0, Math.ceil(p * points.length - 1e-9) - 1)],
      mean: () => start + 35 * DAY,
    };
    const cell = inSlots(even, variable, slots);
    let [total, closed] = [0, 0];
    for (const time of points) {
      const chance = Math.exp(cell.logProb(time));
      total += chance;
      expect(cell.cdf(time)).toBeCloseTo(total, 9);
      if (isOpen(time)) expect(cell.quantile(total - chance / 2)).toBe(time);
      else closed += chance;
    }
    expect(total).toBeCloseTo(1, 9);
    // The last day ends before the office opens.
    expect(closed).toBeLessThan(0.01);
    expect(isOpen(cell.mean())).toBe(true);
    for (const time of points.slice(0, 400))
      expect(nextOpen(slots, time, variable.step)).toBe(points.find((later) => later >= time && isOpen(later)));
  });
});
