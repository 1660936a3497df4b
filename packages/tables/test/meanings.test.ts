import { Random, rowsFrom } from '@oade/core';
import { describe, expect, it } from 'vitest';
import {
  decodeRows,
  decodeValue,
  describeColumns,
  encodeRows,
  encodeValue,
  fillBlanks,
  inferEncoding,
  parseEncoding,
  residualLogProbs,
  schemaOf,
} from '../src/index.js';
import { read, said, times, understand } from './support.js';

const random = new Random(5);
const between = (low, high) => low + random.integer(high - low + 1);
const pick = (items) => items[random.integer(items.length)];
const withEvery = (every, odd, make, count = 300) => times(count, (row) => (row % every === 3 ? odd : make()));
const statesOf = ({ encoding }) => describeColumns(encoding)[1].states;

/** What a value is written as, in a blank of the column. */
async function spelled(cells, value, options?) {
  const { table, encoding } = await understand([...cells, ''], options);
  const stored = parseEncoding(JSON.parse(JSON.stringify(encoding)));
  const rows = rowsFrom(times(table.rowCount, () => [encodeValue(stored, 0, value)]));
  return fillBlanks(stored, table, rows).cell(cells.length, 1);
}

describe('markers', () => {
  const day = () => `202${between(0, 3)}-0${between(1, 9)}-${between(10, 28)}`;
  it.each([
    ['-999', 20, () => (10 + 5 * random.normal()).toFixed(1)],
    ['-99,9', 20, () => (10 + 8 * random.normal()).toFixed(1).replace('.', ',')],
    ['999', 30, () => between(18, 90)],
    ['99', 15, () => between(1, 5)],
    ['9', 15, () => between(1, 5)],
    ['refused', 15, () => between(20, 90)],
    ['0000-00-00', 15, day],
    ['1900-01-01', 20, () => `${between(1945, 2002)}-0${between(1, 9)}-${between(10, 28)}`],
    ['8888', 30, () => between(0, 400)],
    ['32767', 40, () => between(200, 900)],
    ['-999', 25, () => Math.round(40_000 * Math.exp(0.5 * random.normal()))],
    ['-1', 5, () => between(0, 400)],
    ['999999999', 1000, () => (70 + 10 * random.normal()).toFixed(1)],
    ['7250', 1000, () => (70 + 10 * random.normal()).toFixed(2)],
    ['9999-12-31', 4, day],
    ['1900-01-01', 30, day],
    ['99991231', 10, () => day().replaceAll('-', '')],
  ])('finds %s in one row of %i', async (marker, every, make) => {
    const cells = withEvery(every, marker, make);
    const found = await understand(cells);
    expect(statesOf(found)).toEqual([marker]);
    expect(found.notes).toMatch(new RegExp(`"${marker}" stands apart .*\\[--na\\]`));
    const others = (await understand(cells.filter((cell) => cell !== marker))).column;
    expect(found.column).toMatchObject({ kind: others.kind, min: others.min, max: others.max, step: others.step });
    expect(await spelled(cells, marker)).toBe(marker);
    const blanked = await understand(cells, { na: [marker] });
    expect(blanked.values.filter(Number.isNaN)).toHaveLength(cells.filter((cell) => cell === marker).length);
  });

  it('finds several, on both sides, and one that fills most of its column', async () => {
    const cells = times(300, (row) => ['-9999', '997', '998', '999'][row % 20] ?? between(20, 80));
    expect(statesOf(await understand(cells)).sort()).toEqual(['-9999', '997', '998', '999']);
    expect(statesOf(await understand(times(500, (row) => (row % 10 ? 999 : between(0, 27)))))).toEqual(['999']);
  });

  it.each([
    ['a normal', () => random.normal().toFixed(3)],
    ['a log-normal', () => Math.exp(2 * random.normal()).toFixed(2)],
    ["Pareto's", () => Math.round(10 / random.uniform())],
    ["Cauchy's", () => (random.normal() / random.normal()).toFixed(2)],
    ['zeros beside large values', () => (random.uniform() < 0.2 ? 0 : between(950, 1050))],
    ['zeros and a long tail', () => (random.uniform() < 0.9 ? 0 : Math.round(100 * Math.exp(1.5 * random.normal())))],
    ['a cap', () => Math.min(500_001, Math.round(2e5 * Math.exp(0.6 * random.normal())))],
    ['two groups', () => (random.uniform() < 0.1 ? 1000 + 50 * random.normal() : 2 + random.uniform()).toFixed(1)],
    ['counts', () => Math.floor(-1.5 * Math.log(random.uniform()))],
    ['small counts around 0', () => Math.max(-1, Math.round(6 + 4 * random.normal()))],
  ])('finds hardly any in %s', async (_, make) => {
    const found = await Promise.all(times(40, (k) => understand(times(30 + 20 * k, make))));
    expect(found.filter(statesOf).length).toBeLessThanOrEqual(1);
  });

  it('finds one wild value, and a common marker, among more rows than it samples', () => {
    const rows = times(60_000, (row) => ({ x: row === 31_337 ? 1e9 : row % 10 ? between(1, 500) : -999 }));
    expect(describeColumns(inferEncoding(rows).encoding)[0]).toMatchObject({
      states: ['-999', '1000000000'],
      max: '500',
    });
  });

  it('can be turned off', async () => {
    const { table } = await understand(withEvery(20, -999, () => between(1, 50)));
    expect(inferEncoding(table, { markers: false }).encoding.columns[1]).toMatchObject({ min: -999 });
  });

  it('keeps a value past the training range apart from the states', async () => {
    const { encoding } = await understand(withEvery(10, 99, () => between(1, 5)));
    const values = [5, 6, 7, 99].map((value) => encodeValue(encoding, 'x', value));
    expect(new Set(values).size).toBe(4);
    expect(values.map((value) => decodeValue(encoding, 'x', value, { round: false }))).toEqual([5, 6, 7, 99]);
    expect([
      ...encodeRows(
        encoding,
        [5, 6, 7, 99].map((x) => ({ x })),
      ).rows.values,
    ]).toEqual(values);
  });

  it('pools lone wild values, each with its share', async () => {
    const cells = [...times(400, () => between(50, 100)), 61_000, 72_000, 85_000];
    const { encoding, table } = await understand(cells);
    expect(schemaOf(encoding).variables[0].states).toEqual(['apart']);
    expect(encodeRows(encoding, table).wild).toEqual([[400, 401, 402]]);
    expect(residualLogProbs(encoding, table)[401]).toBeCloseTo(-Math.log(3));
    const rows = rowsFrom([[encodeValue(encoding, 'x', 72_000)]]);
    expect(decodeRows(encoding, rows, { given: { x: 72_000 } }).cell(0, 'x')).toBe('72000');
  });
});

describe('censored values', () => {
  it.each([
    ['<5', 'below'],
    ['≤ 0,5', 'below'],
    ['<LOD', 'below'],
    ['under 18', 'below'],
    ['90+', 'above'],
    ['>=200', 'above'],
    ['85 or older', 'above'],
  ])('keeps %s as a state, even in most of the rows', async (text, place) => {
    const cells = times(300, (row) => (row % 3 ? text : between(20, 80)));
    const { encoding, table } = await understand(cells);
    expect(schemaOf(encoding).variables[0].states).toEqual([place]);
    expect(encodeRows(encoding, table).strays).toEqual([[]]);
    expect(await spelled(cells, text)).toBe(text);
  });

  it('leaves 5+ among 1 to 4 a category', async () => {
    expect((await understand(times(100, () => pick([1, 2, 3, 4, '5+'])))).column.kind).toBe('category');
  });
});

describe('codes', () => {
  const SCATTERED = [10115, 20251, 28203, 40213, 50667, 60311, 70173, 80331, 90402];
  it.each([
    ['diagnoses', ['250.0', '250.00', '401.9', '414.01', '428.0', '486', '599.0']],
    ['versions', ['3.1', '3.2', '3.8', '3.9', '3.10', '3.11']],
    ['postcodes', SCATTERED.map(String)],
    ['rooms', [1, 2, 3].flatMap((floor) => times(12, (k) => String(100 * floor + k + 1)))],
    ['lists of choices', ['1', '2', '3', '4', '1,2', '1,3', '1,4', '2,3', '2,4', '3,4', '1,2,4']],
  ])('takes %s for categories, each with its own text', async (_, codes) => {
    const cells = times(300, (row) => codes[row % codes.length]);
    const { column, notes, table } = await understand(cells);
    expect(column.labels.map(({ text }) => text).sort()).toEqual(codes.toSorted());
    expect(table.source.decimal).toBe('.');
    expect(notes).not.toMatch(/decimal mark/);
    for (const code of codes.slice(0, 6)) expect(await spelled(cells, code)).toBe(code);
  });

  it.each([
    ['x', () => `+4477${between(10000, 99999)}`],
    ['x', () => between(2e9, 4e9)],
    ['zip', () => between(10000, 99999)],
  ])('carries numbers that name their rows, under the name %s', async (name, make) => {
    expect((await understand(times(200, make), { name })).column.kind).toBe('id');
  });

  it.each([
    ['menu prices', () => pick(['2.50', '3', '4.99', '12', '7.20'])],
    ['loosely typed numbers', () => pick(['2.5', '2.50', '3.5', '3.50', '4.5', '4.50', '3.75'])],
    ['three significant digits', () => pick(['9.50', '10.5', '8.20', '11.0', '100'])],
    ['halves with a decimal comma', () => pick(['1', '1,5', '2', '2,5', '3,5', '4,5', '6,5'])],
    ['tenths with a decimal comma', () => `${between(1, 6)},${between(0, 9)}`],
    ['round amounts', () => pick([1000, 1500, 2500, 4000, 7500, 9000])],
    ['seconds since 1970', () => between(1.6e9, 1.7e9)],
    ['years', () => between(1990, 2020)],
  ])('leaves %s numbers', async (_, make) => {
    expect((await understand(times(300, make))).column.kind).toBe('number');
  });

  it('asks the other columns, and says when it is unsure', async () => {
    const kindBeside = (effect) => {
      const rows = times(450, (row) => ({ x: SCATTERED[row % 9], y: effect(row % 9) + random.normal() }));
      const { encoding, notes } = inferEncoding(rows);
      return `${encoding.columns[0].kind}: ${said(notes)}`;
    };
    expect(kindBeside((k) => k)).toMatch(/^number: .*may be codes/);
    expect(kindBeside((k) => [5, 0, 7, 1, 8, 0, 6, 2, 7][k])).toMatch(/^category: .*do not follow their order/);
  });

  it("does not take a town's neighbouring postcodes for a trend", () => {
    const zips = [10001, 10002, 10011, 10027, 60601, 60614, 60657, 73301, 78701, 94103, 94110, 94117];
    const rents = { 1: 3500, 6: 1900, 7: 1600, 9: 3300 };
    const rows = times(480, (row) => zips[row % 12]).map((x) => {
      const town = String(x)[0];
      return { x, town: `town ${town}`, rent: rents[town] + between(0, 500) };
    });
    expect(inferEncoding(rows).encoding.columns[0].kind).toBe('category');
  });

  it('keeps 3.1 and 3.10 apart in a category that was asked for', async () => {
    const { values } = await understand(['3.1', '3.10', '3.1'], { kinds: { x: 'category' } });
    expect(values).toEqual([0, 1, 0]);
  });
});

describe('notations', () => {
  it.each([
    [['20211231', '20220105', '20220813'], '2022-02-28', '20220228'],
    [['20211231235901', '20220105080000', '20220813101112'], '2022-02-28 07:05:09', '20220228070509'],
    [['9:15:01', '26:51:35', '103:00:10'], '48:00:59', '48:00:59'],
    [['-1:30', '02:15', '30:41'], '-0:45', '-0:45'],
    [['41:07', '59:12', '1:02:33'], '0:45:10', '45:10'],
    [['577', '74.8K', '3.2M', '12K'], 1_240_000, '1.2M'],
    [['$577', '$74.8k', '$3.2bn', '$12m'], 45_670, '$45.7k'],
  ])('reads %j, and writes %s as %s', async (cells, value, text) => {
    expect(await spelled(cells, value)).toBe(text);
  });

  it('takes numbers such as 830 and 1745 for times of day', async () => {
    const cells = times(200, () => 100 * between(8, 17) + between(0, 59));
    expect((await understand([...cells, 905])).values.at(-1)).toBe(9 * 3600 + 300);
    expect(await spelled(cells, '9:07')).toBe('907');
    expect((await understand(times(200, () => between(800, 1759)))).column.kind).toBe('number');
    expect((await understand(times(200, () => 50 * between(2, 48)))).column.kind).toBe('number');
  });

  it('reads the right values', async () => {
    expect((await understand(['577', '74.8K', '3.2M'])).values).toEqual([577, 74_800, 3_200_000]);
    expect((await understand(['41:07', '59:12', '1:02:33'])).values).toEqual([2467, 3552, 3753]);
    expect((await understand(['19700102', '19700201', '19710101'])).values).toEqual([1, 31, 365].map((d) => d * 86400));
  });

  it('takes neither seats nor metres for large numbers, nor a slip for a duration', async () => {
    expect((await understand(times(60, (k) => `${1 + (k % 10)}${'ABC'[k % 3]}`))).column.kind).toBe('category');
    expect((await understand(times(60, (k) => `${k % 20}m`))).column.kind).toBe('category');
    const { notes } = await understand(['25:30', ...times(200, () => `${between(10, 23)}:${between(10, 59)}`)]);
    expect(notes).toMatch(/"25:30" is not a date/);
  });

  it("reads a spreadsheet's serials as dates on request, and writes them back as serials", async () => {
    const [cells, kinds] = [['44927', '44941', '45292'], { x: 'date' }];
    const { encoding, values } = await understand(cells, { kinds });
    expect(values[0]).toBe(Date.UTC(2023, 0, 1) / 1000);
    expect(describeColumns(encoding)[1]).toMatchObject({ min: '2023-01-01', max: '2024-01-01' });
    expect(await spelled(cells, '2023-02-01', { kinds })).toBe('44958');
  });

  it.each([
    ['Europe/Berlin', '+01:00', '+02:00'],
    ['America/New_York', '-05:00', '-04:00'],
    ['Australia/Sydney', '+11:00', '+10:00'],
  ])('follows the seasons of %s', async (_, january, july) => {
    const cells = times(20, (k) =>
      k % 2 ? `2023-01-${10 + k}T09:${10 + k}:00${january}` : `2023-07-${10 + k}T09:00:00${july}`,
    );
    expect(await spelled(cells, '2023-02-03T10:30:00')).toBe(`2023-02-03T10:30:00${january}`);
    expect(await spelled(cells, '2023-06-03T10:30:00')).toBe(`2023-06-03T10:30:00${july}`);
  });

  it('matches a blank with a decimal comma however it is spelled', async () => {
    const table = await read('a;b\n-99,9;9\n-99,90;8\n1,5;9\n2,5;7\n', { na: ['-99,9'] });
    expect([...encodeRows(inferEncoding(table).encoding, table).rows.values]).toEqual([NaN, 9, NaN, 8, 1.5, 9, 2.5, 7]);
  });
});

describe('a tick or nothing', () => {
  it.each([
    ['cancelled', 5, 'category'],
    ['x', 2, 'category'],
    ['Harbour', 1.1, 'constant'],
  ])('takes %s in one row of %d for a %s', async (word, every, kind) => {
    const cells = times(110, (row) => (row % every < 1 ? word : ''));
    const { column, encoding, table } = await understand(cells);
    expect(column.kind).toBe(kind);
    const filled = fillBlanks(encoding, table, encodeRows(encoding, table).rows);
    expect(cells.map((_, row) => filled.cell(row, 1))).toEqual(kind === 'constant' ? cells.map(() => word) : cells);
  });
});

describe('whole numbers that pandas wrote with .0', () => {
  it('are still dates, times and codes', async () => {
    const withZero = (make) => times(300, () => `${make()}.0`);
    expect(
      await spelled(
        withZero(() => 20220100 + between(1, 28) + 100 * between(0, 11)),
        '2022-02-28',
      ),
    ).toBe('20220228.0');
    expect(
      await spelled(
        withZero(() => 100 * between(8, 17) + between(0, 59)),
        '9:07',
      ),
    ).toBe('907.0');
    const { column } = await understand(withZero(() => pick([10115, 20251, 28203, 40213, 50667, 60311])));
    expect(column.kind).toBe('category');
  });
});
