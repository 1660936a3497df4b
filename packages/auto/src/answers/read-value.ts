import { decodeValue, encodeValue } from '@oade/tables';
import { indicesOf, isInRange } from '../conditions.js';
import type { Fitted } from './answer.js';

export interface ReadValue {
  /** The value, ready to go into a row. */
  readonly value: unknown;
  /** False for a number or date beyond the range seen in training. */
  readonly inRange: boolean;
}

export function readValue({ model, encoding }: Fitted, column: string, text: string): ReadValue {
  const encoded = encodeValue(encoding, column, text);
  const variable = model.schema.variables[indicesOf(model.schema, [column])[0]];
  if (variable.type === 'category') return { value: text, inRange: true };
  return { value: decodeValue(encoding, column, encoded, { round: false }), inRange: isInRange(variable, encoded) };
}
