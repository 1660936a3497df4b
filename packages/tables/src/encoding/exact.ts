import { tickOf } from '../notation/date-notation.js';
import { remembered } from '../tally.js';
import type { ColumnEncoding, Encoding } from './encoding.js';

function exactly(column: ColumnEncoding): ColumnEncoding {
  if ('labels' in column) return { ...column, kept: column.labels.length };
  if (!('step' in column)) return column;
  const written = column.kind === 'date' ? tickOf(column.notation) : 0;
  return { ...column, unit: Math.min(column.step, Math.max(written, Number(`1e-${column.decimals}`))) };
}

/** The encoding, able to hold whatever a rule says of some columns: every rare label, and any number that they can write. */
export function exactIn(encoding: Encoding, isRuled: (name: string) => boolean): Encoding {
  return { ...encoding, columns: encoding.columns.map((column) => (isRuled(column.name) ? exactly(column) : column)) };
}

/** The encoding that reads each cell as the number or label that it spells, with no pool and no state. */
export const asTyped = remembered(
  (encoding: Encoding): Encoding => ({
    ...encoding,
    columns: encoding.columns.map((column) => ({ ...exactly(column), states: undefined })),
  }),
);
