import { InputError, type Rows, type Schema, type Variable } from '@oade/core';
import { checkRows, columnOf } from '@oade/core/internal';
import { estimateMean } from '../estimate.js';

/** One table three times: as it truly is, with cells emptied, and with those filled. */
export type Imputation = Readonly<Record<'truth' | 'holes' | 'filled', Rows>>;

export interface ColumnLoss {
  readonly column: number;
  /** How many of its cells were emptied and have a known truth. */
  readonly count: number;
  /** The root mean square error of a number, or the share of wrong categories. */
  readonly error: number;
  /** The same for filling with the mean or mode of the cells that were left. */
  readonly baseline: number;
}

export interface ImputationLoss {
  /** The mean over columns of error ÷ baseline, without those whose baseline never errs. NaN if none is left. */
  readonly loss: number;
  readonly columns: readonly ColumnLoss[];
}

/** The mean, or the commonest code: of several, the lowest. */
function plainGuess(variable: Variable, known: Float64Array): number {
  if (variable.type === 'number') return estimateMean(known).mean;
  const counts = new Int32Array(variable.levels);
  for (const code of known) counts[code]++;
  return counts.reduce((best, count, code) => (count > counts[best] ? code : best), 0);
}

function errorOf({ type }: Variable, gaps: readonly number[]): number {
  if (type === 'category') return gaps.filter((gap) => gap !== 0).length / gaps.length;
  // Squares of values near the largest double would overflow.
  return gaps.reduce((length, gap) => Math.hypot(length, gap), 0) / Math.sqrt(gaps.length);
}

/** How well emptied cells were filled: 0 is perfect, and 1 is no better than the column's mean or mode. */
export function imputationLoss(schema: Schema, { truth, holes, filled }: Imputation): ImputationLoss {
  for (const [name, rows] of Object.entries({ true: truth, emptied: holes, filled })) {
    checkRows(schema, rows);
    if (rows.count !== holes.count)
      throw new InputError(`The ${name} table has ${rows.count} rows, not ${holes.count}.`);
  }
  const columns = schema.variables.flatMap((variable, column) => {
    const [right, given, guess] = [truth, holes, filled].map((rows) => columnOf(rows, column));
    const asked: number[] = [];
    for (const [row, value] of given.entries()) {
      const isAsked = Number.isNaN(value) && !Number.isNaN(right[row]);
      if (isAsked ? Number.isNaN(guess[row]) : !Number.isNaN(value) && guess[row] !== value) {
        throw new InputError(`Row ${row + 1}, column "${variable.name}" ${isAsked ? 'is not filled' : 'has changed'}.`);
      }
      if (isAsked) asked.push(row);
    }
    const known = given.filter((value) => !Number.isNaN(value));
    if (asked.length === 0 || known.length === 0) return [];
    const plain = plainGuess(variable, known);
    const [error, baseline] = [asked.map((row) => guess[row] - right[row]), asked.map((row) => plain - right[row])].map(
      (gaps) => errorOf(variable, gaps),
    );
    return { column, count: asked.length, error, baseline };
  });
  const ratios = columns.flatMap(({ error, baseline }) => (baseline > 0 ? error / baseline : []));
  return { loss: estimateMean(ratios).mean, columns };
}
