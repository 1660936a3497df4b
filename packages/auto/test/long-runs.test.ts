import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binarySchema, encodeModel, InputError, logProb, Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { fitInJobs } from '@oade/core/jobs';
import { deformer } from '@oade/deformer';
import { fvsbn } from '@oade/eval';
import { lbarn } from '@oade/lbarn';
import { made } from '@oade/made';
import { nade, orderlessNade } from '@oade/nade';
import { sfarm } from '@oade/sfarm';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { fit } from '../src/index.js';
import { QUICK, shop } from './shop.js';

const folder = mkdtempSync(join(tmpdir(), 'oade-'));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;
const newPath = () => join(folder, `${files++}.checkpoint`);

/** Rows of 16 bits that mostly agree, or with `alternate`, that mostly differ from their neighbours. */
function bits(count, seed, alternate = false) {
  const random = new Random(seed);
  const row = (first) => range(16).map((j) => first ^ (alternate ? j % 2 : 0) ^ Number(random.uniform() < 0.1));
  return rowsFrom(range(count).map(() => row(random.integer(2))));
}
const IMAGES = { ...binarySchema(16), image: { width: 4, height: 4, channels: 1 } };
const TABLE = {
  variables: binarySchema(16).variables.map((bit, j) =>
    j < 3 ? { type: 'number', name: bit.name, min: 0, max: 1, step: 1 } : bit,
  ),
};
const ROWS = bits(150, 1);
const SHORT = { hidden: 8, steps: 60, batch: 16, checkEvery: 7, learningRate: 0.02 };
const DROPPING = { ...SHORT, dropout: 0.2 };

const FITS = [
  ['members on a linear base', orderlessNade, TABLE, { ...DROPPING, members: 2, linear: 4, depth: 1 }],
  [
    'layerwise pretraining',
    orderlessNade,
    TABLE,
    { ...SHORT, network: 'plain', members: 1, depth: 3, pretrainSteps: 20 },
  ],
  ['a run that diverges and recovers', made, TABLE, { ...SHORT, optimizer: 'nesterov', learningRate: 30, warmup: 60 }],
  ['nade', nade, TABLE, SHORT],
  ['made with fresh masks', made, TABLE, { ...DROPPING, masks: 'fresh', testMasks: 2 }],
  ['deformer', deformer, TABLE, { ...DROPPING, attentionHeads: 1, depth: 1, orders: 2, steps: 30 }],
  ['sfarm on a table', sfarm, TABLE, DROPPING],
  ['sfarm on images', sfarm, IMAGES, { ...DROPPING, hidden: 4, levels: 1, steps: 30 }],
  ['fvsbn', fvsbn, TABLE, { steps: 60, batch: 16 }],
  ['lbarn', lbarn, TABLE, { rounds: 12, features: 0.5, order: 'increasing-entropy' }],
  ['an ensemble', made, TABLE, DROPPING, { ensemble: 3 }],
  ['an ensemble of lbarn', lbarn, TABLE, { rounds: 5 }, { ensemble: 2 }],
];

/** A checkpoint in memory that is always due, and keeps a copy of all that a file would have held. */
function recorder(parts = new Map(), saves = []) {
  const partAt = (key) => ({
    name: 'memory',
    get state() {
      return parts.get(key);
    },
    set: (state) => parts.set(key, state),
    isDue: () => true,
    save: async () => void saves.push(structuredClone(parts)),
    part: (name) => partAt(`${key}/${name}`),
  });
  return { checkpoint: partAt(''), saves };
}

describe.each(FITS)('%s', (name, family, schema, options, more = {}) => {
  const run = (control) => fitInJobs(family, schema, ROWS, options, { seed: 3, threads: 1, ...more, ...control });
  const outcomeOf = ({ model, training, heldOut }) => ({
    file: Buffer.from(encodeModel(model)).toString('base64'),
    ...training,
    history: training.history.map(({ step, loss, validationLoss }) => [step, loss, validationLoss]),
    heldOut: heldOut.map(({ indices }) => indices),
  });
  let unbroken;
  const expected = async () => (unbroken ??= outcomeOf(await run()));

  test('goes on from any saved state to the model of an unbroken run', async () => {
    const { checkpoint, saves } = recorder();
    expect(outcomeOf(await run({ checkpoint }))).toEqual(await expected());
    if (name.includes('diverges')) expect(unbroken.recoveries).toBeGreaterThan(0);
    expect(saves.length).toBeGreaterThan(2);
    for (const share of [0.2, 0.55, 1]) {
      const saved = saves[Math.floor(share * (saves.length - 1))];
      expect(outcomeOf(await run(recorder(saved)))).toEqual(unbroken);
    }
  });

  test('is aborted twice, and goes on from its file without doing the same work again', async () => {
    const checkpoint = newPath();
    for (const limit of [0.3, 0.6]) {
      const stop = new AbortController();
      const onProgress = ({ fraction }) => fraction > limit && stop.abort();
      expect((await run({ checkpoint, onProgress, signal: stop.signal })).training.stopped).toBe('aborted');
    }
    const [all, rest] = [[], []];
    await run({ onProgress: ({ seconds }) => all.push(seconds) });
    expect(outcomeOf(await run({ checkpoint, onProgress: ({ seconds }) => rest.push(seconds) }))).toEqual(
      await expected(),
    );
    // The trees of a finished question are reported again, but not grown again.
    if (family !== lbarn) expect(rest.length).toBeLessThan(0.75 * all.length);
  });
});

test('the jobs that a checkpoint holds are not run again', async () => {
  const [checkpoint, counts] = [newPath(), []];
  const executor = (stopAfter, stop) => ({
    async run({ task, shared, jobs, onResult }) {
      const runJob = await task.open(shared);
      counts.push(jobs.length);
      for (const [k, job] of jobs.slice(0, stopAfter).entries()) onResult(k, await runJob(job));
      stop?.abort();
    },
  });
  const options = { rounds: 3, refit: false };
  const stop = new AbortController();
  await lbarn.fit(TABLE, ROWS, options, { checkpoint, executor: executor(10, stop), signal: stop.signal });
  await lbarn.fit(TABLE, ROWS, options, { checkpoint, executor: executor(Infinity) });
  await lbarn.fit(TABLE, ROWS, options, { checkpoint, executor: executor(Infinity) });
  expect(counts).toEqual([16, 6]);
});

describe('a checkpoint file', async () => {
  const [table, checkpoint] = [shop(120), newPath()];
  const settings = { ...QUICK, options: { ...QUICK.options, steps: 20 }, evaluate: false };
  const model = await fit(table, { ...settings, checkpoint });
  const bytes = readFileSync(checkpoint);

  test('of a finished fit gives its model again, and says so', async () => {
    const notes = [];
    const again = await fit(table, { ...settings, checkpoint, onNote: ({ message }) => notes.push(message) });
    expect(again.toBytes()).toEqual(model.toBytes());
    expect(notes).toContain(`Going on from the checkpoint ${checkpoint}.`);
  });

  test.each([
    ['other data', table.with(7, { ...table[7], price: table[7].price === 30 ? 31 : 30 }), {}],
    ['other options', table, { options: { ...settings.options, steps: 21 } }],
    ['another family', table, { family: 'independent', options: {} }],
    ['another seed', table, { seed: 1 }],
    ['another effort', table, { effort: 'fast' }],
    ['another time budget', table, { seconds: 60 }],
    ['another size of ensemble', table, { ensemble: 2 }],
    ['other validation rows', table, { valid: shop(9, 2) }],
    ['another model to start from', table, { from: model }],
  ])('of a fit with %s is refused and kept', async (words, rows, changes) => {
    await expect(fit(rows, { ...settings, checkpoint, ...changes })).rejects.toThrow(`is of a fit with ${words}.`);
    expect(readFileSync(checkpoint).equals(bytes)).toBe(true);
  });

  test('with any byte changed, cut off or added is refused and kept', async () => {
    const path = newPath();
    const place = fc.oneof(fc.nat(100), fc.nat(bytes.length - 1));
    const damage = fc.oneof(
      fc.tuple(place, fc.integer({ min: 1, max: 255 })).map(([at, flip]) => bytes.with(at, bytes[at] ^ flip)),
      place.map((length) => bytes.subarray(0, length)),
      fc.constant(Buffer.concat([bytes, Buffer.of(0)])),
    );
    const property = fc.asyncProperty(damage, async (damaged) => {
      writeFileSync(path, damaged);
      const error = await fit(table, { ...settings, checkpoint: path }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/cut short or damaged|not a checkpoint|from a newer oade/);
      expect(readFileSync(path).equals(damaged)).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('is not left by a fit that fails at its start', async () => {
    const before = readdirSync(folder);
    await expect(fit(table, { options: { stepz: 1 }, checkpoint: newPath() })).rejects.toThrow('no option "stepz"');
    await expect(fit(table, { checkpoint: join(folder, 'none/x') })).rejects.toThrow('folder does not exist');
    expect(readdirSync(folder)).toEqual(before);
  });
});

describe.each(FITS.filter(([name]) => !name.includes('diverges')))(
  'from a model of %s',
  (_, family, schema, options, more = {}) => {
    const control = { seed: 3, threads: 1 };
    const score = async ({ model }, rows) => (await logProb(model, rows)).values.reduce((a, b) => a + b) / rows.count;

    test('a fit starts where that model ended, and learns new rows', async () => {
      const start = await fitInJobs(family, schema, ROWS, options, { ...control, ...more });
      const [usual, others] = [bits(20, 2), bits(20, 3, true)];
      const none = family === lbarn ? { rounds: 0 } : { steps: 1, learningRate: 1e-12 };
      const same = await fitInJobs(family, schema, ROWS, none, { ...control, from: start.model });
      expect(await score(same, usual)).toBeCloseTo(await score(start, usual), 4);

      const longer = family === lbarn ? { rounds: 40 } : { steps: 80, batch: 16, learningRate: 0.02 };
      const moved = await fitInJobs(family, schema, bits(150, 4, true), longer, { ...control, from: start.model });
      expect(await score(moved, others)).toBeGreaterThan((await score(start, others)) + 0.5);
    });
  },
);

describe('a fit of a table from a model', async () => {
  const start = await fit(shop(200), QUICK);
  const brief = { threads: 1, options: { steps: 10 } };

  test('keeps its family and columns, and warns of what they have no place for', async () => {
    const rows = shop(60, 2).map((row, k) => ({ ...row, till: k % 3, ...(k === 0 && { price: 900, drink: 'cola' }) }));
    const model = await fit(rows, { ...brief, from: start.toBytes() });
    expect([model.columns, model.summary.family, model.summary.steps]).toEqual([start.columns, 'orderless-nade', 10]);
    expect(model.notes.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"price": 1 cell lies outside the range seen in training, 8 to 52/),
      expect.stringMatching(/Not modelled.*"till"/),
      expect.stringMatching(/"cola" was not seen/),
      expect.stringMatching(/"900" lies far outside/),
      expect.stringMatching(/^Answers are held to/),
    ]);
  });

  test.each([
    [{ family: 'made' }, /of the family orderless-nade, not made/],
    [{ options: { hidden: 64 } }, /"hidden" is 32 in the model to start from/],
    [{ options: { atoms: 1 } }, /"atoms" is 48 in the model to start from/],
    [{ kinds: { price: 'category' } }, /"price" stays as it is/],
    [{ ignore: ['drink'] }, /"drink" stays as it is/],
  ])('refuses %j', async (changes, message) => {
    await expect(fit(shop(60), { ...brief, from: start, ...changes })).rejects.toThrow(message);
  });

  test('refuses a table that lacks most of its columns', async () => {
    const prices = shop(60).map(({ price }) => ({ price }));
    await expect(fit(prices, { from: start })).rejects.toThrow('only 1 of the 3 columns');
  });

  test('refuses a family that has nothing to go on from', async () => {
    const from = await fit(shop(60), { family: 'independent' });
    await expect(fit(shop(60), { from })).rejects.toThrow('independent cannot start from a fitted model');
  });
});
