import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { describe, expect, it } from 'vitest';
import { readArchive } from '../../core/dist/model-file/archive.js';
import { chartCell, diagnose } from '../dist/diagnosis/index.js';
import { fit, load, readTable } from '../dist/index.js';
import { openOnnx } from './plain-onnx.js';

const ONE = { threads: 1, evaluate: false };
const BRIEF = { steps: 12, batch: 16, hidden: 16, learningRate: 0.02, averageOver: 0 };
const random = new Random(1);
const shareOf = (items, test) => items.filter(test).length / items.length;
const versionOf = (model) => JSON.parse(Buffer.from(readArchive(model.toBytes()).manifest).toString()).version;

/** The soil is 0.8 of the air, but a tenth of its readings failed. The level is censored in the cold. */
const READINGS = range(400).map((row) => {
  const air = 30 * random.uniform();
  const level = air / 2 + 0.5 * random.normal();
  return {
    air: Number(air.toFixed(1)),
    soil: row % 10 === 0 ? -999 : Number((0.8 * air + 0.5 * random.normal()).toFixed(1)),
    level: level < 6 ? '<6' : Number(level.toFixed(1)),
    depth: row === 7 ? 999_999_999 : 50 + random.integer(30),
    frost: air < 5 ? 'x' : null,
  };
});

describe('a table with markers, censored values and a tick box', async () => {
  const model = await load((await fit(READINGS, ONE)).toBytes(), ONE);
  const blank = { air: null, soil: null, level: null, depth: null, frost: null };

  it('fills from the ordinary values alone, or with the likeliest state', async () => {
    const asked = [
      { ...blank, air: 20 },
      { ...blank, air: 7 },
      { ...blank, soil: -999, level: 12 },
    ];
    const [warm, cold, failed] = (await model.impute(asked, { intervals: true })).table.toObjects();
    expect(Math.abs(warm.soil - 16)).toBeLessThan(0.7);
    expect(warm.soil_low).toBeGreaterThan(14);
    expect(warm.soil_high).toBeLessThan(18);
    expect(Math.abs(warm.depth - 64.5)).toBeLessThan(4);
    expect(cold).toMatchObject({ level: '<6', level_low: '<6', frost: null });
    expect(failed.soil).toBe(-999);
    expect(Math.abs(failed.air - 24)).toBeLessThan(2);
  });

  it('draws each state as often as it came, and where it came', async () => {
    const rows = (await model.sample(2000)).table.toObjects();
    for (const test of [({ soil }) => soil === -999, ({ level }) => level === '<6', ({ frost }) => frost === 'x']) {
      expect(Math.abs(shareOf(rows, test) - shareOf(READINGS, test))).toBeLessThan(0.05);
    }
    expect(rows.filter(({ soil }) => soil !== -999 && (soil < -2 || soil > 26))).toEqual([]);
    expect(
      shareOf(
        rows.filter(({ air }) => air > 16),
        ({ level }) => level === '<6',
      ),
    ).toBeLessThan(0.05);
    const given = (await model.sample(50, { given: { level: '<6', soil: { above: 3 } } })).table.toObjects();
    expect(given.filter(({ level, soil }) => level !== '<6' || !(soil > 3))).toEqual([]);
  });

  it('lists the wild value first and no other state, and names the marker', async () => {
    const { table, notes } = await model.check(READINGS);
    const found = table.toObjects();
    expect(found[0]).toMatchObject({ row: 8, column: 'depth' });
    expect(found.filter(({ value }) => value === '-999' || value === '<6').length).toBeLessThanOrEqual(1);
    expect(notes).toContainEqual({ level: 'warning', flag: '--na', message: expect.stringContaining('"-999"') });
  });

  it('predicts a state, in a form that survives JSON', async () => {
    const level = JSON.parse(JSON.stringify(await model.predict({ air: 7 }, 'level')));
    expect(level).toMatchObject({ kind: 'number', state: '<6', effectiveSampleSizes: [null] });
    expect(level.states['<6']).toBeGreaterThan(0.9);
    expect(level.quantiles[0.05]).toBeGreaterThanOrEqual(6);
    const frost = await model.predict({ air: 1 }, 'frost');
    expect(JSON.parse(JSON.stringify(frost)).probabilities).toEqual(Object.fromEntries(frost.probabilities));
    expect(frost.value).toBe('x');
  });

  it('charts a likely state by its chance, and lets an interval end in one', async () => {
    const [cold, mild] = await Promise.all([7, 12.6].map((air) => chartCell(model, [{ ...blank, air }], 'level')));
    expect(cold).toMatchObject({ kind: 'category', best: '<6' });
    expect(cold.chances[0][1]).toBeGreaterThan(0.9);
    expect(mild.interval[0]).toBe('<6');
  });

  it('takes a tick box that a row leaves out for unknown', async () => {
    const [unknown, unticked] = await Promise.all([{}, { frost: null }].map((row) => model.predict(row, 'air')));
    expect(unknown.quantile(0.1)).toBeLessThan(5);
    expect(unticked.quantile(0.1)).toBeGreaterThan(5);
  });

  it('warns of a value far outside the training range', async () => {
    expect((await model.predict({ air: 31 }, 'soil')).notes).toEqual([]);
    expect((await model.predict({ air: 300 }, 'soil')).notes[0].message).toMatch(/"300" lies far outside the range/);
  });

  it('reports on the ordinary values', async () => {
    const { recovery, distributions } = await diagnose(READINGS, { ...ONE, model });
    expect(recovery.columns.find(({ name }) => name === 'soil').error).toBeLessThan(2.5);
    // Values that are spread evenly from 6 to 15 have a deviation of 2.6.
    expect(recovery.columns.find(({ name }) => name === 'level').baseline).toBeLessThan(3.1);
    expect(distributions.find(({ name }) => name === 'level').edges.at(-1)).toBeLessThan(17);
  });

  it('needs version 2 of the file, which a plain table does not', async () => {
    expect(versionOf(model)).toBe(2);
    expect(
      versionOf(
        await fit(
          READINGS.map(({ air }) => ({ air })),
          { ...ONE, family: 'independent' },
        ),
      ),
    ).toBe(1);
  });
});

const SURVEY = range(200).map((row) => ({
  score: [99, '<1', '90+'][row % 12] ?? 1 + random.integer(14),
  group: 'ab'[random.integer(2)],
  count: row < 2 ? 5000 * (row + 1) : random.integer(8),
}));
const valuesOf = (name) => [...new Set(SURVEY.map((row) => row[name]))];
const SPACE = valuesOf('score').flatMap((score) =>
  valuesOf('group').flatMap((group) => valuesOf('count').map((count) => ({ score, group, count }))),
);

describe.each([
  ['orderless-nade', { ...BRIEF, members: 2, orders: 2 }, true],
  ['sfarm', { ...BRIEF, orders: 2 }, true],
  ['independent', {}, true],
  ['deformer', { ...BRIEF, depth: 1, orders: 1 }, false],
  ['nade', BRIEF, false],
  ['made', BRIEF, false],
  ['lbarn', { rounds: 6, leaves: 4, shrinkage: 0.3 }, false],
])('%s', async (family, options, fills) => {
  const model = await load((await fit(SURVEY, { ...ONE, family, options })).toBytes(), ONE);

  it('gives probabilities that sum to 1 over the values and the states', async () => {
    expect(model.columns.map(({ states }) => states?.length)).toEqual([3, undefined, 2]);
    const { values } = await model.logProb(SPACE);
    expect(values.reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 4);
  });

  it('scores a value the lower, the farther past its range it lies', async () => {
    const { values } = await model.logProb([7, 20, 1e9, -1e9].map((count) => ({ score: 3, group: 'a', count })));
    expect(values[1]).toBeLessThan(values[0] - 2);
    expect(Math.max(values[2], values[3])).toBeLessThan(values[1] - 10);
  });

  it('answers the same from an ONNX file', async () => {
    const { encodeAll, score, fill } = await openOnnx(await model.toOnnx({ fill: fills }));
    const rows = [...SPACE.slice(0, 80), ...[15, 16, -3].map((value) => ({ score: value, group: 'a', count: 8 }))];
    const [actual, { values }] = [await score(rows), await model.logProb(rows)];
    for (const [row, value] of values.entries()) expect(actual[row]).toBeCloseTo(value, 3);
    if (!fills) return;
    const gappy = SURVEY.slice(0, 12).map((row, k) => ({ ...row, [k % 2 ? 'score' : 'count']: null }));
    const expected = encodeAll((await model.impute(gappy, { round: false })).table.toObjects()).values;
    for (const [at, value] of (await fill(encodeAll(gappy))).entries())
      expect(value / (expected[at] || 1)).toBeCloseTo(Number(expected[at] !== 0), 3);
  });
});

it('fills with a state that most rows hold, in the library and from an ONNX file', async () => {
  const rows = range(100).map((row) => ({ level: row % 4 ? '<5' : 5 + row, group: 'ab'[row % 2] }));
  const model = await fit(rows, { ...ONE, family: 'independent' });
  const asked = [{ level: null, group: 'a' }];
  const { encodeAll, fill } = await openOnnx(await model.toOnnx({ fill: true }));
  expect((await model.impute(asked)).table.cell(0, 'level')).toBe('<5');
  expect([...(await fill(encodeAll(asked)))]).toEqual(encodeAll([{ level: '<5', group: 'a' }]).values);
});

it.each([true, false])('keeps a skewed fill within its interval, with round: %s', async (round) => {
  const rows = range(400).map((row) => ({ claim: row % 40 ? 0 : 1000 + 37 * row, age: 20 + (row % 50) }));
  const model = await fit(rows, { ...ONE, family: 'independent' });
  const [fill] = (await model.impute([{ claim: null, age: 30 }], { intervals: true, round })).table.toObjects();
  expect(fill.claim).toBeGreaterThan(100);
  expect([fill.claim_low, fill.claim_high]).toEqual([0, fill.claim]);
});

it('neither learns nor fills a row of totals', async () => {
  const body = range(30).map((row) => `${'ab'[row % 2]},${row === 4 ? '' : 60 + (row % 9)},${row}\n`);
  const table = await readTable(Buffer.from(`group,weight,visits\n${body.join('')}Total,,435\n`));
  const model = await fit(table, { ...ONE, family: 'independent', kinds: { visits: 'number' } });
  expect(model.columns).toMatchObject([{ distinct: 2 }, { max: '68' }, { max: '29' }]);
  const { table: filled, notes } = await model.impute(table, { intervals: true });
  expect(filled.columns.map((name) => filled.cell(30, name)).join()).toBe('Total,,435,,,,,');
  expect(Number(filled.cell(4, 'weight'))).toBeCloseTo(64, -0.5);
  expect(notes).toEqual([]);
});
