import { type Column, findRules } from '@oade/structure';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cents, DAY, shuffled, spoiled, tableOf, textsOf } from './tables.js';

const forSeeds = (check: (seed: number) => void, numRuns = 10): void =>
  fc.assert(
    fc.property(fc.noShrink(fc.nat(1e6)), (seed) => void check(seed)),
    { seed: 1, numRuns },
  );

const orders = (rows: number, seed: number): Column[] =>
  tableOf(
    rows,
    seed,
    {
      ...{ zip: 'category', city: 'category', state: 'category', ordered: 'date', shipped: 'date' },
      ...{ price: 'money', subtotal: 'money', tax: 'money', shipping: 'money', total: 'money' },
    },
    (random) => {
      const zip = random.integer(300);
      const price = cents(1 + 99 * random.uniform());
      const qty = 1 + random.integer(30);
      const subtotal = cents(price * qty);
      const tax = cents(0.0825 * subtotal);
      const shipping = cents(20 * random.uniform());
      const total = cents(subtotal + tax + shipping);
      const ordered = DAY * (19_000 + random.integer(400));
      const shipped = ordered + DAY * random.integer(9);
      return { zip, city: zip % 100, state: zip % 10, price, qty, subtotal, tax, shipping, total, ordered, shipped };
    },
  );

const ORDER_RULES = [
  'city -> state',
  'shipped >= ordered',
  'subtotal = price * qty',
  'tax = 0.0825 * subtotal',
  'total = subtotal + tax + shipping',
  'zip -> city',
];

describe('a table of orders', () => {
  it('gives its rules, and none that follows from them', () => {
    forSeeds((seed) => expect(textsOf(orders(1000, seed))).toEqual(ORDER_RULES));
  });

  it('gives them despite many blanks and a few wrong cells', () => {
    forSeeds((seed) => {
      expect(textsOf(spoiled(orders(3000, seed), seed, 0.3, 0.004))).toEqual(expect.arrayContaining(ORDER_RULES));
    });
  });

  it('gives none once each column is shuffled, however few its rows', () => {
    for (const rows of [1, 3, 5, 8, 15, 40, 500]) {
      forSeeds((seed) => expect(textsOf(shuffled(orders(rows, seed), seed))).toEqual([]));
    }
  });

  it('gives plain data, with the share of the rows that can tell', () => {
    const columns = orders(1000, 1);
    const { values } = columns.find(({ name }) => name === 'tax') as Column;
    values.fill(Number.NaN, 500).set([0, 1, 2, 3, 4].map((row) => values[row] + 0.02));
    const rules = findRules(columns);
    expect(JSON.parse(JSON.stringify(rules))).toEqual(rules);
    expect(rules.find(({ column }) => column === 'tax')).toMatchObject({
      rate: 0.0825,
      rounding: { unit: 0.01, mode: 'nearest' },
      share: 0.99,
    });
    expect(rules.find(({ column }) => column === 'city')).toMatchObject({
      entries: expect.arrayContaining([[123, 23]]),
    });
  });
});

describe('formulas', () => {
  it('finds copies, signed sums, ratios and rates that round down', () => {
    forSeeds((seed) => {
      const columns = tableOf(300, seed, { ratio: 'money' }, (random) => {
        const [a, b, c, d, e, f] = Array.from({ length: 6 }, () => 1 + random.integer(900));
        return { a, b, c, d, e, f, copy: a, net: a + b - c - d, ratio: cents((100 * e) / f), fee: Math.floor(0.3 * b) };
      });
      expect(textsOf(columns).filter((text) => text.includes(' = '))).toEqual([
        'copy = a',
        'fee = 0.3 * b, rounded down',
        'net = a + b - c - d',
        'ratio = 100 * e / f',
      ]);
    });
  });

  it('finds the total of twelve columns', () => {
    const columns = tableOf(100, 1, {}, (random) => {
      const months = Array.from({ length: 12 }, () => random.integer(500));
      return { year: months.reduce((a, b) => a + b), ...Object.fromEntries(months.map((each, m) => [`m${m}`, each])) };
    });
    expect(textsOf(columns)).toEqual([`year = ${Array.from({ length: 12 }, (_, m) => `m${m}`).join(' + ')}`]);
  });

  it('is not misled by columns that are mostly zero', () => {
    forSeeds((seed) => {
      const columns = tableOf(5000, seed, {}, (random) => {
        const [repair, other] = [0.02, 0.01].map((share) => (random.uniform() < share ? random.integer(9000) : 0));
        return { repair, other, total: repair + other };
      });
      expect(textsOf(columns)).toEqual(['total = repair + other']);
    });
  });

  it('keeps the term that is seldom needed', () => {
    const columns = tableOf(2000, 1, {}, (random) => {
      const [a, b, fee] = [
        random.integer(900),
        random.integer(900),
        random.uniform() < 0.02 ? 5 + random.integer(9) : 0,
      ];
      return { a, b, fee, total: a + b + fee };
    });
    expect(textsOf(columns)).toEqual(['total = a + b + fee']);
  });

  it('leaves out a sum that is the difference of two others', () => {
    const columns = tableOf(300, 1, {}, (random) => {
      const [a, b, c] = Array.from({ length: 3 }, () => random.integer(900));
      return { a, b, c, x: a + b, y: a + c };
    });
    expect(textsOf(columns)).toEqual(['x = a + b', 'y = a + c']);
  });

  it('finds formulas with a constant, in the direction that has the plainer numbers', () => {
    forSeeds((seed) => {
      const columns = tableOf(300, seed, { fahrenheit: 'money', celsius: 'money' }, (random) => {
        const [celsius, born] = [cents(40 * random.uniform()), 1930 + random.integer(80)];
        const [sand, silt] = [random.integer(50), random.integer(50)];
        const fahrenheit = cents(1.8 * celsius + 32);
        return { fahrenheit, celsius, born, age: 2024 - born, sand, silt, clay: 100 - sand - silt };
      });
      expect(textsOf(spoiled(columns, seed, 0.1, 0.002)).filter((text) => text.includes(' = '))).toEqual([
        'age = 2024 - born',
        'clay = 100 - sand - silt',
        'fahrenheit = 1.8 * celsius + 32',
      ]);
    });
  });

  it('takes no line that only comes close', () => {
    forSeeds((seed) => {
      const columns = tableOf(1000, seed, {}, (random) => {
        const score = random.integer(1000);
        return { score, grade: Math.round(0.01 * score + 3 + 0.03 * random.normal()) };
      });
      expect(findRules(columns).filter(({ kind }) => kind === 'equation')).toEqual([]);
    });
  });

  it('finds minutes and ages from dates', () => {
    forSeeds((seed) => {
      const columns = tableOf(300, seed, { birth: 'date', arrived: 'date', left: 'date' }, (random) => {
        const [born, month, age] = [1950 + random.integer(30), random.integer(12), 40 + random.integer(20)];
        const arrived = Date.UTC(born + age, month, 10 + random.integer(365)) / 1000;
        const minutes = random.integer(300);
        return { birth: Date.UTC(born, month, 10) / 1000, arrived, left: arrived + 60 * minutes, minutes, age };
      });
      expect(textsOf(columns)).toEqual([
        'age = arrived - birth, in whole years',
        'minutes = left - arrived, in minutes',
      ]);
    });
  });
});

it('keeps an ordering only where the ranges overlap, and no link of a chain twice', () => {
  const columns = tableOf(500, 1, {}, (random) => {
    const low = random.integer(1000);
    const middle = low + random.integer(100);
    return { low, middle, high: middle + random.integer(100), far: 5000 + random.integer(1000) };
  });
  expect(textsOf(columns)).toEqual(['high >= middle', 'middle >= low']);
});

it('gives an ordering the range of its gaps in the rows that obey', () => {
  const columns = tableOf(500, 1, {}, (random) => {
    const low = random.integer(1000);
    return { low, high: low + 3 + random.integer(20) };
  });
  columns[1].values[0] = -50;
  expect(findRules(columns)).toMatchObject([{ text: 'high >= low', gaps: [3, 22], share: 0.998 }]);
});

describe('entries of a look-up', () => {
  /** Each item is a zip, its city, its state, and how many rows have them. Forty plain cities follow. */
  function places(...items: number[][]): Column[] {
    const plain = Array.from({ length: 80 }, (_, k) => [100 + k, 100 + (k >> 1), (k % 10) >> 1, 15]);
    const rows = [...items, ...plain].flatMap((item) => Array.from({ length: item[3] }, () => item));
    let next = 0;
    return tableOf(rows.length, 1, { zip: 'category', city: 'category', state: 'category' }, () => {
      const [zip, city, state] = rows[next++];
      return { zip, city, state };
    });
  }
  const cityRule = (columns: Column[]) => findRules(columns).find(({ text }) => text === 'city -> state');
  const rareCitiesIn = (columns: Column[]) => cityRule(columns).entries.filter(([city]) => city < 100);

  it('leaves out an ambiguous key, but not one with a typo', () => {
    const twoStates = [
      [0, 0, 1, 60],
      [0, 0, 2, 2],
    ];
    const typo = [
      [1, 1, 1, 20],
      [1, 1, 2, 1],
    ];
    const tooFew = [
      [2, 2, 1, 2],
      [2, 2, 2, 1],
    ];
    const columns = places(...twoStates, ...typo, ...tooFew).slice(1);
    expect(rareCitiesIn(columns)).toEqual([[1, 1]]);
    expect(cityRule(columns).share).toBeCloseTo(1 - 4 / 1286, 12);
  });

  it('lists as open the numbers that have no entry', () => {
    const [zip, city, state] = places([0, 0, 1, 40], [1, 0, 2, 1], [2, 1, 1, 2], [3, 1, 2, 2]);
    expect(cityRule([zip, { ...city, kind: 'number', labels: undefined }, state]).open).toEqual([1, 0]);
  });

  it('leaves out one whose lone exception exact look-ups vouch for', () => {
    const columns = places([0, 0, 1, 40], [1, 0, 2, 1], [2, 1, 1, 9]);
    expect(rareCitiesIn(columns.slice(1))).toEqual([
      [0, 1],
      [1, 1],
    ]);
    expect(rareCitiesIn(columns)).toEqual([[1, 1]]);
  });
});

it('takes no look-up from a column that is nearly constant, or from repeated rows', () => {
  const columns = tableOf(1000, 1, { key: 'category', rare: 'category' }, (random) => ({
    key: random.integer(20),
    rare: Number(random.uniform() < 0.01),
    serial: random.integer(1e6),
  }));
  for (const { values } of columns) values.copyWithin(800, 0, 200);
  expect(textsOf(columns)).toEqual([]);
});

describe('blanks', () => {
  const shipments = (seed: number): Column[] =>
    tableOf(400, seed, { status: 'category', 'why not': 'category' }, (random) => {
      const status = random.integer(3);
      return {
        status,
        days: status === 2 ? Number.NaN : random.integer(9),
        'why not': status === 2 ? random.integer(3) : Number.NaN,
        rating: random.uniform() < 0.3 ? Number.NaN : random.integer(5),
      };
    });
  const RULES = ['"why not" is blank unless status is v2', 'days is blank when status is v2'];

  it('tells those that another column decides from those at random', () => {
    forSeeds((seed) => expect(textsOf(shipments(seed))).toEqual(RULES));
  });

  it('does not count a hidden cell as one', () => {
    const hidden = Array.from({ length: 100 }, (_, row) => row);
    const columns = shipments(1);
    columns[1].values.fill(Number.NaN, 0, hidden.length);
    const otherwiseIn = (table: Column[]) => findRules(table).find(({ column }) => column === 'days').otherwise;
    expect(otherwiseIn(columns)).toBeGreaterThan(0.15);
    expect(otherwiseIn(columns.with(1, { ...columns[1], hidden }))).toBe(0);
  });

  it('finds them among many other blanks, and gives the share of those', () => {
    forSeeds((seed) => {
      const rules = findRules(spoiled(shipments(seed), seed, 0.2, 0));
      expect(rules.map(({ text }) => text).sort()).toEqual(RULES);
      for (const { otherwise } of rules) expect(Math.abs(otherwise - 0.2)).toBeLessThan(0.12);
    });
  });

  it('lists a rare value only if its blanks can be no accident', () => {
    const garages = (blanks: number): Column[] => {
      const columns = tableOf(600, 1, {}, (random) => {
        const cars = random.integer(4);
        return { cars, built: cars === 0 || random.uniform() < blanks ? Number.NaN : random.integer(1e4) };
      });
      columns[0].values.fill(9, 0, 2);
      columns[1].values.fill(Number.NaN, 0, 2);
      return columns;
    };
    expect(textsOf(garages(0.2))).toEqual(['built is blank when cars is 0']);
    expect(textsOf(garages(0))).toEqual(['built is blank when cars is 0 or 9']);
  });

  it('lists a few numbers, but not an arbitrary few of a range', () => {
    const rulesWith = (ageOf) =>
      findRules(
        tableOf(2000, 1, {}, (random) => {
          const age = ageOf(random);
          return { age, weight: age > 65 || random.uniform() < 0.3 ? Number.NaN : random.integer(1e4) };
        }),
      ).filter(({ kind }) => kind === 'blank');
    const ages = (old) => (random) => (random.uniform() < 0.05 ? old(random) : 18 + random.integer(48));
    expect(rulesWith(ages((random) => 66 + random.integer(2)))).toMatchObject([{ values: [66, 67] }]);
    expect(rulesWith(ages((random) => 66 + Math.floor(10 * random.uniform() ** 3)))).toEqual([]);
  });

  it('takes none from blanks that are only likelier, or from one outage', () => {
    forSeeds((seed) => {
      let row = 0;
      const columns = tableOf(1200, seed, { group: 'category' }, (random) => {
        const [day, group] = [Math.floor(row++ / 24), random.integer(4)];
        const unless = (isBlank: boolean): number => (isBlank ? Number.NaN : random.integer(1e4));
        return { day, group, heat: unless(day === 12), pay: unless(random.uniform() < (group === 0 ? 0.85 : 0.1)) };
      });
      expect(findRules(columns).filter(({ kind }) => kind === 'blank')).toEqual([]);
    });
  });
});

it('refuses columns of different lengths', () => {
  expect(() => findRules([orders(5, 1)[0], orders(4, 1)[1]])).toThrow('Column "city" has 4 cells, not 5.');
});

it('takes no ordering whose misses are just the tail of its gaps', () => {
  const withGaps = (gapOf) =>
    tableOf(600, 3, {}, (random) => {
      const low = random.integer(10_000);
      return { low, high: low + Math.round(gapOf(random)) };
    });
  expect(textsOf(withGaps((random) => 120 + 50 * random.normal()))).toEqual([]);
  const walled = withGaps((random) => (random.uniform() < 0.008 ? -20 : 50 * Math.abs(random.normal())));
  expect(textsOf(walled)).toEqual(['high >= low']);
});
