import { fit, InputError, type Note, readTable, type Table } from '@oade/auto';
import { concatTables, inferEncoding } from '@oade/tables';
import { expect, it } from 'vitest';
import { rulesOfPart } from '../src/rules.js';

/** Forty parcels, whose gross is one too much in the given rows, and then their totals. */
function parcels(wrong: readonly number[]): Promise<Table> {
  const rows = Array.from({ length: 40 }, (_, k) => {
    const [net, tare] = [100 + ((k * 37) % 61), 10 + ((k * 7) % 23)];
    return [
      `${13 + (k % 15)}/03/2024`,
      net,
      tare,
      net + tare + Number(wrong.includes(k + 1)),
      k % 2 ? net : '',
      k % 2 ? '' : tare,
    ];
  });
  const sums = [1, 2, 3, 4, 5].map((j) => rows.reduce((total, row) => total + Number(row[j]), 0));
  const lines = [['day', 'net', 'tare', 'gross', 'odd', 'even'], ...rows, ['Total', ...sums]];
  return readTable(new TextEncoder().encode(lines.map((line) => `${line.join(',')}\n`).join('')));
}

function declare(table: Table, rules: string[], part?: Table) {
  const notes: Note[] = [];
  const options = { rules, findRules: false, onNote: (note: Note) => notes.push(note) };
  return { rules: rulesOfPart(table, inferEncoding(table).encoding, options, part), notes };
}

it('keeps a rule that a tenth of the rows break, and refuses it if one more does', async () => {
  const { rules, notes } = declare(await parcels([1, 2, 3, 40]), ['gross = net + tare', 'gross == net+tare']);
  expect(rules).toMatchObject([{ text: 'gross = net + tare', share: 0.9 }]);
  expect(notes).toMatchObject([{ level: 'warning', message: expect.stringContaining('4 of the 40 rows') }]);
  expect(notes[0].message).toContain('Row 1: "gross" is "111", "net" is "100", "tare" is "10"');
  const table = await parcels([1, 2, 3, 4, 40]);
  expect(() => declare(table, ['gross = net + tare'])).toThrow(InputError);
});

it('counts rows as the table has them, past totals and rows that are not learnt from', async () => {
  const table = concatTables([await parcels([]), await parcels([2])]);
  const { rules, notes } = declare(table, ['gross = net + tare'], table.slice(38, 44));
  expect(notes[0].message).toMatch(/1 of the 80 rows.*\n {2}Row 43:/);
  expect(rules[0].share).toBe(0.8);
});

it("reads a date in its column's order", async () => {
  const { rules } = declare(await parcels([]), ['day < "02/04/2024"']);
  expect(rules).toMatchObject([{ value: Date.UTC(2024, 3, 2) / 1000 }]);
});

it('takes on trust a rule that no row can test, and tells a fit of it', async () => {
  const model = await fit(await parcels([]), { family: 'independent', rules: ['odd >= even'] });
  expect(model.rules[0]).toMatchObject({ text: 'odd >= even', share: 1 });
  expect(model.rules.map(({ text }) => text)).toContain('gross = net + tare');
  expect(model.notes).toContainEqual({ level: 'note', message: expect.stringContaining('no row can test it') });
});
