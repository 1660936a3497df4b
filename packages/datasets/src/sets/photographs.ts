// SFARM's sets of 64 × 64 colour images. Each has terms to accept, so they are read from a copy.
import { InputError, Random, type Rows } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import { type Dataset, loadSplits, mapSplits, type Splits } from '../dataset.js';
import { decodePicture, isPictureName, pixelsOf } from '../formats/picture.js';
import { pixelSchema } from '../pixels.js';
import type { Recipe, Request } from '../recipe.js';
import type { Listed, Store } from '../store.js';

const IMAGE = { width: 64, height: 64, channels: 3 };
const WIDTH = IMAGE.width * IMAGE.height * IMAGE.channels;
// 4 GiB of rows.
const MOST_IMAGES = Math.floor(2 ** 29 / WIDTH);

const byNumber = new Intl.Collator('en', { numeric: true });

async function listImages(store: Store, folder: string, home: string, least: number): Promise<Listed[]> {
  const files = await store.listFolder(folder, isPictureName);
  if (files.length === 0) throw store.missingFolder(folder, home);
  if (files.length < least) throw new InputError(`${folder} has too few images to split: ${files.length}.`);
  return files.sort((a, b) => byNumber.compare(a.name, b.name));
}

/** Cuts a share off the end, and at least one file. */
function cut(files: readonly Listed[], share: number): Listed[][] {
  const at = files.length - Math.ceil(share * files.length);
  return [files.slice(0, at), files.slice(at)];
}

const shuffled = (files: readonly Listed[], seed: number): Listed[] =>
  Array.from(new Random(seed).permutation(files.length), (i) => files[i]);

async function decode(files: readonly Listed[]): Promise<Rows> {
  const values = new Float64Array(files.length * WIDTH);
  for (const [i, { read }] of files.entries()) values.set(pixelsOf(decodePicture(await read()), IMAGE), i * WIDTH);
  return { count: files.length, width: WIDTH, values };
}

async function assemble(
  all: Splits<Listed[]>,
  { images = 30_000, seed }: Request,
  caveat: string,
): Promise<Omit<Dataset, 'name'>> {
  validate('The number of images', wholeNumber(1, MOST_IMAGES), images);
  const kept = mapSplits((split) => {
    const most = split === 'train' ? images : Math.ceil(images / 8);
    return all[split].length > most ? shuffled(all[split], seed).slice(0, most) : all[split];
  });
  const [taken, held] = [kept, all].map((files) => Object.values(files).flat().length.toLocaleString('en-US'));
  return {
    schema: pixelSchema(IMAGE),
    image: IMAGE,
    ...(await loadSplits((split) => decode(kept[split]))),
    caveat: taken === held ? caveat : `${caveat} Only ${taken} of the ${held} images are read.`,
  };
}

const celebaHq: Recipe = {
  folds: 1,
  async load(request) {
    const home = 'https://github.com/switchablenorms/CelebAMask-HQ';
    const [rest, test] = cut(await listImages(request.store, 'celeba-hq', home, 3), 1 / 10);
    const [train, valid] = cut(rest, 1 / 9);
    return assemble({ train, valid, test }, request, 'The paper gives neither its split nor its way of scaling.');
  },
};

/** The published validation images are the test set, as is usual. */
const imagenet64: Recipe = {
  folds: 1,
  async load(request) {
    const { store, seed } = request;
    const home = 'https://image-net.org/download-images';
    // Shuffled first, as a copy may keep each class in a folder of its own.
    const [train, valid] = cut(shuffled(await listImages(store, 'imagenet64/train', home, 2), seed), 1 / 10);
    const test = await listImages(store, 'imagenet64/valid', home, 1);
    const caveat = 'Two differently scaled versions are in use, and likelihoods on one do not compare with the other.';
    return assemble({ train, valid, test }, request, caveat);
  },
};

export const PHOTOGRAPH_SETS = { 'celeba-hq': celebaHq, imagenet64 };
