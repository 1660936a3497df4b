import { binarySchema, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { fitImages } from '../src/images/index.js';
import { fit, toTable } from '../src/index.js';
import { QUICK, shop } from './shop.js';

const holed = (count) => toTable(shop(count, 2).map((row, k) => ({ ...row, [k % 2 ? 'drink' : 'price']: null })));

const QUERIES = {
  impute: (model, rows, control) => model.impute(rows, control),
  intervals: (model, rows, control) => model.impute(rows, { intervals: true, ...control }),
  draws: (model, rows, control) => model.impute(rows, { draws: 2, ...control }),
  logProb: (model, rows, control) => model.logProb(rows, { given: ['large'], ...control }),
  outlierScores: (model, rows, control) => model.outlierScores(rows, control),
  check: (model, rows, control) => model.check(rows, { top: 9, ...control }),
  sample: (model, rows, control) => model.sample(rows.rowCount, control),
  predict: (model, rows, control) => model.predict(rows, 'price', control),
  next: (model, rows, control) => model.next(rows, { target: 'large', ...control }),
};

const plain = ({ table, values, images }) => table?.toObjects() ?? values ?? images;

function expectRising(shares) {
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] >= 0, shares.at(-1)]).toEqual([true, 1]);
}

/** Aborts from a timer, which fires only if the query lets it. Gives the progress that was reported by the end. */
async function abortedAt(query) {
  const [stop, shares] = [new AbortController(), [0]];
  setTimeout(() => stop.abort(new Error('enough')), 20);
  await expect(query({ signal: stop.signal, onProgress: (share) => shares.push(share) })).rejects.toThrow('enough');
  return shares.at(-1);
}

const [FEW, MANY] = [holed(300), holed(400_000)];

describe.each([
  ['orderless-nade', QUICK.options],
  ['lbarn', { rounds: 5 }],
])('under %s', async (family, options) => {
  const model = await fit(shop(200), { threads: 1, family, options, evaluate: false });

  test.each(Object.entries(QUERIES))(
    '%s stops early at an abort, and then answers as ever with rising progress',
    async (_, query) => {
      expect(await abortedAt((control) => query(model, MANY, control))).toBeLessThan(0.5);
      const shares = [];
      const watched = await query(model, FEW, { particles: 4, onProgress: (share) => shares.push(share) });
      expectRising(shares);
      expect(plain(watched)).toEqual(plain(await query(model, FEW, { particles: 4 })));
      await expect(query(model, FEW, { signal: AbortSignal.abort(new Error('early')) })).rejects.toThrow('early');
    },
  );
});

test.each(['impute', 'draws', 'logProb', 'check', 'sample', 'predict'])(
  '%s of a table that is cut into chunks is that of the whole',
  async (name) => {
    const model = await fit(shop(200), { family: 'independent' });
    const [rows, shares] = [holed(60_000), []];
    const [watched, whole] = [
      await QUERIES[name](model, rows, { onProgress: (share) => shares.push(share) }),
      await QUERIES[name](model, rows, {}),
    ];
    expectRising(shares);
    expect(JSON.stringify(plain(watched)) === JSON.stringify(plain(whole))).toBe(true);
    expect(watched.effectiveSampleSizes.length).toBe(whole.effectiveSampleSizes.length);
  },
);

test('a model of images draws and scores with progress, and stops at an abort', async () => {
  const random = new Random(1);
  const rows = rowsFrom(range(16).map(() => range(64).map(() => random.integer(2))));
  const image = { width: 8, height: 8, channels: 1 };
  const set = { name: 'noise', schema: { ...binarySchema(64), image }, image, train: rows, valid: rows, test: rows };
  const model = await fitImages(set, { threads: 1, evaluate: false, options: { hidden: 4, steps: 2 } });
  const { images } = await model.sample(2);
  for (const query of [
    (count, control) => model.sample(count, control),
    (count, control) => model.logProb(Array(count).fill(images[0]), control),
  ]) {
    expect(await abortedAt((control) => query(20_000, control))).toBeLessThan(0.5);
    const shares = [];
    expect(plain(await query(2, { onProgress: (share) => shares.push(share) }))).toEqual(plain(await query(2, {})));
    expectRising(shares);
  }
});
