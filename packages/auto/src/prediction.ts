import { type CellDistribution, InputError, type Variable } from '@oade/core';
import { bestGuess } from '@oade/core/internal';
import { categoryLabels, decodeValue, type Encoding } from '@oade/tables';

export interface NumberPrediction {
  readonly kind: 'number';
  /** The mean, on the column's grid. */
  readonly value: number;
  readonly mean: number;
  quantile(p: number): number;
}

/** Its dates are in the column's own spelling. */
export interface DatePrediction {
  readonly kind: 'date';
  readonly value: string;
  readonly mean: string;
  quantile(p: number): string;
}

export interface CategoryPrediction {
  readonly kind: 'category';
  /** The likeliest value. */
  readonly value: string | number | boolean;
  /** Every value, the likeliest first. */
  readonly probabilities: ReadonlyMap<string, number>;
}

export type CellPrediction = NumberPrediction | DatePrediction | CategoryPrediction;

/** A model's distribution of one cell, in the table's own terms. */
export function describeCell(encoding: Encoding, variable: Variable, cell: CellDistribution): CellPrediction {
  const { name } = variable;
  const value = decodeValue(encoding, name, bestGuess(variable, cell));
  if (variable.type === 'category') {
    const entries = categoryLabels(encoding, name).map(
      ({ label, level, share }) => [label, share * Math.exp(cell.logProb(level))] as const,
    );
    return { kind: 'category', value, probabilities: new Map(entries.sort((a, b) => b[1] - a[1])) };
  }
  function quantile(p: number): unknown {
    if (p > 0 && p < 1) return decodeValue(encoding, name, cell.quantile(p));
    throw new InputError(`A quantile needs a probability between 0 and 1, not ${p}.`);
  }
  const mean = decodeValue(encoding, name, cell.mean(), { round: false });
  return { kind: typeof value === 'number' ? 'number' : 'date', value, mean, quantile } as CellPrediction;
}
