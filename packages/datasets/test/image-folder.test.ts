import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '@oade/core/internal';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { decodePicture } from '../src/formats/picture.js';
import { loadImageFolder } from '../src/index.js';
import { countsOf, folderOf, jpegOf, rowOf } from './fixtures.js';

const png = (width, height, channels, data, more) =>
  encode({ width, height, channels, data: Uint8Array.from(data), ...more });
const dot = (shade) => png(1, 1, 1, [shade]);
const thrice = (image) => folderOf({ 'a.png': image, 'b.png': image, 'c.PNG': image });

test.each([
  ['colour', png(2, 1, 3, [1, 2, 3, 4, 5, 6]), [1, 2, 3, 4, 5, 6]],
  ['colour and alpha', png(2, 1, 4, [1, 2, 3, 255, 4, 5, 6, 0]), [1, 2, 3, 255, 255, 255]],
  ['grey and alpha', png(1, 1, 2, [0, 51]), [204, 204, 204]],
  ['16 bits', png(1, 1, 1, [], { depth: 16, data: Uint16Array.of(257 * 9) }), [9, 9, 9]],
  ['1 bit', png(1, 2, 1, [0, 0x80], { depth: 1 }), [0, 0, 0, 255, 255, 255]],
  [
    'a palette',
    png(2, 1, 1, [1, 0], {
      palette: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    }),
    [4, 5, 6, 1, 2, 3],
  ],
])('decodes a PNG of %s', (_, bytes, rgb) => {
  expect([...decodePicture({ path: 'a.png', bytes }).rgb]).toEqual(rgb);
});

test('splits 8:1:1, labels by subfolder, and skips other files and loops', async () => {
  const images = range(20).map((i) => [`${i % 2 ? 'odd' : 'even'}/${i}.png`, dot(i)]);
  const folder = folderOf({ ...Object.fromEntries(images), 'notes.txt': 'x', 'odd/._1.png': 'x' });
  symlinkSync(folder, join(folder, 'odd/loop'), 'junction');
  const set = await loadImageFolder(folder);
  expect([countsOf(set), set.image]).toEqual([[16, 2, 2], { width: 1, height: 1, channels: 1 }]);
  expect(new Set(Object.values(set.files).flat()).size).toBe(20);
  const described = [...set.train.values].map((shade, i) => `${set.labels.names[set.labels.train[i]]}/${shade}.png`);
  expect(described).toEqual(set.files.train);
  expect((await loadImageFolder(folder, { seed: 1 })).files).not.toEqual(set.files);
});

test('follows folders that name the splits', async () => {
  const files = { 'train/a.png': dot(1), 'train/b.png': dot(1), 'test/c.jpg': jpegOf(1, 1, () => 200) };
  const set = await loadImageFolder(folderOf(files));
  expect([countsOf(set), rowOf(set.test, 0), set.labels]).toEqual([[1, 1, 1], [200], undefined]);
  await expect(loadImageFolder(folderOf({ ...files, 'd.png': dot(0) }))).rejects.toThrow(/d.png is in none/);
});

test('crops the centre, averages, and turns colour to grey or bits', async () => {
  const first = async (image, options) => rowOf((await loadImageFolder(thrice(image), options)).train, 0);
  expect(await first(png(4, 2, 1, [255, 10, 20, 255, 255, 30, 40, 255]), { size: { width: 1, height: 1 } })).toEqual([
    25,
  ]);
  expect(
    await first(
      png(
        3,
        3,
        1,
        range(9).map((p) => 30 * (p % 3)),
      ),
      { size: { width: 2, height: 2 } },
    ),
  ).toEqual([10, 50, 10, 50]);
  const redGreen = png(2, 1, 3, [255, 0, 0, 0, 255, 0]);
  expect(await first(redGreen)).toEqual([255, 0, 0, 0, 255, 0]);
  expect(await first(redGreen, { channels: 1 })).toEqual([76, 150]);
  expect(await first(redGreen, { binarize: true })).toEqual([0, 1]);
});

test('says what is wrong with a folder', async () => {
  const withThird = (image, options) =>
    loadImageFolder(folderOf({ 'a.png': dot(0), 'b.png': dot(0), 'c.png': image }), options);
  await expect(withThird('text')).rejects.toThrow(/c.png cannot be read/);
  await expect(withThird(png(2, 1, 1, [0, 0]))).rejects.toThrow(/Give a size/);
  await expect(withThird(dot(0), { channels: 2 })).rejects.toThrow(/"channels"/);
  await expect(withThird(dot(0), { signal: AbortSignal.abort() })).rejects.toThrow(/aborted/);
  await expect(loadImageFolder(folderOf())).rejects.toThrow(/too few/);
  await expect(loadImageFolder(join(folderOf(), 'none'))).rejects.toThrow(/no such folder/);
  const many = folderOf(Object.fromEntries(range(11).map((i) => [`${i}.png`, dot(0)])));
  await expect(loadImageFolder(many, { size: { width: 4096, height: 4096 } })).rejects.toThrow(/too much memory/);
});
