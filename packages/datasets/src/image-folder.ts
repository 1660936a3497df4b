import type { ImageShape } from '@oade/core';
import { binarySchema, InputError, Random, type Rows } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import { readFileBytes } from '@oade/core/internal/files';
import * as v from 'valibot';
import { joinPath, listFiles } from '#disk';
import { type Dataset, type LoadControl, loadSplits, mapSplits, type Splits } from './dataset.js';
import { decodePicture, isPictureName, type Picture, pixelsOf } from './formats/picture.js';
import { pixelSchema } from './pixels.js';
import { checkSeed } from './prepare.js';

export interface ImageFolderOptions extends LoadControl {
  /** Images are cropped about their centre and scaled to this size. Without it, they must all have one size. */
  readonly size?: { readonly width: number; readonly height: number };
  /** 1 for grey, 3 for colour. By default 3, unless every image is grey or `binarize` is set. */
  readonly channels?: 1 | 3;
  /** Makes each cell 1 from 128 up, and 0 below. */
  readonly binarize?: boolean;
}

export interface ImageFolder extends Dataset {
  readonly image: ImageShape;
  /** The file of each row, below the folder. */
  readonly files: Splits<readonly string[]>;
}

const SIDE = wholeNumber(1, 4096);
const OPTIONS = v.object({
  size: v.optional(v.object({ width: SIDE, height: SIDE })),
  channels: v.optional(v.picklist([1, 3])),
  binarize: v.optional(v.boolean()),
});
// 4 GiB of rows.
const MAX_CELLS = 2 ** 29;
const SPLIT_FOLDERS = new Map(
  Object.entries({ train: 'train', valid: 'valid', val: 'valid', validation: 'valid', test: 'test' }),
);

interface Entry {
  readonly file: string;
  readonly split: string;
  readonly label?: string;
}

/** Follows the folders train, valid and test if there are any. A split with no folder takes a tenth of train. */
function splitFiles(folder: string, files: readonly string[][], seed: number): Splits<Entry[]> {
  const named = files.some(([top]) => top === 'train');
  const entries = files.map((names): Entry => {
    const [file, split] = [names.join('/'), named ? SPLIT_FOLDERS.get(names[0]) : 'train'];
    if (split) return { file, split, label: names.slice(Number(named), -1)[0] };
    throw new InputError(`${joinPath(folder, file)} is in none of the folders train, valid and test.\nMove it to one.`);
  });
  const given = mapSplits((split) => entries.filter((entry) => entry.split === split));
  const pool = Array.from(new Random(seed).permutation(given.train.length), (i) => given.train[i]);
  const tenth = Math.max(1, Math.round(pool.length / 10));
  const [valid, test] = [given.valid, given.test].map((own) => (own.length > 0 ? own : pool.splice(0, tenth)));
  if (pool.length > 0) return { train: pool, valid, test };
  throw new InputError(`${folder} has too few PNG or JPEG images to train, validate and test on: ${files.length}.`);
}

const isGrey = (rgb: Uint8Array): boolean => rgb.every((value, at) => value === rgb[at - (at % 3)]);

/** The PNG and JPEG images below a folder, as a set. Subfolders give the splits, and then the labels. */
export async function loadImageFolder(folder: string, options: ImageFolderOptions = {}): Promise<ImageFolder> {
  const { size, binarize, channels: asked = binarize ? 1 : undefined } = validate('The option', OPTIONS, options);
  const found = (await listFiles(folder)).filter((names) => isPictureName(names.join('/')));
  const entries = splitFiles(folder, found, checkSeed(options.seed));

  let first: { path: string; shape: ImageShape } | undefined;
  function shapeFor(path: string, picture: Picture): ImageShape {
    const { width, height } = size ?? picture;
    first ??= { path, shape: { width, height, channels: asked ?? 3 } };
    const { shape } = first;
    if (width !== shape.width || height !== shape.height) {
      const sizes = `${path} is ${width}×${height}, but ${first.path} is ${shape.width}×${shape.height}`;
      throw new InputError(`${sizes}.\nGive a size to scale the images to.`);
    }
    if (found.length * width * height * shape.channels <= MAX_CELLS) return shape;
    throw new InputError(`${found.length} images of ${width}×${height} need too much memory.\nGive a smaller size.`);
  }

  const images = await loadSplits(async (split) => {
    const decoded: { shape: ImageShape; pixels: Uint8Array }[] = [];
    for (const { file } of entries[split]) {
      options.signal?.throwIfAborted();
      const path = joinPath(folder, file);
      const bytes = await readFileBytes(path);
      const picture = decodePicture({ path, bytes });
      const shape = shapeFor(path, picture);
      decoded.push({ shape, pixels: pixelsOf(picture, shape) });
      options.onProgress?.({ stage: 'read', file, loaded: bytes.length, total: bytes.length });
    }
    return decoded;
  });

  const { shape } = images.train[0];
  const channels =
    asked ??
    (Object.values(images)
      .flat()
      .every(({ pixels }) => isGrey(pixels))
      ? 1
      : 3);
  const image = { ...shape, channels };
  const width = image.width * image.height * channels;
  const stride = shape.channels / channels;
  const splits = mapSplits((split): Rows => {
    const values = new Float64Array(images[split].length * width);
    for (const [i, { pixels }] of images[split].entries()) {
      for (let j = 0; j < width; j++) values[i * width + j] = binarize ? pixels[j * stride] >> 7 : pixels[j * stride];
    }
    return { count: images[split].length, width, values };
  });

  const all = [...entries.train, ...entries.valid, ...entries.test];
  const names = [...new Set(all.flatMap(({ label }) => label ?? []))].sort();
  const classes = mapSplits((split) => Int32Array.from(entries[split], ({ label = '' }) => names.indexOf(label)));
  return {
    name: folder,
    schema: { ...(binarize ? binarySchema(width) : pixelSchema(image)), image },
    ...splits,
    image,
    labels: all.every(({ label }) => label) ? { names, ...classes } : undefined,
    files: mapSplits((split) => entries[split].map(({ file }) => file)),
  };
}
