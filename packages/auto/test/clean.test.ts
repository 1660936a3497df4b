import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { beforeAll, describe, expect, it } from 'vitest';
import { workbook } from '../../tables/test/workbook-maker.js';
import { fit, load, readTable, serializeTable, toTable } from '../dist/index.js';
import { Tail } from '../dist/mending/tail.js';
import { NumberTyping } from '../dist/mending/typing-numbers.js';

const FAST = { effort: 'fast', threads: 1, evaluate: false };
const NAMES = ['order', 'ordered', 'shipped', 'born', 'city', 'pay', 'qty', 'price', 'total', 'height', 'weight'];

const dayOf = (day) => new Date(864e5 * day).toISOString().slice(0, 10).split('-').reverse().join('/');
const comma = (value, decimals) => value.toFixed(decimals).replace('.', ',');

/** Orders as a German spreadsheet writes them. */
function orders(count, seed) {
  const random = new Random(seed);
  return range(count).map((row) => {
    const [day, qty, price] = [19_700 + random.integer(300), 2 + random.integer(8), 5 + random.integer(4000) / 100];
    const height = 150 + random.integer(40);
    const cells = [
      ...[`A${1000 + row}`, dayOf(day), dayOf(day + 1 + random.integer(4)), dayOf(random.integer(11_000) - 1000)],
      ...[['Berlin', 'Hamburg', 'München'][random.integer(3)], ['card', 'invoice'][random.integer(2)]],
      ...[
        String(qty),
        comma(price, 2),
        comma(qty * price, 2),
        String(height),
        comma(height - 104 + 8 * random.uniform(), 1),
      ],
    ];
    return Object.fromEntries(NAMES.map((name, j) => [name, cells[j]]));
  });
}

const csvOf = (rows) => `${[NAMES, ...rows.map(Object.values)].map((cells) => cells.join(';')).join('\n')}\n`;
const tableOf = (rows) => readTable(new Blob([csvOf(rows)]));
const textsOf = (table) =>
  range(table.rowCount).map((row) => Object.fromEntries(table.columns.map((name) => [name, table.cell(row, name)])));

const AMOUNTS = { qty: '7', price: '34,36', total: '240,52' };
const MEANT = [
  { ordered: '02/07/2024', shipped: '04/07/2024' },
  { born: '31/03/1977' },
  { city: 'Berlin', pay: 'card' },
  { height: '179', weight: '79,8' },
  AMOUNTS,
];
const SLIPS = [
  [{ shipped: '07/04/2024' }, 'day and month swapped'],
  [{ born: '03/31/1977' }, 'day and month swapped'],
  [{ born: '31/03/2077' }, 'the wrong century'],
  [{ city: 'Belrin' }, 'misspelt'],
  [{ city: 'BERLIN' }, 'other case or spacing'],
  [{ city: 'card', pay: 'Berlin' }, /^swapped with "(city|pay)"$/],
  [{ height: '79,8', weight: '179' }, /^swapped with "(height|weight)"$/],
  [{ total: '2405,20' }, '10 times too large'],
  [{ total: '17,23' }, /^breaks total = /],
  [{ price: '3436' }, 'no decimal mark'],
  [{ weight: '0,0798' }, '1,000 times too small'],
  [{ weight: '-79,8' }, 'the wrong sign'],
  [{ weight: '175,9' }, 'pounds for kilograms'],
  [{ height: '719' }, 'two digits swapped'],
  [{ height: 'l79' }, 'a letter for a digit'],
];
const rowOfSlip = (k) => 20 * (k + 1);

describe('a table with slips, and a model of that same table', () => {
  const truth = orders(1500, 1);
  // Rows that were all alike would teach the model that such rows have odd cells.
  for (const [k, [cells]] of SLIPS.entries())
    Object.assign(truth[rowOfSlip(k)], ...MEANT.filter((meant) => Object.keys(cells).some((name) => name in meant)));
  const typed = truth.map((row, at) => ({ ...row, ...(at % 20 === 0 && SLIPS[at / 20 - 1]?.[0]) }));
  typed[700].height = '-999';
  Object.assign(typed[701], AMOUNTS, { total: '240,53' });
  typed[800] = typed[5];
  typed[900].order = typed[7].order;
  let table, model, cleaned;
  beforeAll(async () => {
    table = await tableOf(typed);
    model = await load((await fit(table, FAST)).toBytes());
    cleaned = await model.clean(table, { key: 'order' });
  });

  it.each(SLIPS.map(([cells, reason], k) => [cells, reason, rowOfSlip(k)]))('mends %j', (cells, reason, row) => {
    expect(textsOf(cleaned.table.slice(row, row + 1))).toEqual([truth[row]]);
    const logged = textsOf(cleaned.changes).filter((change) => change.row === String(row + 1));
    expect(logged.map(({ column }) => column).sort()).toEqual(Object.keys(cells).sort());
    for (const change of logged)
      expect([change.order, change.reason]).toEqual([truth[row].order, expect.stringMatching(reason)]);
  });

  it('blanks a marker, leaves a cent of rounding, and changes nothing else', () => {
    const others = textsOf(cleaned.changes).filter(({ row }) => Number(row) > rowOfSlip(SLIPS.length));
    expect(others).toMatchObject([{ row: '701', column: 'height', old: '-999', new: '' }]);
    expect(cleaned.changes.rowCount).toBe(1 + SLIPS.flatMap(([cells]) => Object.keys(cells)).length);
    expect(textsOf(cleaned.suspects)).toContainEqual(expect.objectContaining({ row: '702', expected: '240,52' }));
    expect(
      textsOf(cleaned.suspects).filter(({ row }) => row % 20 === 1 && row <= rowOfSlip(SLIPS.length - 1) + 1),
    ).toEqual([]);
  });

  it('logs enough to undo it all', () => {
    const undone = textsOf(cleaned.table);
    for (const { row, column, old } of textsOf(cleaned.changes)) undone[row - 1][column] = old;
    expect(undone).toEqual(typed);
  });

  it('reports repeated rows and keys, and keeps them', () => {
    expect(cleaned.repeats.toObjects()).toEqual([
      { row: 801, order: 'A1005', repeats: 6, column: null },
      { row: 901, order: 'A1007', repeats: 8, column: 'order' },
    ]);
    expect(cleaned.table.rowCount).toBe(1500);
  });

  it('has check show the same hint, for a row alone as in the table', async () => {
    const row = rowOfSlip(7);
    const [alone] = textsOf((await model.check(table.slice(row, row + 1), { key: 'order', why: true })).table);
    expect(alone).toMatchObject({ row: String(row + 1), order: truth[row].order, hint: '240,52: 10 times too large' });
    expect(alone.because.split(' and ').sort()).toEqual(['price is 34,36', 'qty is 7']);
    const { table: listed, suspectCount } = await model.check(table.slice(0, 200), { top: 1 });
    expect([listed.rowCount, suspectCount >= 8]).toEqual([1, true]);
    await expect(model.check(table, { key: 'nothing' })).rejects.toThrow('no column "nothing" to name the rows by');
  });

  it('changes nothing in sound rows', async () => {
    expect((await model.clean(await tableOf(orders(1500, 2)))).changes.rowCount).toBe(0);
  });

  it('has check warn of a table of copies', async () => {
    const { notes } = await model.check(table.take(range(200).map((row) => row % 10)));
    expect(notes.map(({ message }) => message).join()).toContain('190 of the first 200 rows repeat');
  });
});

it('leaves what is rare and real', async () => {
  const random = new Random(4);
  const rows = range(2500).map((row) => {
    const isRefund = row % 250 === 0;
    return {
      type: isRefund ? 'refund' : ['shop', 'web'][random.integer(2)],
      amount: (isRefund ? -1 : 1) * Math.round(100 * Math.exp(0.4 * random.normal())),
      celsius: Number((13 + 5 * random.normal()).toFixed(1)),
      savings: 1000 * Math.round(5 * Math.exp(1.2 * random.normal())),
      share: (1 + Math.floor(92 * Math.sqrt(random.uniform()))) / 93,
      model: row % 600 === 0 ? `F-1${row % 7}B` : `F-1${random.integer(7)}`,
      gain: row % 100 === 1 ? 99_999 : random.integer(3000),
    };
  });
  expect((await (await fit(rows, FAST)).clean(rows)).changes.toObjects()).toEqual([]);
});

it('keeps the types of a workbook, and leaves its formulas', async () => {
  const random = new Random(5);
  const rows = range(400).map(() => {
    const height = 150 + random.integer(40);
    return [height, height - 104 + random.integer(8)];
  });
  const [first, second] = [rows[10][1], rows[20][1]];
  rows[10][1] *= 1000;
  rows[20][1] = { f: 'A1*1000', v: second * 1000 };
  const table = await readTable(workbook([['height', 'weight'], ...rows]));
  const { table: mended, changes, suspects, notes } = await (await fit(table, FAST)).clean(table);
  expect(changes.toObjects()).toMatchObject([{ row: 11, new: String(first) }]);
  expect(suspects.toObjects()[0]).toMatchObject({ row: 21, hint: `${second}: 1,000 times too large` });
  expect(notes.at(-1).message).toContain('formulas');
  const written = (await readTable(serializeTable(mended, { format: 'xlsx' }))).toObjects();
  expect([written[10].weight, written[20].weight]).toEqual([first, second * 1000]);
});

it.each(['independent', 'lbarn'])('mends a gross slip under %s too', async (family) => {
  const random = new Random(6);
  const rows = range(300).map(() => ({ kind: ['left', 'right'][random.integer(2)], age: 20 + random.integer(40) }));
  const model = await fit(rows, { family, threads: 1, evaluate: false });
  const { table } = await model.clean(
    toTable([
      { kind: 'right', age: 43_000 },
      { kind: null, age: 43 },
    ]),
  );
  expect(table.toObjects()).toEqual([
    { kind: 'right', age: 43 },
    { kind: null, age: 43 },
  ]);
});

it('keeps slips of several sizes out of the fills', async () => {
  const random = new Random(7);
  const factors = [10, 10, 100, 100, 1000, 1000];
  const rows = range(2000).map((row) => {
    const ph = Number((3.2 + 0.15 * random.normal()).toFixed(2));
    return { ph: row % 10 === 9 ? null : ph * (factors[row / 100] ?? 1), noise: random.integer(100) };
  });
  const { table } = await (await fit(rows, FAST)).impute(rows);
  const fills = table.toObjects().filter((_, row) => row % 10 === 9);
  expect(Math.max(...fills.map(({ ph }) => ph))).toBeLessThan(3.6);
});

it('gives a tail a density that sums to 1', () => {
  // Across 0, only the linear scale applies.
  const tail = new Tail(2, -3, 10, 1, 0.1);
  expect(range(200_000).reduce((total, k) => total + 0.01 * tail.density(2.005 + 0.01 * k), 0)).toBeCloseTo(1, 3);
});

it("shares the chance of a range's end among the values past it", () => {
  const column = { kind: 'number', min: 250, max: 900, step: 1, decimals: 0, notation: {} };
  const habits = { quantiles: [260, 330, 800, 890], regular: [], finer: 0, spacing: 0, crosses: false, rounding: [] };
  // The lowest point holds a tenth, and the others share the rest.
  const cell = {
    logProb: (value) => Math.log(value <= 250 ? 0.1 : 0.9 / 650),
    cdf: (value) => (value < 250 ? 0 : 0.1 + (0.9 * Math.floor(value - 250)) / 650),
  };
  const typing = new NumberTyping(column, habits, cell, 1000, false);
  const past = range(251).reduce((total, value) => total + typing.chanceOfMeant(cell, value), 0);
  expect(past).toBeGreaterThan(0.02);
  expect(past).toBeLessThan(0.12);
});

const inYear = (date, years) => date.replace(/\d{4}$/, (year) => Number(year) + years);

it("next year's dates are no slips, while a wrong year or century among them is suspect", async () => {
  const model = await fit(await tableOf(orders(600, 3)), FAST);
  const rows = orders(200, 4)
    .filter(({ ordered, shipped }) => !/^2\d\/02/.test(ordered) && !/^29\/02/.test(shipped))
    .map((row) => ({ ...row, ordered: inYear(row.ordered, 1), shipped: inYear(row.shipped, 1) }));
  Object.assign(rows[3], { ordered: '02/07/2024', shipped: '04/07/2025' });
  Object.assign(rows[9], { ordered: '02/07/2125', shipped: '04/07/2125' });
  const { changes, suspects, notes } = await model.clean(await tableOf(rows));
  const dated = [changes, suspects].flatMap(textsOf).filter(({ column }) => ['ordered', 'shipped'].includes(column));
  expect([...new Set(dated.map(({ row }) => Number(row)))].sort((a, b) => a - b)).toEqual([4, 10]);
  expect(notes.filter(({ message }) => message.includes('time moving on'))).toHaveLength(2);
});

it("next year's rows are no odder than this year's, and a wrong century among them is the oddest", async () => {
  const model = await fit(await tableOf(orders(600, 3)), FAST);
  const now = orders(200, 4).filter(({ ordered, shipped }) => ![ordered, shipped].some((day) => /^2\d\/02/.test(day)));
  const moved = (row, years) => ({ ...row, ordered: inYear(row.ordered, years), shipped: inYear(row.shipped, years) });
  const next = now.map((row, k) => moved(row, k === 9 ? 100 : 1));
  const [before, after] = [
    await model.outlierScores(await tableOf(now)),
    await model.outlierScores(await tableOf(next)),
  ];
  const median = ({ values }) => values.toSorted()[values.length >> 1];
  expect(median(after)).toBeLessThan(median(before) + 1);
  expect(after.values.indexOf(Math.max(...after.values))).toBe(9);
  expect(after.notes.filter(({ message }) => message.includes('time moving on'))).toHaveLength(2);
});
