import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { beforeAll, describe, expect, it } from 'vitest';
import { compare } from '../dist/compare/index.js';
import { largestGap, logPOfShares } from '../dist/compare/tests.js';
import { fit } from '../dist/index.js';

function sales(count, seed, firstDay = 19_000) {
  const random = new Random(seed);
  return range(count).map((row) => {
    const [size, qty, price] = [random.normal(), 1 + random.integer(9), 2 + random.integer(50)];
    return {
      id: `S-${seed}-${row}`,
      day: new Date(864e5 * (firstDay + random.integer(30))).toISOString().slice(0, 10),
      shop: ['north', 'south', 'east'][random.pick([5, 3, 2])],
      area: Math.round(100 * Math.exp(0.5 * size)),
      rent: Math.round(900 * Math.exp(0.5 * size + 0.15 * random.normal())),
      ...{ qty, price, total: qty * price, unit: 'EUR' },
      age: row % 20 === 0 ? null : 20 + random.integer(50),
    };
  });
}

const changing = (change) => (rows) => rows.map((row, k) => ({ ...row, ...change(row, k, rows) }));
const found = ({ findings }) => findings.map(({ kind, column }) => `${kind} ${column}`);
const OLD = sales(1000, 1);

const FAULTS = [
  ['shift rent', changing(({ rent }) => ({ rent: Math.round(1.2 * rent) }))],
  ['shift area', changing(({ area }) => ({ area: area / 1000 }))],
  ['shift shop', changing(({ shop }, k) => ({ shop: k % 2 ? 'east' : shop }))],
  ['blanks age', changing(({ age }, k) => ({ age: k % 10 ? null : age }))],
  ['missing-column age', (rows) => rows.map(({ age: _, ...rest }) => rest)],
  ['new-column note', changing(() => ({ note: 'x' }))],
  ['kind age', changing(({ age }) => ({ age: age && (age > 45 ? 'old' : 'young') }))],
  ['kind shop', changing((_, k) => ({ shop: (37 * k) % 101 }))],
  ['new-categories shop', changing(({ shop }, k) => ({ shop: k % 20 ? shop : 'west' }))],
  ['new-categories unit', changing((_, k) => ({ unit: k % 10 ? 'EUR' : 'USD' }))],
  ['range age', changing(({ age }, k) => ({ age: k % 25 === 1 ? -999 : age }))],
  ['rule total', changing(({ total }, k) => ({ total: total + Number(k % 20 === 0) }))],
  ['repeats null', (rows) => rows.map((_, k) => rows[k % 10])],
  ['link area', changing((_, k, rows) => ({ rent: rows[(k + 1) % rows.length].rent }))],
];

describe.each(['table', 'model'])('against a %s', (side) => {
  let old;
  beforeAll(async () => {
    old = side === 'table' ? OLD : await fit(OLD, { effort: 'fast', threads: 1, evaluate: false });
  });

  it.each(FAULTS)('finds %s, and nothing else', async (expected, spoil) => {
    const comparison = await compare(spoil(sales(1000, 2)), old);
    expect([comparison.ok, found(comparison)]).toEqual([false, [expected]]);
  });

  it("passes next month's rows", async () => {
    const { ok, findings, notes } = await compare(sales(1000, 3, 19_030), old);
    expect([ok, findings, notes]).toEqual([
      true,
      [],
      [expect.objectContaining({ message: expect.stringContaining('later dates') })],
    ]);
  });

  it('leaves out a column that is ignored, and refuses one that neither has', async () => {
    const rows = changing(({ total }) => ({ total: 2 * total, note: 'x' }))(sales(500, 4));
    expect(found(await compare(rows, old, { ignore: ['total', 'note'] }))).toEqual([]);
    await expect(compare(rows, old, { ignore: ['totl'] })).rejects.toThrow('no column "totl"');
  });
});

it('passes sound tables of any size', async () => {
  const passed = [];
  for (const seed of range(40))
    passed.push((await compare(sales(20 + 10 * seed, 100 + seed), sales(400 - 9 * seed, 200 + seed))).ok);
  expect(passed.filter(Boolean).length).toBeGreaterThanOrEqual(38);
});

it('lets a trifle pass in many rows, though it is no chance', async () => {
  const many = (seed, shift) => {
    const random = new Random(seed);
    return range(60_000).map(() => ({
      x: Math.round(1000 + 100 * random.normal() + shift),
      coin: random.uniform() < 0.5 + shift / 400,
    }));
  };
  expect(found(await compare(many(1, 8), many(2, 0)))).toEqual([]);
});

it('sees a shift that only the other columns show', async () => {
  const twins = (seed, shift) => {
    const random = new Random(seed);
    return range(80).map(() => {
      const x = 100 * random.normal();
      return { x: Math.round(x), y: Math.round(x + 5 * random.normal() + shift) };
    });
  };
  const { findings } = await compare(twins(1, 35), twins(2, 0));
  expect(findings).toMatchObject([{ kind: 'shift', message: expect.stringContaining('otherwise alike') }]);
});

it('finds repeated keys, notes copied rows, and copes with a table that shares no column', async () => {
  expect(found(await compare(changing(({ id }, k) => ({ id: k % 10 ? id : 'S-0' }))(sales(1000, 5)), OLD))).toEqual([
    'repeats id',
  ]);
  expect(await compare(OLD, OLD)).toMatchObject({ ok: true, notes: [{ message: expect.stringContaining('100%') }] });
  expect(found(await compare([{ other: 1 }], [{ a: 1 }, { a: 2 }]))).toEqual(['missing-column a', 'new-column other']);
  await expect(compare([], OLD)).rejects.toThrow('The new table has no rows');
});

it("matches Fisher's test by enumeration, and the largest gap by brute force", () => {
  const choose = (n, k) => range(k).reduce((total, i) => (total * (n - i)) / (i + 1), 1);
  const random = new Random(8);
  for (const _ of range(50)) {
    const [m, n] = [5 + random.integer(40), 5 + random.integer(40)];
    const [a, b] = [random.integer(m + 1), random.integer(n + 1)];
    const chances = range(a + b + 1).map((k) => (choose(m, k) * choose(n, a + b - k)) / choose(m + n, a + b));
    const tail = (a / m >= b / n ? chances.slice(a) : chances.slice(0, a + 1)).reduce((x, y) => x + y);
    expect(logPOfShares({ old: { count: a, of: m }, new: { count: b, of: n } })).toBeCloseTo(
      Math.log(Math.min(1, 2 * tail)),
      3,
    );

    const [old, now] = [m, n].map((count) => Float64Array.from(range(count), () => random.integer(9)).sort());
    const below = (values, point) => values.filter((value) => value <= point).length / values.length;
    expect(largestGap({ old, new: now })).toBeCloseTo(
      Math.max(...range(9).map((at) => Math.abs(below(old, at) - below(now, at)))),
      12,
    );
  }
});

it('sees rows that were loaded twice, past an ignored column that differs', async () => {
  const loaded = (rows) => rows.map(({ id: _, ...row }, k) => ({ ...row, loaded: k }));
  const half = sales(500, 2);
  expect(found(await compare(loaded([...half, ...half]), loaded(OLD), { ignore: ['loaded'] }))).toEqual([
    'repeats null',
  ]);
});

it('passes a series against its own model, whose draws could go on for years', async () => {
  const random = new Random(4);
  let level = 0;
  const series = range(600).map((day) => {
    level = 0.7 * level + random.normal();
    return {
      day: new Date(864e5 * (19_000 + day)).toISOString().slice(0, 10),
      level: level.toFixed(1),
      noise: random.integer(9),
    };
  });
  const model = await fit(series, { orderBy: 'day', effort: 'fast', threads: 1, evaluate: false });
  expect(found(await compare(series, model))).toEqual([]);
});
