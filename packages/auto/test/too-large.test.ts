import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blankRows, InputError, Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { bernoulliMixture, fullGaussian } from '@oade/eval';
import { afterEach, expect, test, vi } from 'vitest';
import { fit } from '../dist/index.js';

const MEGABYTE = 2 ** 20;

function numbers(rows, columns) {
  const random = new Random(1);
  return range(rows).map(() => Object.fromEntries(range(columns).map((j) => [`c${j}`, random.integer(900) / 10])));
}
const table = numbers(60, 3);
const limitTo = (megabytes) => vi.spyOn(process, 'constrainedMemory').mockReturnValue(megabytes * MEGABYTE);

afterEach(() => vi.restoreAllMocks());

test.each([
  ['orderless-nade', { hidden: 16_384 }],
  ['made', { hidden: 16_384, depth: 4 }],
  ['sfarm', { hidden: 16_384, depth: 8 }],
  ['deformer', { hidden: 4096, depth: 16 }],
])('%s with %j is refused, since no file could hold it', async (family, options) => {
  await expect(fit(table, { family, options })).rejects.toThrow(/a model file holds at most 2 GB.\nLower `hidden`/);
});

test('a fit counts its batches, its ensemble and its checkpoint against the memory', async () => {
  limitTo(60);
  const options = { hidden: 384, members: 1, batch: 8, steps: 1 };
  expect((await fit(table, { options })).summary.steps).toBe(1);
  await expect(fit(table, { options: { ...options, batch: 8192 } })).rejects.toThrow('Lower `batch`');
  const onProgress = vi.fn();
  await expect(fit(table, { options, ensemble: 20, onProgress })).rejects.toThrow('Lower `ensemble`');
  expect(onProgress).not.toHaveBeenCalled();
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  await expect(fit(table, { options, checkpoint: join(folder, 'checkpoint') })).rejects.toThrow('is 60 MB');
  rmSync(folder, { recursive: true });
});

test('lbarn is refused where its logistic start alone is too large', async () => {
  limitTo(20);
  const wide = numbers(30, 120);
  await expect(fit(wide, { family: 'lbarn' })).rejects.toThrow("Set `start: 'marginal'`");
  const model = await fit(wide, { family: 'lbarn', options: { start: 'marginal', rounds: 1 }, evaluate: false });
  expect(model.summary.modelledColumns).toBe(120);
});

test.each([
  [fullGaussian, { type: 'number', min: 0, max: 1, step: 0 }, {}],
  [bernoulliMixture, { type: 'category', levels: 2 }, { components: 4096 }],
])('the baseline $name is refused too', async (family, variable, options) => {
  limitTo(10);
  const rows = blankRows(2, 1000);
  rows.values.fill(0);
  const schema = { variables: range(1000).map((j) => ({ ...variable, name: `c${j}` })) };
  await expect(family.fit(schema, rows, options)).rejects.toThrow('of memory');
});

test('few rows of very many columns get a network that fits in little memory', async () => {
  limitTo(600);
  const model = await fit(numbers(20, 1500), { options: { steps: 1 }, evaluate: false });
  expect(model.summary.modelledColumns).toBe(1500);
});

test('more rows than memory holds are refused at once, whether or not anyone watches', async () => {
  const model = await fit(table, { family: 'independent' });
  const onProgress = vi.fn();
  for (const options of [{}, { onProgress }]) await expect(model.sample(1e12, options)).rejects.toThrow(InputError);
  expect(onProgress).not.toHaveBeenCalled();
});
