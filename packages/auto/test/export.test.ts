import { binarySchema, ensemble, InputError, impute, logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { deformer } from '@oade/deformer';
import { fullGaussian, independent } from '@oade/eval';
import { toOnnx } from '@oade/heads/onnx';
import { lbarn } from '@oade/lbarn';
import { made } from '@oade/made';
import { nade, orderlessNade } from '@oade/nade';
import { sfarm } from '@oade/sfarm';
import { describe, expect, it } from 'vitest';
import { fitImages } from '../dist/images/index.js';
import { fit, load } from '../dist/index.js';
import { openOnnx } from './plain-onnx.js';

const ONE = { threads: 1 };
// Few steps, but long ones, so that every cell's distribution depends on the others.
const BRIEF = { steps: 12, batch: 16, hidden: 16, learningRate: 0.02, averageOver: 0 };
const TREES = { rounds: 6, leaves: 4, shrinkage: 0.3 };

function expectClose(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const gap = Math.max(...Array.from(expected, (value, row) => Math.abs(actual[row] - value)));
  expect(gap).toBeLessThan(1e-4);
}

function orders(count, seed) {
  const random = new Random(seed);
  return range(count).map((row) => {
    const size = random.integer(3);
    return {
      id: `order-${seed}-${row}`,
      size: ['Small', 'Medium', 'Large'][size],
      gift: random.uniform() < 0.2 + 0.3 * size,
      shop: 'Harbour',
      price: `$${(3 + 2 * size + random.uniform()).toFixed(2)}`,
      // Neighbouring values are the same float32.
      ticket: 1_700_000_000_000 + 40 * size + random.integer(30),
      paid: new Date(1.7e12 + 1000 * (20 * size + random.integer(25))).toISOString(),
      opens: `0${7 + size}:${10 + random.integer(40)}`,
      tip: random.uniform() < 0.6 ? 0 : Math.round(Math.exp(4 * random.normal())),
      drift: 1e-9 * random.normal(),
      '<town> "ü"': random.uniform() < 0.8 ? ['Malmö', '東京'][random.integer(2)] : `village ${random.integer(30)}`,
    };
  });
}

const TRAINING = orders(200, 1);
const KINDS = { '<town> "ü"': 'category', ticket: 'number' };
// Off the grid, out of range, in another case, and with a rare label.
const ODD = { ...TRAINING[0], price: '$4.123', ticket: 1_700_000_000_140, tip: -1, size: 'LARGE' };
const COMPLETE = [...TRAINING.slice(0, 40), ODD, { ...ODD, shop: 'Airport' }];
const random = new Random(3);
const GAPPY = [
  ...orders(40, 2).map((row) => Object.fromEntries(Object.entries(row).filter(() => random.uniform() < 0.7))),
  { ...ODD, size: 'Huge' },
  {},
];

describe.each([
  ['orderless-nade', { ...BRIEF, members: 2, orders: 3 }, 'anywhere'],
  ['orderless-nade', { ...BRIEF, members: 1, orders: 1, head: 'gaussian-mixture', ramps: 0 }, 'anywhere'],
  ['sfarm', { ...BRIEF, orders: 2, atoms: 0 }, 'anywhere'],
  ['deformer', { ...BRIEF, depth: 1, orders: 2 }, 'anywhere'],
  ['independent', {}, 'anywhere'],
  ['nade', BRIEF, 'last'],
  ['made', { ...BRIEF, masks: 3, depth: 2, conditioning: true }, 'last'],
  ['lbarn', TREES, 'last'],
])('a table model of %s, %j', (family, options, blanks) => {
  it("gives the library's scores on plain onnxruntime", async () => {
    const fitted = await fit(TRAINING, { ...ONE, family, options, kinds: KINDS, evaluate: false });
    const { metadata, score } = await openOnnx(await (await load(fitted.toBytes(), ONE)).toOnnx());
    expect(metadata).toMatchObject({ family, blanks });
    const rows = blanks === 'anywhere' ? [...COMPLETE, ...GAPPY] : COMPLETE;
    expectClose(await score(rows), (await fitted.withoutRules().logProb(rows)).values);
  });
});

it('fills the blanks of a table as impute does, and keeps its other cells', async () => {
  const options = { ...BRIEF, members: 2, orders: 1 };
  const model = await fit(TRAINING, { ...ONE, family: 'orderless-nade', options, kinds: KINDS, evaluate: false });
  const { metadata, encodeAll, fill } = await openOnnx(await model.toOnnx({ fill: true }));
  const columns = JSON.parse(metadata.columns);
  const complete = GAPPY.map((row) => ({ ...Object.fromEntries(columns.map(({ name }) => [name, null])), ...row }));
  const { table } = await model.withoutRules().impute(complete, { round: false });
  const [actual, expected] = [await fill(encodeAll(GAPPY)), encodeAll(table.toObjects()).values];
  // The library spells a date to the second, and a time to the minute.
  const slack = columns.map(({ kind, step = 0 }) => (kind === 'number' ? 0.02 * step : step / 2));
  expect(expected.filter((value, at) => !(Math.abs(actual[at] - value) <= slack[at % slack.length]))).toEqual([]);
  expect(await fill(encodeAll([]))).toHaveLength(0);
});

describe('the file of a table', async () => {
  const model = await fit(TRAINING, { ...ONE, family: 'independent', kinds: KINDS, evaluate: false });
  const { metadata, run, score } = await openOnnx(await model.toOnnx());
  const columns = JSON.parse(metadata.columns);

  it('describes each column that counts, and no other', () => {
    const kinds = 'category category category number number date time number number category';
    expect(columns.map(({ kind }) => kind).join(' ')).toBe(kinds);
    expect(columns[3]).toMatchObject({ name: 'price', step: 0.01, unit: '$' });
    expect(columns[9].labels.length).toBeGreaterThan(model.columns.length);
    expect(metadata.cells).toMatch(/^float64 \[rows, 10\]/);
  });

  it('takes any number of rows', async () => {
    const [one] = await score([ODD]);
    for (const count of [0, 32, 33]) expect([...(await score(Array(count).fill(ODD)))]).toEqual(Array(count).fill(one));
  });

  it('gives NaN for a wrong code or an infinity, in that row alone', async () => {
    const cells = [
      [0, 3],
      [0, -2],
      [0, 0.5],
      [0, Infinity],
      [3, -Infinity],
      [0, 2],
    ];
    const rows = rowsFrom(cells.map(([column, value]) => columns.map((_, j) => (j === column ? value : Number.NaN))));
    expect([...(await run(rows))].map(Number.isNaN)).toEqual([true, true, true, true, true, false]);
  });
});

const fitted = async (family, schema, rows, options) => (await family.fit(schema, rows, options, ONE)).model;

async function expectSame(model, rows) {
  const file = await openOnnx(await toOnnx(model));
  expectClose(await file.run(rows), (await logProb(model, rows)).values);
  return file;
}

const withBlanks = (rows) => ({ ...rows, values: rows.values.map((value, at) => (at % 7 === 3 ? Number.NaN : value)) });

describe('a bare model', () => {
  const random = new Random(4);
  const schema = binarySchema(6);
  const bits = rowsFrom(
    range(100).map((row) => range(6).map((j) => Number(random.uniform() < ((row + j) % 2 ? 0.1 : 0.8)))),
  );
  const everyRow = rowsFrom(range(64).map((row) => range(6).map((j) => (row >> j) & 1)));

  it('may be a weighted ensemble of any families, whose probabilities sum to 1', async () => {
    const members = [
      await fitted(made, schema, bits, { ...BRIEF, masks: 4 }),
      await fitted(orderlessNade, schema, bits, BRIEF),
      await fitted(lbarn, schema, bits, TREES),
      await fitted(independent, schema, bits, {}),
    ];
    const { run } = await expectSame(
      ensemble([ensemble(members.slice(0, 3), [1, 2, 3]), members[3], members[0]], [3, 1, 0]),
      everyRow,
    );
    expect((await run(everyRow)).reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 6);
  });

  it('of a fixed order sums out the blanks that come last, and gives NaN for others', async () => {
    const model = await fitted(nade, schema, bits, { ...BRIEF, order: [5, 4, 3, 2, 1, 0] });
    const blank = Number.NaN;
    const { run } = await expectSame(model, rowsFrom([[blank, blank, 1, 0, 1, 0]]));
    expect(
      [
        ...(await run(
          rowsFrom([
            [1, blank, 1, 0, 1, 0],
            [1, 0, 1, 0, 1, 0],
          ]),
        )),
      ].map(Number.isNaN),
    ).toEqual([true, false]);
  });

  it('holds its weights once, however many masks or orders it has', async () => {
    for (const [family, few, many] of [
      [made, { masks: 2, depth: 2 }, { masks: 32, testMasks: 32, depth: 2 }],
      [orderlessNade, { orders: 2 }, { orders: 128 }],
      [deformer, { orders: 2, depth: 1 }, { orders: 128, depth: 1 }],
    ]) {
      const size = async (options) =>
        (await toOnnx(await fitted(family, schema, bits, { steps: 1, hidden: 128, ...options }))).length;
      expect(await size(many)).toBeLessThan(1.3 * (await size(few)));
    }
  });

  const number = (name, min, max, step) => ({ type: 'number', name, min, max, step });
  const mixed = {
    variables: [
      number('a', -3, 3, 0),
      number('b', 1e12, 1e12 + 9, 0),
      number('c', 0, 1e9, 1e-3),
      { type: 'category', name: 'd', levels: 300 },
      { type: 'category', name: 'e', levels: 1 },
    ],
  };
  const draw = (spread) => [
    spread * random.normal(),
    1e12 + 4 + spread * random.normal(),
    1e9 * random.uniform(),
    random.integer(300),
    0,
  ];
  const [train, far] = [rowsFrom(range(100).map(() => draw(1))), rowsFrom(range(20).map(() => draw(3)))];

  it.each([
    [nade, BRIEF],
    [nade, { ...BRIEF, head: 'gaussian' }],
    [lbarn, TREES],
    [independent, {}],
  ])('gives densities, and scores a long grid and many levels (%#)', async (family, options) => {
    await expectSame(await fitted(family, mixed, train, options), far);
  });

  it('fills blanks with the means and modes of an ensemble, if all of it is any-order', async () => {
    const variables = [...mixed.variables, number('short', 1, 5, 1), number('tail', 0, 1e6, 1), schema.variables[0]];
    const tail = () => (random.uniform() < 0.4 ? 3 : Math.min(1e6, Math.round(Math.exp(3 + 3 * random.normal()))));
    const rows = rowsFrom(range(60).map((row) => [...draw(1), 1 + (row % 5), tail(), row % 2]));
    const members = [
      await fitted(orderlessNade, { variables }, rows, { ...BRIEF, members: 1, orders: 1, head: 'gaussian-mixture' }),
      await fitted(sfarm, { variables }, rows, { ...BRIEF, orders: 2 }),
      await fitted(independent, { variables }, rows, {}),
    ];
    const [model, gappy] = [ensemble(members, [4, 3, 1]), withBlanks(rows)];
    const actual = await (await openOnnx(await toOnnx(model, { fill: true }))).fill(gappy);
    const scaled = (values) => values.map((value, at) => value / [1, 10, 1e9, 1, 1, 1, 1e3, 1][at % rows.width]);
    expectClose(scaled(actual), scaled((await impute(model, gappy)).rows.values));
    const fixed = ensemble([model, await fitted(nade, { variables }, rows, { steps: 1 })]);
    await expect(toOnnx(fixed, { fill: true })).rejects.toThrow(/nade model can score rows, but not fill/);
  });

  it('may have one column', async () => {
    const [one, rows] = [binarySchema(1), rowsFrom(range(40).map((row) => [Number(row % 3 === 0)]))];
    await expectSame(ensemble([await fitted(lbarn, one, rows, TREES), await fitted(nade, one, rows, BRIEF)]), rows);
  });

  it('is refused if its family has no graph', async () => {
    const model = await fitted(fullGaussian, { variables: [mixed.variables[0]] }, rowsFrom([[0], [1], [3]]), {});
    await expect(toOnnx(model)).rejects.toThrow(InputError);
  });
});

describe('a model of images', () => {
  const random = new Random(5);
  function imagesOf(channels, levels) {
    const image = { width: 4, height: 3, channels };
    const cell = levels === 2 ? { type: 'category', levels } : { type: 'number', min: 0, max: 255, step: 1 };
    const shade = (base) => Math.max(0, Math.min(levels - 1, Math.round((base + random.normal() / 4) * (levels - 1))));
    const rows = (count) => rowsFrom(range(count).map((row) => range(12 * channels).map(() => shade(row % 2))));
    const schema = { image, variables: range(12 * channels).map((j) => ({ ...cell, name: `p${j}` })) };
    return { name: 'shades', schema, train: rows(40), valid: rows(4), test: rows(4) };
  }
  const UNET = { ...BRIEF, steps: 4, batch: 4, hidden: 8, levels: 2, components: 2 };

  it.each([
    [sfarm, 1, 2, { ...UNET, orders: 2 }],
    [sfarm, 3, 256, UNET],
    [deformer, 1, 256, { ...BRIEF, depth: 1, attentionHeads: 2 }],
  ])('is exact, with blanks too (%#)', async (family, channels, levels, options) => {
    const { schema, train, test } = imagesOf(channels, levels);
    const model = await fitted(family, schema, train, options);
    const { run } = await expectSame(model, test);
    const gappy = withBlanks(test);
    expectClose(await run(gappy), (await logProb(model, gappy)).values);
  });

  it('says what its pixels are', async () => {
    const set = imagesOf(1, 2);
    const model = await fitImages(set, { ...ONE, family: 'made', options: BRIEF, evaluate: false });
    const { metadata, run } = await openOnnx(await model.toOnnx());
    const { width, height, channels, max } = JSON.parse(metadata.image);
    const pixels = new Uint8Array(width * height * channels).map((_, at) => 255 * (at % 2));
    const { values } = await model.logProb([{ width, height, channels, pixels }]);
    expectClose(await run(rowsFrom([pixels.map((value) => (value * max) / 255)])), values);
  });
});
