import { InputError } from './errors.js';
import { Random } from './random.js';
import { checkRows, type Rows, takeRows } from './rows.js';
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

export interface Split {
  readonly training: Int32Array;
  readonly heldOut: Int32Array;
  /** The rows to validate on; none if the table is too small to spare any. */
  readonly valid: Rows;
}

/** For each of `members` models, the rows to train on and to validate on. No two members hold out the same row. */
export function splitRows(rows: Rows, holdout: number, members: number, { valid, seed = 0 }: FitControl): Split[] {
  const shuffled = new Random(seed, rows.count).permutation(rows.count);
  const each = valid ? 0 : Math.floor(Math.min(holdout * rows.count, rows.count / 2 / members));
  return Array.from({ length: members }, (_, k) => {
    const heldOut = shuffled.slice(k * each, (k + 1) * each);
    const training = shuffled.filter((_, i) => i < k * each || i >= (k + 1) * each);
    return { training, heldOut, valid: valid ?? takeRows(rows, heldOut) };
  });
}

/** Throws if the rows have a blank. `what` names a row, and `other` a family that takes blanks. */
export function checkComplete(
  family: string,
  schema: Schema,
  { width, values }: Rows,
  what: string,
  other: string,
): void {
  const at = values.findIndex(Number.isNaN);
  if (at < 0) return;
  throw new InputError(
    `${family} trains only on complete rows, and ${what} ${Math.floor(at / width) + 1} has a blank in ` +
      `"${schema.variables[at % width].name}".\nThe family ${other} trains on rows with blanks.`,
  );
}
