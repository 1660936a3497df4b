import { InputError, type Model, takeRows } from '@oade/core';
import { range } from '@oade/core/internal';
import type { EnsembleControl } from '@oade/core/jobs';
import {
  type Dataset,
  type ImageFolderOptions,
  isImageSet,
  type LoadOptions,
  listImages,
  loadDataset,
  loadImageFolder,
} from '@oade/datasets';
import type { AnyFamily } from '../any-family.js';
import type { FamilyName } from '../families.js';
import { chooseFamily, fitRows } from '../fit-rows.js';
import { fitBaseline, spread } from '../held-out.js';
import { loadImageModel, type ModelInput } from '../load.js';
import type { RuntimeOptions } from '../runtime.js';
import type { HeldOut } from '../summary.js';
import { ImageModel } from './image-model.js';
import { imageLikelihood } from './likelihood.js';
import { pixelCoding } from './pixels.js';

export interface FitImagesOptions
  extends RuntimeOptions,
    Omit<EnsembleControl, 'valid'>,
    Pick<ImageFolderOptions, 'size' | 'channels' | 'binarize'>,
    Pick<LoadOptions, 'dataDir' | 'cacheDir' | 'download'> {
  /** `auto`, the default, is `sfarm`. */
  readonly family?: FamilyName | AnyFamily | (string & {});
  /** A model of such images to go on from. A folder's images are brought to its size and colours. */
  readonly from?: ImageModel | ModelInput;
  /** The family's own options. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Whether to score some test images for the summary. True by default. */
  readonly evaluate?: boolean;
  /** Told of each file as it is downloaded or read. */
  readonly onLoad?: LoadOptions['onProgress'];
}

const SCORED_IMAGES = 32;

// These sets are only ever read from a copy, which a folder of the same name is likely to be.
const COPIED_SETS = /^(celeba[-_]hq|imagenet64)$/i;

const namesFolder = async (source: string): Promise<boolean> =>
  !isImageSet(source) || (COPIED_SETS.test(source) && (await listImages(source))[0] !== source);

async function open(source: string | Dataset, settings: FitImagesOptions, from?: ImageModel): Promise<Dataset> {
  const { size, channels, binarize, seed, signal, dataDir, cacheDir, download, onLoad: onProgress } = settings;
  if (typeof source === 'string' && (await namesFolder(source))) {
    const form = {
      size: size ?? (from && { width: from.shape.width, height: from.shape.height }),
      channels: channels ?? (from?.shape.channels as typeof channels),
      binarize: binarize ?? from?.binary,
    };
    return loadImageFolder(source, { ...form, seed, signal, onProgress });
  }
  if (size || channels || binarize) {
    throw new InputError(
      'Only the images of a folder can be scaled, made grey or binarised. A data set is fitted as it is.',
    );
  }
  return typeof source === 'string'
    ? loadDataset(source, { seed, signal, dataDir, cacheDir, download, onProgress })
    : source;
}

async function evaluate(model: Model, { schema, train, test }: Dataset): Promise<HeldOut | undefined> {
  const scored = takeRows(test, spread(range(test.count), SCORED_IMAGES));
  const own = await imageLikelihood(model, scored);
  const independent = await imageLikelihood(await fitBaseline(schema, train), scored);
  const [logLikelihood, baseline] = [own, independent].map(
    ({ values }) => values.reduce((a, b) => a + b, 0) / scored.count,
  );
  if (!Number.isFinite(logLikelihood + baseline)) return undefined;
  return {
    rows: scored.count,
    logLikelihood,
    baseline,
    approximate: own.approximate,
    ...(own.bound && { bound: true }),
  };
}

/** Learns the joint distribution of pixels, from a folder, the name of a data set, or a loaded set. */
export async function fitImages(source: string | Dataset, settings: FitImagesOptions = {}): Promise<ImageModel> {
  const { signal, onNote, from: earlier } = settings;
  signal?.throwIfAborted();
  const from =
    earlier === undefined || earlier instanceof ImageModel ? earlier : await loadImageModel(earlier, settings);
  const family = await chooseFamily(settings, 'sfarm', from?.summary);
  const set = await open(source, settings, from);
  const { schema, train, valid, caveat } = set;
  // Refuses what is not images now, and not after the training.
  const { shape, binary } = pixelCoding(schema);
  const alike = (['width', 'height', 'channels'] as const).every((side) => shape[side] === from?.shape[side]);
  if (from && !(alike && binary === from.binary)) {
    throw new InputError('These images differ in their size or colours from those of the model to start from.');
  }
  if (caveat) onNote?.({ level: 'note', message: caveat });

  const data = { schema, rows: train, valid, from: from && ImageModel.modelOf(from) };
  const { model, backend, outcome } = await fitRows(family, data, settings);
  const heldOut = settings.evaluate === false ? undefined : await evaluate(model, set);
  const summary = {
    family: family.name,
    rows: train.count,
    columns: train.width,
    modelledColumns: train.width,
    ...outcome,
  };
  return new ImageModel(model, { ...summary, ...(heldOut && { heldOut }) }, backend);
}
