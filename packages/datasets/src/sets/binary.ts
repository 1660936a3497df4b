import type { ImageShape } from '@oade/core';
import { binarySchema } from '@oade/core';
import { loadSplits, mapSplits } from '../dataset.js';
import { openArchive } from '../formats/archives.js';
import { parseNpyBits } from '../formats/arrays.js';
import { parseBits } from '../formats/text.js';
import type { Recipe } from '../recipe.js';
import type { Source } from '../store.js';

const MADE = 'https://github.com/mgermain/MADE';
const MADE_SETS = `${MADE}/raw/17975a9c7b0cbc941fe5374ced25af125e60a087/datasets`;
const TWENTY = 'https://raw.githubusercontent.com/UCLA-StarAI/Density-Estimation-Datasets/master/datasets';
const LAROCHELLE = 'https://www.cs.toronto.edu/~larocheh/public/datasets';

const MNIST_SHA256: Record<string, string> = {
  train: 'ad693b29f94c14277b095f5238ddefbbdaaae0939789dd2f4f0205278cee3e4d',
  valid: '1de3d397c40fe8eeb33dafd4099a1f665ec01e96d9be234aaeeac8a34930e2e2',
  test: 'e6687bfea3f820c174f33b7865140b2a2dd2930ef786f35d45795fc193b5ab2c',
};

interface BinarySet {
  readonly width: number;
  /** The text file of a split. */
  readonly text: (split: string) => Source;
  /** An .npz of all three splits, which serves when there are no text files. */
  readonly archive?: Source;
  readonly image?: ImageShape;
  /** Applies to the text files alone. */
  readonly caveat?: string;
}

function binarySet({ width, text, archive, image, caveat }: BinarySet): Recipe {
  return {
    folds: 1,
    async load({ store }) {
      const schema = binarySchema(width);
      const first = await store.read(text('train'), ...(archive ? [archive] : []));
      if (first.source === archive) {
        const find = openArchive(first);
        return { schema, image, ...mapSplits((split) => parseNpyBits(find(RegExp(`^${split}_data.npy$`))[0], width)) };
      }
      const splits = await loadSplits(async (split) =>
        parseBits(split === 'train' ? first : await store.read(text(split)), width),
      );
      return { schema, image, caveat, ...splits };
    },
  };
}

/** The suite of Larochelle and Murray (2011), which the authors of MADE publish. */
const nadeSet = (name: string, width: number, facts: Partial<BinarySet> = {}, home = MADE_SETS): Recipe =>
  binarySet({
    width,
    text: (split) => ({ path: `binary/${name}.${split}.data` }),
    archive: { path: `binary/${name}.npz`, url: `${home}/${name}.npz` },
    ...facts,
  });

const twentySet = (name: string, width: number): Recipe =>
  binarySet({
    width,
    text: (split) => ({ path: `twenty/${name}.${split}.data`, url: `${TWENTY}/${name}/${name}.${split}.data` }),
  });

const textCopy = (difference: string): Partial<BinarySet> => ({
  caveat: `Read from text files, not the authors' archive. In such copies, ${difference}.`,
});
const REBUILT = textCopy('the test rows may have been rebuilt from the source data');

export const BINARY_SETS = {
  'binarized-mnist': binarySet({
    width: 784,
    text: (split) => ({
      path: `binarized-mnist/binarized_mnist_${split}.amat`,
      url: `${LAROCHELLE}/binarized_mnist/binarized_mnist_${split}.amat`,
      sha256: MNIST_SHA256[split],
    }),
    image: { width: 28, height: 28, channels: 1 },
  }),
  adult: nadeSet('adult', 123, REBUILT),
  connect4: nadeSet('connect4', 126, REBUILT),
  dna: nadeSet('dna', 180),
  mushrooms: nadeSet('mushrooms', 112),
  nips: nadeSet('nips', 500),
  'ocr-letters': nadeSet('ocr_letters', 128, { image: { width: 8, height: 16, channels: 1 } }),
  rcv1: nadeSet('rcv1', 150, {}, `${MADE}/releases/download/ICML2015`),
  web: nadeSet('web', 300, textCopy('the cut between train and valid may differ')),
  nltcs: twentySet('nltcs', 16),
  plants: twentySet('plants', 69),
};
