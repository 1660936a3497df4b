import { describe, expect, it } from 'vitest';
import { concatTables, encodeRows, encodeValue, fillBlanks, inferEncoding } from '../src/index.js';
import { read, said, times, written } from './support.js';

const tableOf = (cells) => read(`x,k\n${cells.map((cell, row) => `"${cell}",${(7 * row) % 13}\n`).join('')}`);
const encodingOf = async (cells) => inferEncoding(await tableOf(cells)).encoding;

async function fillOf(encoding, cells, value) {
  const table = await tableOf([...cells, '']);
  const { rows } = encodeRows(encoding, table);
  rows.values[cells.length * rows.width] = value;
  return fillBlanks(encoding, table, rows, { round: false }).cell(cells.length, 'x');
}

describe('a unit', () => {
  const KILOS = times(60, (row) => `${60 + (row % 23)} kg`);

  it.each([
    [
      'that few cells have, beside another',
      times(60, (row) => (row === 7 ? '150 lb' : row % 3 ? 60 + row : `${row} kg`)),
    ],
    ['that multiplies', times(60, (row) => (row === 7 ? '1.2 million' : 200_000 + 9137 * row))],
  ])('%s is not read as none', async (_name, cells) => {
    expect(encodeRows(await encodingOf(cells), await tableOf(cells)).strays[0]).toEqual([7]);
  });

  it("of a fill is the model's, whatever the table's", async () => {
    expect(await fillOf(await encodingOf(KILOS), ['150 lb', '160 lb'], 70)).toBe('70 kg');
  });

  it("of a single value must be its column's", async () => {
    const encoding = await encodingOf(KILOS);
    expect(['70', '70 kg'].map((text) => encodeValue(encoding, 'x', text))).toEqual([70, 70]);
    expect(() => encodeValue(encoding, 'x', '150 lb')).toThrow('is not in the unit of 60 kg');
  });

  it('of thousands stands within the brackets of a loss, and counts in an object', async () => {
    const cells = times(60, (row) => [`(${100 + row})`, `${1 + row / 10}K`, `${1 + row / 10}M`][row % 3]);
    const encoding = await encodingOf(cells);
    expect([await fillOf(encoding, cells, -1500), encodeValue(encoding, 'x', '(1.5K)')]).toEqual(['(1.5K)', -1500]);
    expect((await tableOf(['1 M', '1.1 K', '7 K'])).toObjects().map(({ x }) => x)).toEqual([1e6, 1100, 7000]);
  });

  it('is not what a first reading below the limit is', async () => {
    const rows = times(30, (row) => `${1 + row / 10},${3 + row}\n`).join('');
    expect((await read(`lead,zinc\n<0.5,<2\n${rows}`)).rowCount).toBe(31);
  });
});

it("a time without an offset is read and filled in its column's", async () => {
  const encoding = await encodingOf(
    times(60, (k) => `2024-01-${10 + (k % 15)}T${10 + (k % 9)}:${10 + (k % 47)}:00+09:00`),
  );
  const [local, instant] = ['2024-01-12T12:00:00', Date.parse('2024-01-12T03:00:00Z') / 1000];
  expect([encodeValue(encoding, 'x', local), encodeRows(encoding, await tableOf([local])).rows.values[0]]).toEqual([
    instant,
    instant,
  ]);
  expect(await fillOf(encoding, ['2024-01-13T11:30:00'], instant)).toBe(local);
});

it.each([
  ['+447700900710', (row) => `+4477009007${10 + row}`],
  ['3.10', (row) => ['3.10', '3.1', '3.9', '3.11'][row % 4]],
  ['1,4', (row) => ['1,4', '1,2', '2,3', '3,4', '1,3', '2,4', '1', '4'][row % 8]],
])('%s stays text in a typed format', async (first, make) => {
  const json = await written(await tableOf(times(40, make)), { format: 'json' });
  expect(JSON.parse(String(json))[0]).toEqual({ x: first, k: 0 });
});

it.each([
  ['write them in full', (row) => `${13 + (row % 15)}/0${1 + (row % 9)}/${40 + (row % 60)}`],
  ['not taken for numbers, as it holds "05"', (row) => (row === 5 ? '05' : 18 + ((7 * row) % 60))],
])('a reading that may be wrong says "%s"', async (words, make) => {
  expect(said(inferEncoding(await tableOf(times(300, make))).notes)).toContain(words);
});

it("pandas' JSON with numbered columns is not transposed", async () => {
  const table = await read('{"0":{"0":1,"1":2,"2":3},"1":{"0":10,"1":20,"2":30}}');
  expect(table.toObjects().map(Object.values)).toEqual([
    [1, 10],
    [2, 20],
    [3, 30],
  ]);
});

it('tables with different decimal marks are not joined', async () => {
  const tables = [await read('a,b\n1.5,1\n2.5,2\n'), await read('a;b\n1,234;1\n2,5;7\n')];
  expect(() => concatTables(tables)).toThrow('decimal point in one table');
});
