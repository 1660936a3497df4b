import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../../lbarn/src/options.js';
import { leafOf, plainBoost } from '../../lbarn/test/plain.js';
import { xorBits } from '../../lbarn/test/tables.js';
import { boostingTask, unpackTrees as unpack } from '../src/index.js';

const BIT = { bins: 2, ordered: false, blanks: 0 };

/** Predictors of these shapes, and answers that depend on the last of them and on two others. */
function draw(shapes, rows, seed) {
  const random = new Random(seed);
  const columns = shapes.map((shape) => ({
    ...shape,
    codes: range(rows).map(() => (random.uniform() < shape.blanks ? shape.bins : random.integer(shape.bins))),
  }));
  const [a, b, c] = [columns.at(-1), ...range(2).map(() => columns[random.integer(columns.length)])];
  const answers = range(rows).map((i) =>
    Number(random.uniform() < ((a.codes[i] + b.codes[i] * c.codes[i]) % 2 ? 0.8 : 0.3)),
  );
  return { columns, answers };
}

async function openOn({ columns, answers }, given, trainingRows = answers.length) {
  const options = resolve(xorBits(1, 1).schema, 1, {}, { preset: 'paper', ...given });
  const described = columns.map(({ bins, ordered }) => ({
    bins,
    scores: ordered ? range(bins).map((b) => b - 1) : undefined,
  }));
  const run = await boostingTask('trees').open({
    data: {
      options,
      seed: 0,
      order: range(columns.length + 1),
      rows: answers.length,
      trainingRows,
      columns: [...described, { bins: 2 }],
    },
    arrays: { codes: Uint8Array.from([...columns.flatMap(({ codes }) => codes), ...answers]) },
  });
  const question = { column: columns.length, low: 0, middle: 1, high: 2 };
  return async (extra = {}, arrays = {}) => {
    const result = (await run({ data: { question, ...extra }, arrays })).arrays;
    return { ...result, trees: [...unpack(result.nodes)] };
  };
}

const logitOf = (trees, columns, i) =>
  trees.reduce((total, tree) => total + tree.values[leafOf(tree, (j) => columns[j].codes[i])], 0);

async function expectSameTrees(table, options) {
  const { trees } = await (await openOn(table, options))();
  const wanted = plainBoost(table.columns, table.answers, options);
  expect(trees.length).toBe(1 + options.rounds);
  for (const [t, plain] of wanted.entries()) {
    const tree = trees[t + 1];
    const outline = ({ splits }) => splits.map(({ parent, column, low }) => [parent, column, low]);
    expect(outline(tree)).toEqual(outline(plain));
    const leaves = range(table.answers.length).map((i) => leafOf(tree, (j) => table.columns[j].codes[i]));
    expect(plain.leaves.map((_, leaf) => [...leaves.keys()].filter((i) => leaves[i] === leaf))).toEqual(plain.leaves);
    for (const [k, value] of plain.values.entries()) expect(tree.values[k]).toBeCloseTo(value, 5);
    for (const [k, { gain }] of plain.splits.entries()) expect(tree.splits[k].gain).toBeCloseTo(gain, 3);
  }
}

// 43 bits fill a word of bytes, one more byte and part of another. 700 rows take both kinds of table.
test('on packed bits, the kernel grows the trees of a plain grower', () =>
  expectSameTrees(draw(Array(43).fill(BIT), 700, 1), { rounds: 4, leaves: 10, shrinkage: 0.3 }));

test('so it does on any mix of bits, categories, numbers and blanks, under any penalty', async () => {
  const shape = fc.oneof(
    fc.constant(BIT),
    fc.record({ bins: fc.integer({ min: 1, max: 7 }), ordered: fc.boolean(), blanks: fc.constantFrom(0, 0.2) }),
  );
  const options = fc.record({
    rounds: fc.constant(3),
    leaves: fc.integer({ min: 2, max: 6 }),
    shrinkage: fc.constantFrom(0.1, 0.6),
    l2: fc.constantFrom(0, 2),
    minWeight: fc.constantFrom(0, 3.1),
    minGain: fc.constantFrom(0, 1.3),
  });
  const check = (shapes, rows, seed, given) => expectSameTrees(draw(shapes, rows, seed), given);
  const shapes = fc.array(shape, { minLength: 1, maxLength: 12 });
  await fc.assert(fc.asyncProperty(shapes, fc.integer({ min: 1, max: 320 }), fc.nat(), options, check), {
    seed: 1,
    numRuns: 40,
  });
});

const SHAPES = [BIT, { bins: 5, ordered: true, blanks: 0.1 }, { bins: 4, ordered: false, blanks: 0 }, BIT];

test.each([{ start: 'zero' }, { start: 'logistic' }, { learner: 'single-tree' }])(
  'the curves end at the log-likelihoods of the trees, with %o',
  async (given) => {
    const table = draw(SHAPES, 500, 2);
    const { trees, training, valid } = await (await openOn(table, { rounds: 5, shrinkage: 0.4, ...given }, 400))();
    const each = table.answers.map((y, i) => -Math.log1p(Math.exp((1 - 2 * y) * logitOf(trees, table.columns, i))));
    expect(training.at(-1)).toBeCloseTo(
      each.slice(0, 400).reduce((a, b) => a + b),
      3,
    );
    expect(valid.at(-1)).toBeCloseTo(
      each.slice(400).reduce((a, b) => a + b),
      3,
    );
  },
);

test('a refit keeps the splits, and takes Newton steps on all of the rows', async () => {
  const table = draw(SHAPES, 500, 3);
  const run = await openOn(table, { rounds: 4, leaves: 4, shrinkage: 0.5 }, 300);
  const grown = await run();
  const { trees } = await run({ stages: 5 }, { trees: grown.nodes.slice(grown.ends[0]) });
  expect(trees.map(({ splits }) => splits)).toEqual(grown.trees.map(({ splits }) => splits));
  for (let t = 1; t < 5; t++) {
    const [G, H] = [Array(4).fill(0), Array(4).fill(0)];
    for (const [i, y] of table.answers.entries()) {
      const p = 1 / (1 + Math.exp(-logitOf(trees.slice(0, t), table.columns, i)));
      const leaf = leafOf(trees[t], (j) => table.columns[j].codes[i]);
      G[leaf] += y - p;
      H[leaf] += p * (1 - p);
    }
    for (const leaf of range(4)) expect(trees[t].values[leaf]).toBeCloseTo((0.5 * G[leaf]) / H[leaf], 5);
  }
});

test('a logistic start recovers the log-odds of a logistic model', async () => {
  const [{ columns }, random] = [draw(SHAPES, 20_000, 4), new Random(5)];
  const truth = (i) => {
    const [bit, number, level] = columns.map(({ codes }) => codes[i]);
    return bit - 0.5 + (number === 5 ? -1 : 0.4 * number) + [0, -1, 0.5, -0.3][level];
  };
  const answers = range(20_000).map((i) => Number(random.uniform() < 1 / (1 + Math.exp(-truth(i)))));
  const { trees } = await (await openOn({ columns, answers }, { start: 'logistic', rounds: 0 }))();
  for (const i of range(200)) expect(Math.abs(logitOf(trees, columns, i) - truth(i))).toBeLessThan(0.2);
});

test('a single tree holds smoothed frequencies, and is cut where validation peaks', async () => {
  const [{ columns }, random] = [draw(Array(12).fill(BIT), 3000, 6), new Random(7)];
  const answers = columns[3].codes.map((bit) => Number(random.uniform() < (bit ? 0.9 : 0.2)));
  const { trees } = await (await openOn({ columns, answers }, { learner: 'single-tree', pseudocount: 2 }, 1000))();
  expect(trees[1].splits.map(({ column }) => column)).toEqual([3]);
  const count = (y) => range(1000).filter((i) => columns[3].codes[i] && answers[i] === y).length;
  expect(trees[1].values[1]).toBeCloseTo(Math.log((count(1) + 2) / (count(0) + 2)), 5);
});

test('each tree keeps to its own share of the predictors', async () => {
  const table = draw([...Array(10).fill(BIT), ...SHAPES.slice(1, 3)], 600, 8);
  const { trees } = await (await openOn(table, { rounds: 30, features: 0.25 }))();
  const used = trees.slice(1).map(({ splits }) => new Set(splits.map(({ column }) => column)));
  expect(new Set(used.map(({ size }) => size))).toEqual(new Set([3]));
  expect(new Set(used.flatMap((own) => [...own])).size).toBe(12);
});

test('a job that does not fit its table is refused', async () => {
  const table = draw(SHAPES, 20, 9);
  await expect(openOn({ ...table, answers: table.answers.with(3, 9) }, {})).rejects.toThrow('table is damaged');
  const run = await openOn(table, {});
  await expect(run({ question: { column: 9, low: 0, middle: 1, high: 2 } })).rejects.toThrow('no column 9');
  await expect(run({ stages: 2 }, { trees: Float32Array.of(-1, 0, 0, 0, 77, 0, 0, 0) })).rejects.toThrow(
    'tree is damaged',
  );
});
