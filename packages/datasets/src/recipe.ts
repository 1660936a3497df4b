import type { Dataset } from './dataset.js';
import type { Store } from './store.js';

export interface Request {
  readonly store: Store;
  readonly seed: number;
  readonly fold: number;
  readonly patches?: number;
  readonly images?: number;
  readonly signal?: AbortSignal;
}

/** How a named set is made from its files. */
export interface Recipe {
  /** 1 for a set with a fixed split. */
  readonly folds: number;
  load(request: Request): Promise<Omit<Dataset, 'name'>>;
}
