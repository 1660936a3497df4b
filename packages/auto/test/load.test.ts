import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeModel, encodeModel } from '@oade/core';
import { orderlessNade } from '@oade/nade';
import fc from 'fast-check';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { fit, InputError, load } from '../dist/index.js';
import { shop } from './shop.js';

const ONE_THREAD = { threads: 1 };
let model;
beforeAll(async () => {
  model = await fit(shop(60), { ...ONE_THREAD, options: { steps: 8, hidden: 8, members: 2 } });
});

it('gives the same answers from a path, bytes or a Blob', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'oade-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'shop.oade');
  await model.save(path);
  for (const input of [path, model.toBytes(), new Blob([model.toBytes()])]) {
    const loaded = await load(input, ONE_THREAD);
    expect([loaded.summary, loaded.columns]).toEqual([model.summary, model.columns]);
    expect((await loaded.logProb(shop(5))).values).toEqual((await model.logProb(shop(5))).values);
    expect((await loaded.sample(5)).table.toObjects()).toEqual((await model.sample(5)).table.toObjects());
  }
});

it('refuses a file that is cut short anywhere', async () => {
  const bytes = model.toBytes();
  const property = fc.asyncProperty(fc.nat(bytes.length - 1), async (length) => {
    await expect(load(bytes.slice(0, length), ONE_THREAD)).rejects.toThrow(InputError);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it('refuses a model whose table is missing, or is not its own', async () => {
  const { model: inner, metadata } = await decodeModel(model.toBytes(), [orderlessNade], ONE_THREAD);
  await expect(load(encodeModel(inner), ONE_THREAD)).rejects.toThrow(/describes no table/);
  const encoding = { ...metadata.encoding, columns: metadata.encoding.columns.slice(0, 2) };
  await expect(load(encodeModel(inner, { ...metadata, encoding }), ONE_THREAD)).rejects.toThrow(/do not match/);
});
