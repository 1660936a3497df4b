import type { ImageShape, Rows, Schema } from '@oade/core';

export interface Splits<T> {
  readonly train: T;
  readonly valid: T;
  readonly test: T;
}

/** The class of each row, as an index into `names`. */
export interface Labels extends Splits<Int32Array> {
  readonly names: readonly string[];
}

export interface Dataset extends Splits<Rows> {
  readonly name: string;
  readonly schema: Schema;
  readonly image?: ImageShape;
  readonly labels?: Labels;
  /** Why figures on these rows may not be comparable with published ones. */
  readonly caveat?: string;
}

export interface LoadProgress {
  readonly stage: 'download' | 'read';
  readonly file: string;
  /** Bytes so far. */
  readonly loaded: number;
  /** Absent when a server does not say. */
  readonly total?: number;
}

export interface LoadControl {
  /** Seeds whatever is random in a set: folds, noise and patches. 0 by default. */
  readonly seed?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: LoadProgress) => void;
}

export interface LoadOptions extends LoadControl {
  /** A folder that is searched first, and never written to. `OADE_DATA_DIR` by default. */
  readonly dataDir?: string;
  /** Where downloads are kept. `OADE_CACHE_DIR` by default, or else `oade` in the user's cache folder. */
  readonly cacheDir?: string;
  /** The address of a copy of a data folder, to download from instead of each set's home. */
  readonly mirror?: string;
  /** With `false`, a missing file is an error. */
  readonly download?: boolean;
  /** Which tenth is the test set, from 0 to 9, in a set that has no fixed split. 0 by default. */
  readonly fold?: number;
  /** How many training patches `bsds300` draws: 100,000 by default. Each other split gets a fifth as many. */
  readonly patches?: number;
  /** The most training images of `celeba-hq` and `imagenet64`: 30,000 by default. Each other split gets an eighth as many. */
  readonly images?: number;
}

export const mapSplits = <T>(make: (split: keyof Splits<T>) => T): Splits<T> => ({
  train: make('train'),
  valid: make('valid'),
  test: make('test'),
});

export const loadSplits = async <T>(load: (split: keyof Splits<T>) => Promise<T>): Promise<Splits<T>> => ({
  train: await load('train'),
  valid: await load('valid'),
  test: await load('test'),
});
