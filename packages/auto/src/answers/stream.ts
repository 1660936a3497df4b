import { InputError, type Observation, type QueryOptions, streamRow } from '@oade/core';
import { encodeRows, residualLogProbs } from '@oade/tables';
import { indicesOf } from '../conditions.js';
import { scorerOf } from '../held-to-rules.js';
import type { Answer, Fitted } from './answer.js';
import { tableOfRow } from './rows.js';

export type CellObservation = Observation & Answer;

/** One row, whose cells arrive one at a time. */
export interface CellStream {
  /** Cells count in the order of the calls, awaited or not. A blank, or a column that is not modelled, adds nothing. */
  observe(column: string, value: unknown): Promise<CellObservation>;
}

export function streamCells(fitted: Fitted, options: QueryOptions): CellStream {
  const { model, encoding } = fitted;
  const stream = streamRow(scorerOf(fitted), options);
  const seen = new Set<string>();
  let residuals = 0;
  let latest: Promise<Observation> = stream.observe(0, Number.NaN);
  return {
    async observe(name, value): Promise<CellObservation> {
      const table = tableOfRow(fitted, { [name]: value });
      if (seen.has(name)) throw new InputError(`The row already has a value of ${JSON.stringify(name)}.`);
      const { rows, notes } = encodeRows(encoding, table);
      const [column] = indicesOf(model.schema, [name]);
      const isShown = column !== undefined && !Number.isNaN(rows.values[column]);
      const [residual] = residualLogProbs(encoding, table);
      if (isShown || residual < 0) seen.add(name);
      if (isShown) latest = stream.observe(column, rows.values[column]);
      residuals += residual;
      const residualsSoFar = residuals;
      const { surprise, logProb, ...accuracy } = await latest;
      return { surprise: (isShown ? surprise : 0) - residual, logProb: logProb + residualsSoFar, notes, ...accuracy };
    },
  };
}
