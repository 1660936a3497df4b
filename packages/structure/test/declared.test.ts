import { InputError, type Schema } from '@oade/core';
import { type Column, findRules, type Rule } from '@oade/structure';
import { declareRule, parseRules } from '@oade/structure/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textOf } from '../src/text.js';
import { cents, DAY, tableOf } from './tables.js';

const JANUARY_1 = Date.UTC(2024, 0, 1) / 1000;

const SHOP = tableOf(
  400,
  1,
  {
    ...{ zip: 'category', city: 'category', state: 'category', start: 'date', end: 'date', due: 'date' },
    ...{ 'unit price': 'money', discount: 'money', 'total (USD)': 'money', net: 'money', third: 'money' },
  },
  (random) => {
    const [zip, qty, weeks] = [random.integer(40), 1 + random.integer(30), random.integer(20)];
    const [price, discount] = [cents(1 + 99 * random.uniform()), random.integer(30) / 100];
    const start = JANUARY_1 + DAY * random.integer(300);
    const days = 7 * weeks + random.integer(7);
    return {
      ...{ zip, city: zip % 20, state: zip % 5, 'unit price': price, qty, discount, net: cents(price * qty) },
      'total (USD)': cents(price * qty * (1 - discount) + 4.95),
      third: Math.floor((100 * qty) / 3 + 1e-9) / 100,
      ...{ start, end: start + DAY * days, due: start + 30 * DAY, days, weeks },
      fee: zip % 5 < 2 ? Number.NaN : random.integer(1000),
    };
  },
);

const declared = (text: string, columns: Column[] = SHOP): Rule[] =>
  declareRule(text, { columns, unmodelled: new Map([['order id', 'id']]) }).map(({ rule }) => rule);

const schemaOf = (columns: readonly Column[]): Schema => ({
  variables: columns.map(({ name, labels, step }) =>
    labels ? { type: 'category', name, levels: labels.length } : { type: 'number', name, min: 0, max: 1, step },
  ),
});

const TRUE_RULES: [string, object][] = [
  ['net == unit price*qty', { kind: 'product', rate: 1, text: 'net = "unit price" * qty' }],
  ["'unit price' * qty = net", { kind: 'product', column: 'net' }],
  [
    'third = qty / 3',
    { kind: 'product', rounding: { unit: 0.01, mode: 'down' }, text: 'third = qty / 3, rounded down' },
  ],
  ['total (USD) = unit price * qty * (1 - discount) + 4.95', { kind: 'equation', column: 'total (USD)' }],
  ['total (USD) = 4.95 - -net - net * discount', { kind: 'equation' }],
  ['days = end - start', { kind: 'elapsed', period: 'days', rounding: { mode: 'nearest' } }],
  ['weeks = end - start', { kind: 'elapsed', text: 'weeks = end - start, in whole weeks' }],
  ['end = start + days', { kind: 'elapsed', text: 'days = end - start, in days' }],
  ['start = end - days', { kind: 'elapsed', text: 'days = end - start, in days' }],
  ['weeks = (end - start) / 7', { kind: 'equation', rounding: { mode: 'down' } }],
  ['due = start + 30', { kind: 'equation', value: { right: 2_592_000 } }],
  ['end >= start + 7 * weeks', { kind: 'limit' }],
  ['start ≤ end', { kind: 'ordering', text: 'end >= start' }],
  ['due >= start', { gaps: [2_592_000, 2_592_000] }],
  ['due > start', { kind: 'limit', sign: '>', value: { column: 'start' } }],
  ['0 < qty', { kind: 'limit', column: 'qty', sign: '>', value: 0 }],
  ['start ≥ 2024-01-01', { value: JANUARY_1 }],
  ['start > "2024-01-01T00:00+01:00"', { value: JANUARY_1 - 3600 }],
  ['zip->city', { kind: 'lookup', entries: expect.arrayContaining([[27, 7]]) }],
  ['qty -> third', { kind: 'lookup', open: [] }],
  ['fee is blank when state is v1 or v0', { kind: 'blank', values: [0, 1], otherwise: 0 }],
];

describe('a declared rule', () => {
  it.each(TRUE_RULES)('reads %s', (text, expected) => {
    const rules = declared(text);
    expect(rules).toMatchObject([{ ...expected, share: 1 }]);
    expect(declared(rules[0].text)).toEqual(rules);
    expect(parseRules(JSON.parse(JSON.stringify(rules)), schemaOf(SHOP))).toStrictEqual(rules);
  });

  it('gives the rows that break it', () => {
    const { values } = SHOP.find(({ name }) => name === 'qty') as Column;
    const [{ rule, broken }] = declareRule('qty < 29', { columns: SHOP });
    expect(broken).toEqual([...values.keys()].filter((row) => values[row] >= 29));
    expect(rule.share).toBe(1 - broken.length / 400);
  });

  it.each([
    ['net = prize * qty', 'no column "prize"'],
    ['Net = qty', 'Did you mean "net"'],
    ['order id -> city', '"order id" is not modelled: its kind is id'],
    ['net = city * 2', '"city" is a category'],
    ['net = net * qty', 'on both sides'],
    ['zip -> city, zip', 'on both sides'],
    ['end >= qty', '"end" is a date, and the other side is a number'],
    ['qty = end + 1', '"qty" is a number, and the other side is a date'],
    ['end = 2 * start', 'cannot be multiplied'],
    ['end >= 2023-02-30', 'neither a column nor a date'],
    ['net = qty, in days', 'needs two columns of dates'],
    ['end - start <= 30', 'a column alone'],
    ['0 < qty < 9', 'two comparisons'],
    ['net = (qty', 'expected ")"'],
    ['net = qty; process.exit()', 'expected the end of the rule'],
    ['net = 1e999', 'too large'],
    ['fee is blank when state is gone', '"state" is never "gone"'],
    [`net = ${'('.repeat(5000)}`, 'more than 20 deep'],
    [`net = ${'-'.repeat(5000)}qty`, 'more than 100 operators'],
    [`net = qty${' '.repeat(10_000)}+ 1`, 'longer than'],
  ])('is refused, case %#', (text, fault) => {
    expect(() => declared(text)).toThrow(InputError);
    expect(() => declared(text)).toThrow(fault);
    expect(() => declared(text)).toThrow(`Rule "${text.slice(0, 20)}`);
  });

  it('comes first, and displaces the found ones that repeat it or follow from it', () => {
    const textsWith = (texts: string[]): string[] =>
      findRules(
        SHOP,
        texts.flatMap((text) => declared(text)),
      ).map(({ text }) => text);
    const found = textsWith([]);
    const repeats = [
      'net = "unit price" * qty',
      'city -> state',
      'due >= start',
      'fee is blank when state is v0 or v1',
    ];
    expect(found).toEqual(expect.arrayContaining(repeats));
    const own = [
      'net = qty * "unit price"',
      'city -> state',
      'due > start',
      'fee is blank unless state is v2 or v3 or v4',
    ];
    expect(textsWith(own)).toEqual([...own, ...found.filter((text) => !repeats.includes(text))]);
  });
});

it('reads back every text that it prints, whatever the names', () => {
  const awkward = [
    'a',
    'b',
    'a b',
    'a - b',
    'a.b',
    'is',
    'or',
    'blank',
    'when',
    'in',
    '2',
    '1e3',
    'e',
    '"a"',
    "'",
    'é',
    'a,',
    '->',
  ];
  const name = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }));
  const names = fc.uniqueArray(name, { minLength: 7, maxLength: 7 });
  const number = fc.constantFrom(0.0825, -1, 2, 1e-7, 1e21, -32.5);
  const mode = fc.constantFrom('nearest', 'down');
  const period = fc.constantFrom('seconds', 'minutes', 'hours', 'days', 'weeks');
  const property = fc.property(names, number, mode, period, fc.boolean(), (labels, rate, mode, period, isWhole) => {
    const [column, a, b, c, start, end, key] = labels;
    const kinds = ['number', 'number', 'number', 'number', 'date', 'date', 'category'] as const;
    // With no cells to fit, the text alone must decide.
    const columns = kinds.map((kind, j) => ({
      ...{ name: labels[j], kind, step: isWhole ? 1 : 0, values: Float64Array.of(Number.NaN) },
      ...(kind === 'category' && { labels }),
    }));
    const rounding = { unit: isWhole ? 1 : 0, mode };
    const nested = { operator: '-', left: { column: b }, right: { operator: '+', left: rate, right: { column: c } } };
    const relations = [
      { kind: 'sum', plus: [a], minus: [], rounding },
      { kind: 'sum', plus: [a, c], minus: [b], rounding },
      { kind: 'sum', plus: [], minus: [a, b], rounding },
      { kind: 'product', rate, times: [a], over: [], rounding },
      { kind: 'product', rate: 1, times: [a, b], over: [c], rounding },
      { kind: 'equation', value: { operator: '/', left: { column: a }, right: nested }, rounding },
      { kind: 'elapsed', start, end, period, rounding },
      { kind: 'elapsed', start, end, period: 'years', rounding: { ...rounding, mode: 'down' } },
      { kind: 'ordering', least: a },
      { kind: 'lookup', key, entries: [] },
      { kind: 'blank', key, condition: 'when', values: [0, 3, 6], otherwise: 0 },
      { kind: 'blank', key: a, condition: 'unless', values: [-50, rate], otherwise: 0 },
      { kind: 'blank', key: end, condition: 'when', values: [0, JANUARY_1 + 90], otherwise: 0 },
    ].map((relation) => ({ ...relation, column }));
    for (const relation of relations) {
      const text = textOf(relation, columns);
      expect(declared(text, columns)).toEqual([{ ...relation, text, share: 1 }]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('rules from a file', () => {
  const [product, equation, lookup, blank, ordering] = [
    'net = unit price * qty',
    'net = qty + 1',
    'zip -> city',
    'fee is blank when state is v0',
    'end >= start',
  ].flatMap((text) => declared(text));
  const deep = Array.from({ length: 1e5 }).reduce((left) => ({ operator: '+', left, right: 1 }), 1);

  it('pass as they were found, or at the greatest length that can be declared', () => {
    const rules = [...findRules(SHOP), ...declared(`end <= start${' + days'.repeat(100)}`)];
    expect(parseRules(JSON.parse(JSON.stringify(rules)), schemaOf(SHOP))).toStrictEqual(rules);
  });

  it.each([
    [{ ...product, kind: 'script' }, '0.kind'],
    [{ ...product, times: ['gone'] }, '"gone", which is no column'],
    [{ ...product, times: ['city'] }, 'the category "city"'],
    [{ ...product, over: ['net'] }, 'both sides'],
    [{ ...product, over: ['qty'] }, 'twice'],
    [{ ...product, rate: null }, '0.rate'],
    [{ ...product, share: 2 }, '0.share'],
    [{ ...equation, value: deep }, 'too long'],
    [{ ...equation, value: { operator: '**', left: 1, right: 2 } }, '0.value.operator'],
    [{ ...equation, value: { operator: '+', left: Number.POSITIVE_INFINITY, right: 2 } }, '0.value.left'],
    [{ ...lookup, entries: [[0, 1000]] }, 'a code'],
    [{ ...lookup, entries: [[0.5, 1]] }, 'a code'],
    [{ ...blank, values: [-1] }, 'a code'],
    [{ ...blank, values: [1, 1] }, 'twice'],
    [{ ...ordering, gaps: [2, 1] }, 'reversed'],
  ])('are refused, case %#', (rule, fault) => {
    expect(() => parseRules([rule], schemaOf(SHOP))).toThrow(InputError);
    expect(() => parseRules([rule], schemaOf(SHOP))).toThrow(fault);
  });
});
