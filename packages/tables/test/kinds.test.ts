import { describe, expect, test } from 'vitest';
import { describeColumns, encodeRows, inferEncoding, parseEncoding, schemaOf } from '../src/index.js';
import { read, refusal, times, understand } from './support.js';

const NONE = Number.NaN;

describe('numbers', () => {
  test.each([
    [
      ['1.234,5', '2,25', '1.000'],
      [1234.5, 2.25, 1000],
    ],
    [
      ['1,234.5', '2.25', '1,000'],
      [1234.5, 2.25, 1000],
    ],
    [
      ['1 234,5', '2,5', '3'],
      [1234.5, 2.5, 3],
    ],
    [
      ['1e-5', '2E3', '+.5'],
      [1e-5, 2000, 0.5],
    ],
    [
      ['12%', '7.5 %', '3%'],
      [12, 7.5, 3],
    ],
    [
      ['$5', '-$1,200.50', '($3)'],
      [5, -1200.5, -3],
    ],
    [
      ['(3)', '4-', '−5', '６'],
      [-3, -4, -5, 6],
    ],
  ])('%j', async (cells, values) => {
    expect((await understand(cells)).values).toEqual(values);
  });

  test('a mark that nothing settles gets a warning, and an option settles it', async () => {
    const cells = ['1,234', '5,678', '2,500'];
    expect(await understand(cells)).toMatchObject({
      values: [1234, 5678, 2500],
      notes: expect.stringMatching(/--decimal/),
    });
    expect((await understand(cells, { decimal: ',' })).values).toEqual([1.234, 5.678, 2.5]);
  });

  test.each([
    ['whole numbers', [3, 8, 4, 20], { step: 1, min: 3, max: 20 }],
    ['two decimals', [0.25, 1.1, 3.07], { step: 0.01, min: 0.25, max: 3.07 }],
    ['steps of 25', [3750, 3800, 3225, 4675, 5000], { step: 25, min: 3225, max: 5000 }],
    ['steps off zero', times(20, (i) => 4 * i - 33), { step: 4, min: -33, max: 43 }],
    ['a step that two values share by chance', [10, 47], { step: 1 }],
    ['rounding errors', times(30, (i) => i * 0.1), { step: 0.1, max: 2.9 }],
    ['former 32-bit floats', times(30, (i) => Math.fround(i * 0.01)), { step: 0.01, max: 0.29 }],
    ['one typed-in mean', [...times(99, (i) => (i * 7) % 50), 24.3333333], { step: 1 }],
    ['many zeros', [...times(500, () => 0), 1.25, 0.07, 3], { step: 0.01, min: 0 }],
    ['a large offset', times(30, (i) => `1700000000000.${10 + i}`), { step: 0.01, min: 1700000000000.1 }],
    ['a heavy tail', [0.001, 0.5, 7, 1e6, 1e12], { step: 0.001, min: 0.001, max: 1e12 }],
    ['tiny values', ['1e-30', '3e-30', '4e-30'], { step: 1e-30, min: 1e-30, max: 4e-30 }],
    ['unrounded values', times(200, (i) => Math.sin(i)), { step: 1e-7 }],
  ])('the grid of %s', async (_, cells, grid) => {
    const { column, values } = await understand(cells);
    expect(column).toMatchObject({ kind: 'number', ...grid });
    expect(values).toEqual(cells.map(Number));
  });

  test.each(['n.d.', 'about 5', 'inf', '7 lb'])(
    'the stray %s is hidden, and a warning names its row',
    async (stray) => {
      const { column, values, notes } = await understand(['1 kg', '2 kg', stray, '4 kg']);
      expect([column.kind, values]).toEqual(['number', [1, 2, NONE, 4]]);
      expect(notes).toContain(`Row 3, column "x": "${stray}" is not a number`);
    },
  );
});

describe('blanks', () => {
  const MARKERS = ['', 'NA', 'N/A', 'NaN', 'null', '?', '#N/A'];

  test('among numbers and among categories', async () => {
    const blanks = MARKERS.map(() => NONE);
    expect(await understand([5, 7, ...MARKERS])).toMatchObject({ values: [5, 7, ...blanks], notes: '' });
    expect((await understand(['a', 'b', ...MARKERS])).values).toEqual([0, 1, ...blanks]);
  });

  test('NA among country codes and None among categories are values', async () => {
    expect(await understand(['DE', 'NA', 'ZA', ''])).toMatchObject({
      values: [0, 1, 2, NONE],
      notes: expect.stringMatching(/--na/),
    });
    expect((await understand(['NY', 'NA', 'TX'])).values).toEqual([0, NONE, 1]);
    expect((await understand(['Mild', 'None', 'Severe'])).values).toEqual([0, 1, 2]);
    expect((await understand([4, 'None', 6])).values).toEqual([4, NONE, 6]);
  });

  test('the na option settles it, and the encoding remembers', async () => {
    expect((await understand(['DE', 'NA', 'ZA'], { na: ['NA'] })).values).toEqual([0, NONE, 1]);
    expect((await understand(['a', 'NA', 'None'], { na: ['None'] })).values).toEqual([0, 1, NONE]);
    const { encoding, values } = await understand([5, '-999.0', 7], { na: ['-999'] });
    expect(values).toEqual([5, NONE, 7]);
    expect([...encodeRows(encoding, [{ x: -999 }]).rows.values]).toEqual([NONE]);
  });
});

describe('categories', () => {
  test('spellings of one value are merged, with a note', async () => {
    const { values, notes } = await understand(['Male', 'male', 'MALE ', 'Female', 'Male']);
    expect(values).toEqual([0, 0, 0, 1, 0]);
    expect(notes).toContain('"Male", "male", "MALE " are one category');
  });

  test('an alphabet in both cases is not', async () => {
    const letters = times(26, (i) => [97 + i, 65 + i].map((code) => String.fromCharCode(code))).flat();
    expect((await understand([...letters, ...letters])).column.labels).toHaveLength(52);
  });

  test('50,000 values take 256 levels, the pool last', async () => {
    const { encoding, values } = await understand(times(150_000, (i) => `v${i % 50_000}`));
    expect(schemaOf(encoding).variables).toEqual([{ type: 'category', name: 'x', levels: 256, poolShare: 1 / 49_745 }]);
    expect([values[254], values[255], values[49_999]]).toEqual([254, 255, 255]);
  });
});

describe('dates', () => {
  test.each([
    ['2021-03-04', '2021-03-04T00:00Z'],
    ['2021-03-04T10:20:30.25+05:30', '2021-03-04T04:50:30.25Z'],
    ['24/03/2021 17:05', '2021-03-24T17:05Z'],
    ['3/24/21 5:05 PM', '2021-03-24T17:05Z'],
    ['04.03.2021', '2021-03-04T00:00Z'],
    ['4-Mar-2021', '2021-03-04T00:00Z'],
    ['March 4, 2021', '2021-03-04T00:00Z'],
    ['2021-03', '2021-03-01T00:00Z'],
  ])('%s', async (cell, instant) => {
    const { column, values } = await understand([cell, '1999-01-01']);
    expect([column.kind, values[0]]).toEqual(['date', Date.parse(instant) / 1000]);
  });

  test('times alone are seconds since midnight', async () => {
    expect(await understand(['0:01', '23:59', '8:00'])).toMatchObject({
      values: [60, 86_340, 28_800],
      column: { step: 60 },
    });
  });

  test('an order that nothing settles is refused, with the column and the option', async () => {
    const cells = ['03/04/2021', '05/06/2021'];
    expect(await refusal(() => understand(cells, { name: 'born' }))).toMatch(
      /"born".*"03\/04\/2021".*\n.*`dateOrder: 'dmy'`/,
    );
    expect((await understand(cells, { dateOrder: 'mdy' })).values[0]).toBe(Date.UTC(2021, 2, 4) / 1000);
    expect((await understand(cells, { kinds: { x: 'text' } })).column.kind).toBe('text');
  });

  test('one late row, or another column, settles it', async () => {
    const april = Date.UTC(2021, 3, 3) / 1000;
    expect((await understand([...times(3000, () => '03/04/2021'), '13/04/2021'])).values[0]).toBe(april);
    const table = await read('a,b\n03/04/2021,25/04/2021\n05/04/2021,26/04/2021\n');
    expect(encodeRows(inferEncoding(table).encoding, table).rows.values[0]).toBe(april);
  });
});

describe('the kind', () => {
  const scattered = (i) => (i * 7919) % 1009;
  test.each([
    ['category', 'x', ['0', '1', '1.0', '0']],
    ['category', 'x', ['true', 'FALSE', 'True']],
    ['category', 'x', ['01234', '99999', '01234']],
    ['category', 'x', times(40, (i) => (i === 39 || i % 19 === 0 ? '5+' : 1 + (i % 4)))],
    ['number', 'x', [1, 2, 3, 1, 2]],
    ['number', 'year', times(40, (i) => 1980 + i)],
    ['number', 'income', times(40, (i) => 50_000 + scattered(i))],
    ['number', 'paid', times(40, scattered)],
    ['id', 'PassengerId', times(40, scattered)],
    ['id', 'Unnamed: 0', [0, 1, 2, 3]],
    ['id', 'x', times(40, (i) => `A-${i}`)],
    ['id', 'x', times(40, (i) => `9007199254740993${i}`)],
    ['text', 'x', times(40, (i) => `Person number ${i}`)],
    ['constant', 'x', ['5', '', '5.0']],
    ['constant', 'x', ['03/04/2021', '03/04/2021']],
    ['empty', 'x', ['', 'NA']],
  ])('is %s for %s of %j', async (kind, name, cells) => {
    expect((await understand(cells, { name })).column.kind).toBe(kind);
  });

  test('can be chosen, and a wrong choice is refused', async () => {
    const table = await read('a,b,c\n1,007,x\n2,010,y\n3,020,x\n');
    const { encoding } = inferEncoding(table, { kinds: { a: 'category', b: 'number' }, ignore: ['c'] });
    expect(encoding.columns.map(({ kind }) => kind)).toEqual(['category', 'number', 'ignored']);
    expect(await refusal(() => inferEncoding(table, { kinds: { c: 'number' } }))).toMatch(
      /"c" cannot be of the kind number/,
    );
    expect(await refusal(() => inferEncoding(table, { kinds: { c: 'colour' } }))).toMatch(/no kind "colour"/);
    expect(await refusal(() => inferEncoding(table, { ignore: ['d'] }))).toMatch(/no column "d"/);
  });

  test('is found for each of 1,000 columns', async () => {
    const table = await read(
      times(30, (i) => times(1000, (j) => (i === 0 ? `c${j}` : scattered(i + j) / 10)).join()).join('\n'),
    );
    expect(schemaOf(inferEncoding(table).encoding).variables.filter(({ step }) => step === 0.1)).toHaveLength(1000);
  });
});

test('describeColumns gives kinds, blanks and ranges', async () => {
  const table = await read(
    'fee,day,city,none,n\n$5,2021-03-04,a,,1\n,2021-03-06,a,,2\n$7,NA,b,,x\n$9,2021-03-05,?,,4\n',
  );
  expect(describeColumns(inferEncoding(table).encoding, table)).toEqual([
    { name: 'fee', kind: 'number', min: '$5', max: '$9', step: 1, blanks: 1, strays: 0 },
    { name: 'day', kind: 'date', min: '2021-03-04', max: '2021-03-06', step: 86_400, blanks: 1, strays: 0 },
    { name: 'city', kind: 'category', distinct: 2, commonest: ['a', 'b'], blanks: 1, strays: 0 },
    { name: 'none', kind: 'empty', blanks: 4, strays: 0 },
    { name: 'n', kind: 'number', min: '1', max: '4', step: 1, blanks: 0, strays: 1 },
  ]);
});

test.each([{ step: 0 }, { min: 99 }, { kind: 'colour' }, { name: 'k' }, { notation: null }])(
  'parseEncoding refuses a column with %j',
  async (damage) => {
    const { encoding, column } = await understand([1, 5, 7]);
    expect(
      await refusal(() => parseEncoding({ ...encoding, columns: [encoding.columns[0], { ...column, ...damage }] })),
    ).toMatch(/^The encoding/);
  },
);
