import { gzipSync } from 'node:zlib';
import { checkRows, columnOf, range } from '@oade/core/internal';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { createTar } from 'nanotar';
import { describe, expect, test } from 'vitest';
import { parseBits } from '../src/formats/text.js';
import { DATASET_NAMES, encodePng, loadDataset } from '../src/index.js';
import { countsOf, jpegOf, offline, rowOf } from './fixtures.js';

const SPLITS = ['train', 'valid', 'test'];
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const tgz = (files) => gzipSync(createTar(Object.entries(files).map(([name, data]) => ({ name, data }))));
const fileOf = (text) => ({ path: 'file', bytes: Buffer.from(text) });

async function load(name, files, options) {
  const set = await loadDataset(name, { ...offline(files), ...options });
  for (const split of SPLITS) checkRows(set.schema, set[split]);
  return set;
}

test.each(DATASET_NAMES)('offline, %s says where to get its file and where to put it', async (name) => {
  const options = offline();
  const { message } = await loadDataset(name, options).catch((error) => error);
  expect(message).toMatch(/ is missing\.\n(Save|Open) https:\/\//);
  expect(message).toContain(options.dataDir);
});

test.each([
  ['constructor', {}, /There is no data set/],
  ['dna', { fold: 1 }, /no folds/],
  ['red-wine', { fold: 10 }, /The fold/],
  ['red-wine', { seed: 0.5 }, /The seed/],
  ['bsds300', { patches: 0 }, /patches/],
])('refuses %s with %j', (name, options, message) => expect(load(name, {}, options)).rejects.toThrow(message));

describe('binary sets', () => {
  test('any matrix of bits survives any separator and line ending', () => {
    const matrix = fc.array(fc.array(fc.nat(1), { minLength: 3, maxLength: 3 }), { minLength: 1 });
    fc.assert(
      fc.property(
        matrix,
        fc.constantFrom(',', ' ', ', '),
        fc.constantFrom('\n', '\r\n', ' \n'),
        fc.nat(2),
        (rows, gap, end, ends) => {
          const text = rows.map((row) => row.join(gap)).join(end) + end.repeat(ends);
          expect([...parseBits(fileOf(text), 3).values]).toEqual(rows.flat());
        },
      ),
      { seed: 1 },
    );
  });

  test.each(['0,1\n1', '0,1\n0,1,1', '0,1\n0,2', '0,1\n01', '0,1\n0,-1'])('names the bad line of %j', (text) => {
    expect(() => parseBits(fileOf(text), 2)).toThrow(/file: line 2/);
  });

  function npy(descr, fortran, rows, values) {
    const header = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${rows}, 128), }`.padEnd(117);
    return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'), Buffer.from(values.buffer)]);
  }

  test('reads an archive of NumPy arrays', async () => {
    const arrays = {
      'train_data.npy': npy('<f4', 'False', 3, new Float32Array(384).with(130, 1)),
      'valid_data.npy': npy('<f8', 'True', 2, new Float64Array(256).with(5, 1)),
      'test_data.npy': npy('|u1', 'False', 2, new Uint8Array(256).with(130, 1)),
    };
    const set = await load('OCR_letters', { 'binary/ocr_letters.npz': zipSync(arrays) });
    expect(countsOf(set)).toEqual([3, 2, 2]);
    expect(SPLITS.map((split) => rowOf(set[split], 1).indexOf(1))).toEqual([2, 2, 2]);
    const short = zipSync({ ...arrays, 'test_data.npy': npy('|u1', 'False', 3, new Uint8Array(256)) });
    await expect(load('ocr-letters', { 'binary/ocr_letters.npz': short })).rejects.toThrow(
      /test_data.npy.*not a NumPy/,
    );
  });

  test('refuses another binarisation of MNIST', async () => {
    const files = { 'binarized-mnist/binarized_mnist_train.amat': '0 '.repeat(784) };
    await expect(load('binarized-mnist', files)).rejects.toThrow(/SHA-256/);
  });
});

describe('tables in ten folds', () => {
  const lines = range(53).map((i) => [i, i * i, ...range(10).map((j) => (i * (j + 2)) % 7)]);
  const csv = { 'uci/winequality-red.csv': lines.map((line) => line.join()).join('\n') };

  test('every row is tested once, and scaled without the test rows', async () => {
    const tested = [];
    for (const fold of range(10)) {
      const set = await load('red-wine', csv, { fold });
      const [train, valid, test] = SPLITS.map((split) => [...columnOf(set[split], 0)]);
      const known = [...train, ...valid];
      expect([mean(known), mean(known.map((x) => x * x))]).toEqual([expect.closeTo(0, 9), expect.closeTo(1, 9)]);
      const sorted = [...new Set([...known, ...test])].sort((a, b) => a - b);
      expect(sorted).toHaveLength(53);
      tested.push(...test.map((value) => sorted.indexOf(value)));
    }
    expect(tested.sort((a, b) => a - b)).toEqual(range(53));
  });

  test("reads the home's layout and a saved sheet alike, drops quality, and follows the seed", async () => {
    const plain = await load('red-wine', csv);
    expect(plain.schema.variables.map(({ step }) => step)).toEqual(Array(11).fill(0));
    const home = `"fixed acidity";"quality"\r\n${lines.map((line) => line.join(';')).join('\r\n')}\r\n`;
    const sheet = `\ufeffX1,X2\n${lines.map((line) => `${line},,\n`).join('')},,,\n`;
    for (const text of [home, sheet])
      expect(await load('red-wine', { 'uci/winequality-red.csv': text })).toEqual(plain);
    expect((await load('red-wine', csv, { seed: 1 })).test).not.toEqual(plain.test);
  });

  test.each([
    ['parkinsons', 'parkinsons_updrs.tsv', 22, 15],
    ['energy', 'energy_ENB2012.csv', 10, 10],
    ['yacht', 'yacht.txt', 7, 7],
    ['concrete', 'concrete.csv', 9, 9],
  ])('%s keeps its columns, and names a line with a gap', async (name, file, width, kept) => {
    const text = range(20)
      .map(
        (i) =>
          `${range(width)
            .map((j) => i * j)
            .join('\t ')}\n`,
      )
      .join('');
    expect((await load(name, { [`uci/${file}`]: text })).train).toMatchObject({ count: 16, width: kept });
    await expect(load(name, { [`uci/${file}`]: text + ',1'.repeat(width - 1) })).rejects.toThrow(/line 21/);
  });
});

describe('image sets', () => {
  function idx(shape, value) {
    const head = Buffer.alloc(4 + 4 * shape.length);
    for (const [i, word] of [0x800 + shape.length, ...shape].entries()) head.writeUInt32BE(word, 4 * i);
    return Buffer.concat([head, new Uint8Array(shape.reduce((a, b) => a * b)).map((_, at) => value(at))]);
  }
  const idxFiles = (stem, count) => ({
    [`${stem}-images-idx3-ubyte.gz`]: gzipSync(idx([count, 28, 28], (at) => 200 + Math.floor(at / 784))),
    [`${stem}-labels-idx1-ubyte`]: idx([count], (at) => at % 10),
  });

  test.each(['mnist', 'fashion-mnist'])('%s validates on its last sixth', async (name) => {
    const set = await load(name, { ...idxFiles(`${name}/train`, 12), ...idxFiles(`${name}/t10k`, 3) });
    expect(countsOf(set)).toEqual([10, 2, 3]);
    expect([rowOf(set.valid, 1)[783], [...set.labels.valid], set.labels.names.length]).toEqual([211, [0, 1], 10]);
  });

  test('notmnist is cut 8:1:1, and its files must agree', async () => {
    const files = idxFiles('notmnist/t10k', 20);
    expect(countsOf(await load('notmnist', files))).toEqual([16, 2, 2]);
    const withLabels = (labels) => load('notmnist', { ...files, 'notmnist/t10k-labels-idx1-ubyte': labels });
    await expect(withLabels(idx([19], () => 0))).rejects.toThrow(/19 labels for 20/);
    await expect(withLabels(idx([20], () => 0).subarray(0, 20))).rejects.toThrow(/20 bytes, not 28/);
    await expect(withLabels('x')).rejects.toThrow(/not an IDX file/);
  });

  test('cifar10 interleaves its planes, and prefers the whole set to a subset', async () => {
    const batch = (label, count) =>
      Buffer.concat(range(count).map(() => Uint8Array.of(label, ...range(3072).map((at) => at >> 10))));
    const subset = { 'cifar10/train_first4000.bin': batch(1, 20), 'cifar10/test_first1000.bin': batch(2, 1) };
    expect((await load('cifar10', subset)).caveat).toMatch(/subset/);
    const members = [5, 4, 3, 2, 1].map((k) => [`cifar-10-batches-bin/data_batch_${k}.bin`, batch(k, 2)]);
    const archive = tgz({ ...Object.fromEntries(members), 'cifar-10-batches-bin/test_batch.bin': batch(9, 1) });
    const set = await load('cifar10', { ...subset, 'cifar10/cifar-10-binary.tar.gz': archive });
    expect(SPLITS.map((split) => set.labels[split].join(''))).toEqual(['112233445', '5', '9']);
    expect([rowOf(set.test, 0).slice(0, 6), set.caveat]).toEqual([[0, 1, 2, 0, 1, 2], undefined]);
  });
});

test('power drops gaps, adds noise of the stated widths, and reads both layouts', async () => {
  const lines = range(1000).map((i) => [
    '1/1/07',
    `${i % 2}:01:00`,
    i % 2 ? 1.002 : 1,
    9,
    i % 2 ? 240.02 : 240,
    9,
    2 * (i % 2),
    0,
    0,
  ]);
  lines.push(['1/1/07', '2:00:00', ...'??????', '']);
  const text = Buffer.from(`Date;Time\n${lines.map((line) => line.join(';')).join('\n')}`);
  const set = await load('power', { 'power/household_power_consumption.zip': zipSync({ 'power.txt': text }) });
  expect([countsOf(set), set.caveat]).toEqual([[810, 90, 100], expect.stringMatching(/^1,001 of the 2,075,259/)]);
  // Two readings lie two widths apart, so noise fills a third of the range, and the hour tells which it was.
  const minutes = columnOf(set.train, 5);
  for (const j of range(3)) {
    const { min, max } = set.schema.variables[j];
    const early = columnOf(set.train, j).filter((_, i) => minutes[i] < 0);
    expect((Math.max(...early) - min) / (max - min)).toBeCloseTo(1 / 3, 1.5);
  }
  const csv = `index,Date\n${lines.map((line, i) => [i, ...line]).join('\n')}`;
  expect(await load('power', { 'power/household_power_2007H1.csv': csv })).toEqual(set);
  await expect(load('power', { 'power/household_power_2007H1.csv': `${csv}\n1,2` })).rejects.toThrow(/line 1003/);
});

test('bsds300 centres 63 pixels of each patch, and keeps the images of its splits apart', async () => {
  const slopes = { 'train/1.jpg': [8, 0], 'train/2.jpg': [0, 8], 'test/3.jpg': [0, 0] };
  const under = (folder) =>
    Object.fromEntries(
      Object.entries(slopes).map(([name, [a, b]]) => [folder + name, jpegOf(24, 16, (x, y) => a * x + b * y)]),
    );
  const set = await load('bsds300', under('bsds300/'), { patches: 10 });
  expect(countsOf(set)).toEqual([10, 2, 2]);
  for (const [k, [a, b]] of Object.values(slopes).entries()) {
    const expected = range(63).map((p) => (a * ((p % 8) - 3.5) + b * ((p >> 3) - 3.5)) / 256);
    expect(rowOf(set[SPLITS[k]], 1)).toEqual(expected.map((value) => expect.closeTo(value, 1.7)));
  }
  expect(new Set(rowOf(set.test, 0)).size).toBe(63);
  expect(
    await load('bsds300', { 'bsds300/BSDS300-images.tgz': tgz(under('BSDS300/images/')) }, { patches: 10 }),
  ).toEqual(set);
});

describe('sets of photographs', () => {
  const plain = (shade) => encodePng({ width: 2, height: 2, channels: 3, pixels: new Uint8Array(12).fill(shade) });
  const shadesOf = (rows) => range(rows.count).map((i) => rowOf(rows, i)[0]);
  const faces = Object.fromEntries(range(20).map((k) => [`celeba-hq/CelebA-HQ-img/${k}.png`, plain(k)]));

  test('celeba-hq is cut 8:1:1 in the order of its numbers, and scaled to 64 × 64', async () => {
    const set = await load('celeba-hq', faces);
    expect(SPLITS.map((split) => shadesOf(set[split]))).toEqual([range(16), [16, 17], [18, 19]]);
    expect(set.image).toEqual({ width: 64, height: 64, channels: 3 });
    expect(set.caveat).not.toContain('Only');
  });

  test('a limit takes from each split apart, and the caveat says so', async () => {
    const set = await load('celeba-hq', faces, { images: 4 });
    expect(countsOf(set)).toEqual([4, 1, 1]);
    expect(SPLITS.map((split) => Math.floor(Math.max(14, ...shadesOf(set[split])) / 2))).toEqual([7, 8, 9]);
    expect(set.caveat).toContain('Only 6 of the 20 images');
  });

  test('imagenet64 tests on the published validation images, and validates on a tenth of the rest', async () => {
    const train = range(10).map((k) => [`imagenet64/train/n${k % 2}/${k}.png`, plain(k)]);
    const set = await load('imagenet64', { ...Object.fromEntries(train), 'imagenet64/valid/a.png': plain(99) });
    expect([countsOf(set), shadesOf(set.test)]).toEqual([[9, 1, 1], [99]]);
    expect([...shadesOf(set.train), ...shadesOf(set.valid)].sort()).toEqual(range(10));
  });

  test.each([
    [{ 'celeba-hq/0.png': plain(0) }, {}, 'too few images'],
    [{ ...faces, 'celeba-hq/7.jpg': 'text' }, {}, '7.jpg cannot be read'],
    [faces, { images: 0 }, 'The number of images'],
  ])('a bad copy or limit is refused: %#', (files, options, message) =>
    expect(load('celeba-hq', files, options)).rejects.toThrow(message),
  );
});
