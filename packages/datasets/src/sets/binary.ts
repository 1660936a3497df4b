import { binarySchema } from '@oade/core';
import { type Dataset, loadSplits, type Splits } from '../dataset.js';
import { parseBits } from '../formats/text.js';
import type { Recipe } from '../recipe.js';
import type { Source } from '../store.js';

function binarySet(
  width: number,
  sourceOf: (split: keyof Splits<unknown>) => Source,
  facts: Pick<Dataset, 'image' | 'caveat'> = {},
): Recipe {
  return {
    folds: 1,
    load: async ({ store }) => ({
      schema: binarySchema(width),
      ...(await loadSplits(async (split) => parseBits(await store.read(sourceOf(split)), width))),
      ...facts,
    }),
  };
}

const MNIST_SHA256 = {
  train: 'ad693b29f94c14277b095f5238ddefbbdaaae0939789dd2f4f0205278cee3e4d',
  valid: '1de3d397c40fe8eeb33dafd4099a1f665ec01e96d9be234aaeeac8a34930e2e2',
  test: 'e6687bfea3f820c174f33b7865140b2a2dd2930ef786f35d45795fc193b5ab2c',
};

const inFolder = (stem: string) => (split: string) => ({ path: `${stem}.${split}.data` });

export const BINARY_SETS = {
  'binarized-mnist': binarySet(
    784,
    (split) => ({
      path: `binarized-mnist/binarized_mnist_${split}.amat`,
      url: `https://www.cs.toronto.edu/~larocheh/public/datasets/binarized_mnist/binarized_mnist_${split}.amat`,
      sha256: MNIST_SHA256[split],
    }),
    { image: { width: 28, height: 28, channels: 1 } },
  ),
  adult: binarySet(123, inFolder('binary/adult')),
  connect4: binarySet(126, inFolder('binary/connect4')),
  dna: binarySet(180, inFolder('binary/dna')),
  mushrooms: binarySet(112, inFolder('binary/mushrooms')),
  nips: binarySet(500, inFolder('binary/nips')),
  'ocr-letters': binarySet(128, inFolder('binary/ocr_letters'), { image: { width: 8, height: 16, channels: 1 } }),
  rcv1: binarySet(150, inFolder('binary/rcv1')),
  web: binarySet(300, inFolder('binary/web')),
  nltcs: binarySet(16, inFolder('twenty/nltcs')),
  plants: binarySet(69, inFolder('twenty/plants')),
};
