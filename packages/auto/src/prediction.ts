import { type CellDistribution, InputError, type Variable } from '@oade/core';
import { type ByState, bestGuess, byState, ORDINARY } from '@oade/core/internal';
import { categoryLabels, decodeValue, type Encoding } from '@oade/tables';
import { logShareOfPool } from '@oade/tables/internal';

/** Present for a column with markers or censored values. The other fields are then about its ordinary values. */
interface States {
  /** The probability of each, as it was typed. */
  readonly states?: ReadonlyMap<string, number>;
  /** Set when one of them is likelier than all ordinary values together. */
  readonly state?: string;
}

export interface NumberPrediction extends States {
  readonly kind: 'number';
  /** The mean, on the column's grid. */
  readonly value: number;
  readonly mean: number;
  quantile(p: number): number;
}

/** Its dates are in the column's own spelling. */
export interface DatePrediction extends States {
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

/** The object, with a form for `JSON.stringify` that no comparison or spread sees. */
export const withJson = <T extends object>(object: T, toJSON: () => unknown): T =>
  Object.defineProperty(object, 'toJSON', { value: toJSON });

function likeliestFirst(entries: (readonly [string, number])[]): ReadonlyMap<string, number> {
  const map = new Map(entries.sort((a, b) => b[1] - a[1]));
  return withJson(map, () => Object.fromEntries(map));
}

function statesOf(encoding: Encoding, name: string, { chances, likeliest }: ByState): States {
  const column = encoding.columns.find((each) => each.name === name);
  const states = column && 'step' in column ? column.states : undefined;
  if (!states) return {};
  const entries = states.labels.map(
    ({ text }, k) => [text, chances[Math.min(k, states.kept)] * Math.exp(logShareOfPool(states, k))] as const,
  );
  return { states: likeliestFirst(entries), ...(likeliest !== ORDINARY && { state: states.labels[likeliest].text }) };
}

/** A model's distribution of one cell, in the table's own terms. */
export function describeCell(encoding: Encoding, variable: Variable, cell: CellDistribution): CellPrediction {
  const { name } = variable;
  if (variable.type === 'category') {
    const entries = categoryLabels(encoding, name).map(
      ({ label, level, share }) => [label, share * Math.exp(cell.logProb(level))] as const,
    );
    const value = decodeValue(encoding, name, bestGuess(variable, cell));
    return { kind: 'category', value, probabilities: likeliestFirst(entries) };
  }
  const parts = byState(variable, cell);
  function quantile(p: number): unknown {
    if (p > 0 && p < 1) return decodeValue(encoding, name, parts.quantile(p));
    throw new InputError(`A quantile needs a probability between 0 and 1, not ${p}.`);
  }
  const [value, mean] = [true, false].map((round) => decodeValue(encoding, name, parts.mean(), { round }));
  return {
    kind: typeof value === 'number' ? 'number' : 'date',
    value,
    mean,
    quantile,
    ...statesOf(encoding, name, parts),
  } as CellPrediction;
}
