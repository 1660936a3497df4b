import { Random, type Rows } from '@oade/core';
import { range, validate, wholeNumber } from '@oade/core/internal';
import { loadSplits } from '../dataset.js';
import { type DataFile, damaged } from '../file.js';
import { openArchive } from '../formats/archives.js';
import { decodePicture, isPictureName, pixelsOf } from '../formats/picture.js';
import { breathe, continuousSchema } from '../prepare.js';
import type { Recipe } from '../recipe.js';
import type { Source, Store } from '../store.js';

const ARCHIVE: Source = {
  path: 'bsds300/BSDS300-images.tgz',
  url: 'https://www2.eecs.berkeley.edu/Research/Projects/CS/vision/grouping/segbench/BSDS300-images.tgz',
  urlSha256: 'a5f7d0e49fe135c75518a3543ced24470156fd69305ae77845dff2a5138652b4',
};
const SIDE = 8;
// Once the mean is taken out, the last pixel follows from the others.
const WIDTH = SIDE * SIDE - 1;

async function readImages(store: Store): Promise<{ train: DataFile[]; test: DataFile[] }> {
  const train = await store.readFolder('bsds300/train', isPictureName);
  const test = await store.readFolder('bsds300/test', isPictureName);
  if (train.length > 0 && test.length > 0) return { train, test };
  const find = openArchive(await store.read(ARCHIVE));
  return { train: find(/\/train\/\d+\.jpg$/), test: find(/\/test\/\d+\.jpg$/) };
}

/** Draws as many patches from each image, and puts them in a random order. */
async function drawPatches(files: DataFile[], count: number, random: Random, signal?: AbortSignal): Promise<Rows> {
  const values = new Float64Array(count * WIDTH);
  const places = random.permutation(count);
  const patch = new Float64Array(SIDE * SIDE);
  for (const [first, file] of files.slice(0, count).entries()) {
    await breathe(signal);
    const picture = decodePicture(file);
    const { width, height } = picture;
    if (width < SIDE || height < SIDE) throw damaged(file.path, `it is smaller than ${SIDE}×${SIDE}`);
    const grey = pixelsOf(picture, { width, height, channels: 1 });
    for (let i = first; i < count; i += files.length) {
      const corner = random.integer(height - SIDE + 1) * width + random.integer(width - SIDE + 1);
      let mean = 0;
      for (let p = 0; p < patch.length; p++) {
        patch[p] = (grey[corner + Math.floor(p / SIDE) * width + (p % SIDE)] + random.uniform()) / 256;
        mean += patch[p] / patch.length;
      }
      for (let p = 0; p < WIDTH; p++) values[places[i] * WIDTH + p] = patch[p] - mean;
    }
  }
  return { count, width: WIDTH, values };
}

/** Grey 8×8 patches of natural images, as Uria, Murray and Larochelle (2013) prepare them. */
export const bsds300: Recipe = {
  folds: 1,
  async load({ store, seed, patches = 100_000, signal }) {
    validate('The number of patches', wholeNumber(1, 5_000_000), patches);
    const { train, test } = await readImages(store);
    if (train.length < 2) throw damaged(train[0].path, 'one training image is too few to split');
    const validAt = train.length - Math.ceil(train.length / 10);
    const images = { train: train.slice(0, validAt), valid: train.slice(validAt), test };
    const random = new Random(seed);
    const splits = await loadSplits((split) =>
      drawPatches(images[split], split === 'train' ? patches : Math.ceil(patches / 5), random.fork(), signal),
    );
    const names = range(WIDTH).map((j) => `x${j + 1}`);
    const caveat = 'The patches are drawn at random, so they are not those of the papers.';
    return { schema: continuousSchema(names, splits.train), ...splits, caveat };
  },
};
