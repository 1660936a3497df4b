import { InputError } from './errors.js';
import { Random } from './random.js';
import { checkRows, type Rows } from './rows.js';
import { checkSchema, type Schema } from './schema.js';
import { EFFORTS, type FitControl } from './training.js';

/** Throws unless a fit can start from these. */
export function checkFit(schema: Schema, rows: Rows, control: FitControl): void {
  const { seed = 0, effort = 'normal', valid, seconds = 1, signal } = control;
  signal?.throwIfAborted();
  checkRows(checkSchema(schema), rows);
  if (valid) checkRows(schema, valid);
  if (rows.count === 0 || valid?.count === 0)
    throw new InputError(`There are no rows to ${rows.count ? 'validate' : 'fit'} on.`);
  if (!Number.isSafeInteger(seed)) throw new InputError(`The seed must be a whole number, not ${seed}.`);
  if (!EFFORTS.includes(effort))
    throw new InputError(`There is no effort "${effort}". Choose from ${EFFORTS.join(', ')}.`);
  if (!(seconds > 0)) throw new InputError(`The time budget must be more than 0 seconds, not ${seconds}.`);
}

export interface Fold {
  readonly training: Int32Array;
  readonly heldOut: Int32Array;
}

/** Splits row indices so that each fold holds out its own `size` rows. `common` is the rows that none holds out. */
export function holdOut(
  count: number,
  size: number,
  folds: number,
  seed: number,
): { folds: Fold[]; common: Int32Array } {
  const shuffled = new Random(seed, count).permutation(count);
  const each = Math.min(size, Math.floor(count / 2 / folds));
  return {
    folds: Array.from({ length: folds }, (_, k) => ({
      training: shuffled.filter((_, i) => i < k * each || i >= (k + 1) * each),
      heldOut: shuffled.slice(k * each, (k + 1) * each),
    })),
    common: shuffled.subarray(folds * each),
  };
}
