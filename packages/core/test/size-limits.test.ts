import { afterEach, describe, expect, test, vi } from 'vitest';
import { binarySchema, decodeModel, encodeModel, ensemble, InputError, rowsFrom, sample } from '../dist/index.js';
import { range } from '../dist/internal.js';
import { fitInJobs } from '../dist/jobs/index.js';
import { memoryLimit as browserLimit } from '../dist/memory/limit.browser.js';
import { chainFamily } from './reference.js';

const [schema, rows] = [binarySchema(1), rowsFrom([[0], [1]])];
const { model } = await chainFamily.fit(schema, rows);
const withWeights = (weights) => ({ ...model, state: () => ({ ...model.state(), weights }) });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('a model file', () => {
  test('opens again however well its text compresses', async () => {
    const metadata = 'a'.repeat(17 * 2 ** 20);
    expect((await decodeModel(encodeModel(model, metadata), [chainFamily])).metadata.length).toBe(metadata.length);
  });

  test('is not written with more weights than could be loaded', () => {
    const array = { shape: [2 ** 20], data: new Float32Array(2 ** 20) };
    const large = withWeights(Object.fromEntries(range(512).map((k) => [k, array])));
    expect(() => encodeModel(large)).toThrow('past the limit of 2047 MB');
  });

  test('is written with ensembles as deep as could be loaded, and no deeper', async () => {
    const deepest = range(16).reduce((inner) => ensemble([inner]), model);
    expect((await decodeModel(encodeModel(deepest), [chainFamily])).model.kind).toBe('ensemble');
    expect(() => encodeModel(ensemble([deepest]))).toThrow(InputError);
  });
});

test('an ensemble of a family that cannot tell its size is refused after one member', async () => {
  const large = withWeights({ w: { shape: [2 ** 20], data: new Float32Array(2 ** 20) } });
  const fit = vi.fn(async () => ({ model: large, training: { steps: 0, history: [] }, heldOut: [] }));
  const fitting = fitInJobs({ ...chainFamily, fit }, schema, rows, {}, { ensemble: 600 });
  await expect(fitting).rejects.toThrow('Lower `ensemble`');
  expect(fit).toHaveBeenCalledOnce();
});

test("a sample must fit in memory, which may be a container's", async () => {
  await expect(sample(model, 1e12)).rejects.toThrow(InputError);
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(2 ** 20);
  await expect(sample(model, 1e5)).rejects.toThrow('the limit here is 1 MB');
  expect((await sample(model, 1e3)).rows.count).toBe(1e3);
});

test.each([
  [undefined, 4],
  [2, 2],
  [8, 4],
])('a browser on a device of %s GB allows %i', (deviceMemory, gigabytes) => {
  vi.stubGlobal('navigator', { deviceMemory });
  expect(browserLimit()).toBe(gigabytes * 2 ** 30);
});
