import { decodeModel, Random } from '@oade/core';
import { independent } from '@oade/eval';
import { expect, test } from 'vitest';
import { readArchive } from '../../core/dist/model-file/archive.js';
import { fit, load } from '../src/index.js';
import { breaches, orders } from './orders.js';

// Columns that know nothing of each other, so whatever is right comes from the rules.
const real = orders(600);
const model = await fit(real, { family: 'independent', evaluate: false });
const rowsOf = async (answer) => (await answer).table.toObjects();
const without = (row, ...names) => ({ ...row, ...Object.fromEntries(names.map((name) => [name, null])) });
const shipped = real.find(({ status, qty }) => status === 'shipped' && qty === 3);
const cancelled = real.find(({ status }) => status === 'cancelled');

test('a fit says that it holds answers to rules, and without them they break', async () => {
  expect(model.notes.filter(({ flag }) => flag === '--no-rules')).toHaveLength(1);
  const free = await fit(real, { family: 'independent', evaluate: false, findRules: false });
  expect(free.rules).toEqual([]);
  const drawn = await rowsOf(free.sample(50));
  expect(drawn.filter((row) => breaches(row).length > 0).length).toBeGreaterThan(45);
  expect(await rowsOf(model.withoutRules().sample(50))).toEqual(drawn);
});

test('new rows obey every rule, rare postcodes too', async () => {
  const drawn = await rowsOf(model.sample(1500));
  expect(drawn.flatMap(breaches)).toEqual([]);
  expect(drawn.filter(({ zip }) => Number(zip.slice(1)) >= 60).length).toBeGreaterThan(30);
});

test.each([
  [{ total: shipped.total }, (row) => row.total === shipped.total],
  [{ total: { above: 150 } }, (row) => row.total > 150],
  [{ tax: { below: 1 }, qty: { atLeast: 2 } }, (row) => row.tax < 1 && row.qty >= 2],
  [{ city: 'city 25' }, (row) => row.city === 'city 25'],
  [{ shipped: '2024-01-05' }, (row) => row.status === 'shipped'],
])('new rows obey every rule given %j', async (given, meets) => {
  const drawn = await rowsOf(model.sample(60, { given, particles: 4 }));
  expect(drawn.flatMap(breaches)).toEqual([]);
  expect(drawn.every(meets)).toBe(true);
});

test('conditions that the rules do not allow are refused by the rule', async () => {
  await expect(model.sample(1, { given: { zip: 'Z0', city: 'city 9' } })).rejects.toThrow('obeys zip -> city.');
  await expect(model.sample(1, { given: { status: 'pending', shipped: '2024-01-05' } })).rejects.toThrow(
    'shipped is blank',
  );
  await expect(model.sample(1, { given: { net: 50.03 } })).rejects.toThrow('net = price * qty');
});

test.each([
  [['total']],
  [['qty']],
  [['city']],
  [['net', 'tax', 'total']],
  [['price', 'net', 'tax']],
  [['qty', 'net', 'tax', 'fee']],
])('%j are deduced, with no doubt', async (names) => {
  const some = real.slice(0, 40);
  const filled = await rowsOf(
    model.impute(
      some.map((row) => without(row, ...names)),
      { intervals: true, round: false },
    ),
  );
  for (const [k, row] of filled.entries()) {
    for (const name of names) {
      const sureness = name === 'city' ? [row.city_prob] : [row[`${name}_low`], row[`${name}_high`]];
      expect([row[name], ...sureness]).toEqual(name === 'city' ? [some[k].city, 1] : Array(3).fill(some[k][name]));
    }
  }
});

test('what is deduced may lie past the range and off the grid of training', async () => {
  const row = { ...shipped, sku: null, price: 512.5, qty: 40, net: 20_500, tax: 1640, fee: 0, total: 22_140 };
  const filled = await rowsOf(model.impute([without(row, 'total'), without(row, 'price'), without(row, 'qty')]));
  expect([filled[0].total, filled[1].price, filled[2].qty]).toEqual([22_140, 512.5, 40]);
  const { value, quantile } = await model.predict({ net: 20_500 }, 'tax');
  expect([value, quantile(0.01), quantile(0.99)]).toEqual([1640, 1640, 1640]);
});

test('fills and draws of rows full of holes obey every rule', async () => {
  const random = new Random(7);
  const holed = real
    .slice(0, 200)
    .map((row) => without(row, ...Object.keys(row).filter(() => random.uniform() < 0.45)));
  expect((await rowsOf(model.impute(holed))).flatMap(breaches)).toEqual([]);
  const draws = (await rowsOf(model.impute(holed, { draws: 2 }))).filter((row) => row['.imp'] > 0);
  expect(draws.flatMap(breaches)).toEqual([]);
});

test('a blank that does not apply stays blank, with a note, unless it is asked for by name', async () => {
  const rows = [cancelled, without(shipped, 'shipped')];
  const { table, notes } = await model.impute(rows, { intervals: true, mark: true });
  expect(table.toObjects().map((row) => [row.shipped === null, row.shipped_low === null, row.shipped_filled])).toEqual([
    [true, true, false],
    [false, false, true],
  ]);
  expect(notes.map(({ flag }) => flag)).toEqual(['--only']);
  const asked = await model.impute(rows, { only: ['shipped'] });
  expect(asked.notes).toEqual([]);
  expect(asked.table.cell(0, 'shipped') >= cancelled.ordered).toBe(true);
  expect((await rowsOf(model.predict(rows, 'shipped'))).map((row) => row.shipped_predicted === null)).toEqual([
    true,
    false,
  ]);
  expect(
    (await model.next({ status: 'cancelled' }, { target: 'ordered' })).candidates.map(({ column }) => column),
  ).not.toContain('shipped');
});

test('a blank in a table tells of its key, and a column that is not there does not', async () => {
  const { shipped: _, ...lacking } = without(cancelled, 'status');
  expect((await rowsOf(model.impute([{ ...lacking, shipped: null }])))[0].status).not.toBe('shipped');
  expect((await rowsOf(model.impute([lacking])))[0].status).toBe('shipped');
});

test('check names the rule, the cell and its right value, though it is one cent off', async () => {
  const cent = (value) => Math.round(100 * value + 1) / 100;
  const slips = { total: cent(shipped.total), net: cent(shipped.net), tax: cent(shipped.tax), qty: 4, city: 'city 29' };
  const found = await rowsOf(
    model.check([shipped, ...Object.entries(slips).map(([name, value]) => ({ ...shipped, [name]: value }))]),
  );
  expect(
    found.sort((a, b) => a.row - b.row).map(({ row, column, expected }) => [row, column, String(expected)]),
  ).toEqual(Object.keys(slips).map((name, k) => [k + 2, name, String(shipped[name])]));
  expect(found.map(({ rule }) => rule).slice(3)).toEqual(['net = price * qty', 'zip -> city']);
  expect((await rowsOf(model.check(real))).filter(({ rule }) => rule)).toEqual([]);
});

test('a row that breaks a rule is far less likely and far odder, but not impossible', async () => {
  const rows = [shipped, { ...shipped, total: shipped.total + 0.01 }, { ...shipped, status: 'pending' }];
  const [likely, odd] = [(await model.logProb(rows)).values, (await model.outlierScores(rows)).values];
  for (const k of [1, 2]) {
    expect(likely[k]).toBeGreaterThan(-Infinity);
    expect(likely[k]).toBeLessThan(likely[0] - 4);
    expect(odd[k]).toBeGreaterThan(odd[0] + 4);
  }
});

test('the probabilities of all rows sum to 1, with a blank that does not apply as one more outcome', async () => {
  const random = new Random(3);
  const rows = Array.from({ length: 300 }, () => {
    const [a, b, on] = [random.integer(12), random.integer(12), random.integer(2)];
    return { a, b, sum: a + b, on: on ? 'yes' : 'no', size: on ? ['S', 'L'][random.integer(2)] : null };
  });
  const small = await fit(rows, { family: 'independent', evaluate: false });
  expect(small.rules.map(({ kind }) => kind)).toEqual(['sum', 'blank']);
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...rows.map(({ sum }) => sum)));
  const ends = [
    ['yes', 'S'],
    ['yes', 'L'],
    ['no', 'S'],
    ['no', 'L'],
    ['no', null],
  ];
  const space = [];
  for (let k = 0; k < 144; k++) {
    for (let sum = least; sum <= most; sum++)
      space.push(...ends.map(([on, size]) => ({ a: k % 12, b: Math.floor(k / 12), sum, on, size })));
  }
  expect((await small.logProb(space)).values.reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 6);
});

test('next names the measurement that would settle the target', async () => {
  const { column, candidates } = await model.next(
    { sku: 'S3', fee: 0 },
    { target: 'total', costs: { net: Infinity, tax: Infinity } },
  );
  expect(column).toBe('qty');
  expect(candidates[0].information).toBeGreaterThan(1);
  expect(candidates.find((each) => each.column === 'price').information).toBe(0);
});

test('a file keeps the rules beside the model, under a version that older readers refuse', async () => {
  const bytes = model.toBytes();
  const versionOf = (file) => JSON.parse(Buffer.from(readArchive(file).manifest).toString()).version;
  expect([versionOf(bytes), versionOf(model.withoutRules().toBytes())]).toEqual([2, 1]);
  const loaded = await load(bytes);
  expect(loaded.rules).toEqual(model.rules);
  expect(await rowsOf(loaded.sample(30))).toEqual(await rowsOf(model.sample(30)));
  expect((await decodeModel(bytes, [independent])).model.family).toBe('independent');
});

test('an ONNX file lists the rules that it leaves out', async () => {
  const text = async (own) => Buffer.from(await own.toOnnx()).toString('latin1');
  expect(await text(model)).toContain(JSON.stringify(model.rules.map((rule) => rule.text)));
  expect(await text(model.withoutRules())).not.toContain('rules_left_out');
});

test('a follow-up question is skipped with each question that leads to it', async () => {
  const random = new Random(4);
  const rows = Array.from({ length: 400 }, () => {
    const loan = ['yes', 'no'][random.integer(2)];
    const insured = loan === 'yes' ? ['yes', 'no', 'no'][random.integer(3)] : null;
    return { loan, insured, premium: insured === 'yes' ? 10 + random.integer(90) : null };
  });
  const survey = await fit(rows, { family: 'independent', evaluate: false });
  const shapeOf = ({ loan, insured, premium }) => `${loan} ${insured} ${premium !== null}`;
  expect(new Set((await rowsOf(survey.sample(300))).map(shapeOf))).toEqual(new Set(rows.map(shapeOf)));
  expect(await rowsOf(survey.impute(rows))).toEqual(rows);
});

test('new rows have ordinary blanks on request, where the table has them, and a file keeps where', async () => {
  const random = new Random(6);
  const rated = real.map((row) => ({
    ...row,
    stars: random.uniform() < (row.fee > 0 ? 0.7 : 0.1) ? null : 1 + random.integer(5),
  }));
  const saved = await load((await fit(rated, { family: 'independent', evaluate: false })).toBytes());
  const rates = (rows) =>
    [0, 4.5].map(
      (fee) =>
        rows.filter((row) => row.fee === fee && row.stars === null).length /
        rows.filter((row) => row.fee === fee).length,
    );
  expect(rates(await rowsOf(saved.sample(200)))).toEqual([0, 0]);
  const drawn = await rowsOf(saved.sample(3000, { blanks: true }));
  for (const [k, rate] of rates(drawn).entries()) expect(Math.abs(rate - rates(rated)[k])).toBeLessThan(0.035);
  expect(drawn.flatMap(breaches)).toEqual([]);
  expect(rates(await rowsOf(saved.sample(200, { blanks: true, given: { stars: { above: 2 } } })))).toEqual([0, 0]);
});
