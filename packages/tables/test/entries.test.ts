import { describe, expect, it } from 'vitest';
import { inferEncoding, readEntry, replaceCells, toTable } from '../src/index.js';
import { cellsOf, read } from './support.js';

const rows = Array.from({ length: 40 }, (_, k) => k);

describe('what is typed into a German table', async () => {
  const lines = rows.map(
    (k) =>
      `${1 + (k % 3)}.${100 + 7 * k},${10 + k};${30 + ((7 * k) % 40)},5;${13 + (k % 15)}.0${1 + (k % 9)}.2023;${k % 20}%;${['Köln', 'Bonn'][k % 2]}`,
  );
  const table = await read(`Miete;Fläche m²;Einzug;Rabatt;Stadt\n${lines.join('\n')}\n`);
  const { encoding } = inferEncoding(table);

  it.each([
    ['Miete', '2862.84', '2.862,84'],
    ['Miete', '2.862,8', '2.862,80'],
    ['Fläche m²', '131 m²', '131,0'],
    ['Einzug', '2023-03-04', '04.03.2023'],
    ['Einzug', '4.3.2023', '04.03.2023'],
    ['Rabatt', '15', '15%'],
    ['Stadt', 'Bern', 'Bern'],
    ['Stadt', ' ', ''],
  ])('%s: %j becomes %j', async (column, typed, text) => {
    expect((await readEntry(encoding, table, 0, column, typed)).text).toBe(text);
  });

  it.each([
    ['Miete', 'viel', 'is not a number'],
    ['Fläche m²', '131 kg', 'has a unit that the column lacks'],
    ['Fläche m²', '1.250', 'could be either of two numbers'],
    ['Einzug', '31.02.2023', 'is not a date'],
    ['Einzug', '2023-03-04 12:30', 'says more than the column can hold'],
  ])('%s: %j is refused', async (column, typed, message) => {
    await expect(readEntry(encoding, table, 0, column, typed)).rejects.toThrow(message);
  });
});

it("an entry takes its column's type, and replaces only its own cell", async () => {
  const objects = rows.map((k) => ({ share: k / 100, day: new Date(Date.UTC(2024, 0, 1 + 3 * k)), paid: k % 2 === 0 }));
  const table = toTable(objects);
  const { encoding } = inferEncoding(table);
  const typed = Object.entries({ share: '15%', day: '2025-06-07', paid: 'FALSE' });
  const changes = await Promise.all(
    typed.map(async ([column, text]) => ({ row: 2, column, cell: await readEntry(encoding, table, 2, column, text) })),
  );
  const changed = replaceCells(table, changes);
  expect(changed.toObjects()).toEqual(objects.with(2, { share: 0.15, day: new Date('2025-06-07'), paid: false }));
  expect(cellsOf(table)).toEqual(cellsOf(toTable(objects)));
  expect(() => replaceCells(table, [{ ...changes[0], row: 40 }])).toThrow();
});
