import { InputError } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import type { Dataset, LoadOptions } from './dataset.js';
import { checkSeed } from './prepare.js';
import type { Recipe } from './recipe.js';
import { BINARY_SETS } from './sets/binary.js';
import { IMAGE_SETS } from './sets/images.js';
import { bsds300 } from './sets/patches.js';
import { power } from './sets/power.js';
import { UCI_SETS } from './sets/uci.js';
import { Store } from './store.js';

const RECIPES = { ...BINARY_SETS, ...IMAGE_SETS, ...UCI_SETS, power, bsds300 } satisfies Record<string, Recipe>;

export type DatasetName = keyof typeof RECIPES;

export const DATASET_NAMES = Object.keys(RECIPES) as readonly DatasetName[];

/** The set that a name stands for, if any. Case is ignored, and `_` stands for `-`. */
const datasetNamed = (name: string): DatasetName | undefined =>
  DATASET_NAMES.find((each) => each === String(name).toLowerCase().replaceAll('_', '-'));

/** Whether a name is that of a set of whole images. */
export function isImageSet(name: string): boolean {
  const known = datasetNamed(name);
  return known !== undefined && (known === 'binarized-mnist' || known in IMAGE_SETS);
}

/** A named set, split and prepared as in the papers. */
export async function loadDataset(name: DatasetName | (string & {}), options: LoadOptions = {}): Promise<Dataset> {
  const known = datasetNamed(name);
  if (!known) throw new InputError(`There is no data set "${name}".\nThe sets are ${DATASET_NAMES.join(', ')}.`);
  const { folds, load } = RECIPES[known];
  if (folds === 1 && options.fold) throw new InputError(`${known} has one fixed split, so it has no folds.`);
  const fold = validate('The fold', wholeNumber(0, folds - 1), options.fold ?? 0);
  const request = { ...options, store: new Store(options), seed: checkSeed(options.seed), fold };
  const set = await load(request);
  return { name: known, ...set, schema: set.image ? { ...set.schema, image: set.image } : set.schema };
}
