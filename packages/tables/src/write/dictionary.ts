import { storedCell } from '../table/stored-cells.js';
import type { StoredType } from '../table/stored-types.js';

/** A column as its different values, and an index into them for each row. */
export interface Dictionary {
  readonly levels: readonly unknown[];
  readonly indices: readonly (number | null)[];
}

/** The `known` levels come first and in their order, whether or not a row has them. */
export function dictionaryOf(type: StoredType, values: readonly unknown[], known: readonly unknown[] = []): Dictionary {
  const levels: unknown[] = [];
  const places = new Map<unknown, number>();

  function indexOf(value: unknown): number | null {
    if (value === null) return null;
    const key = typeof value === 'object' ? storedCell(type, value).text : value;
    if (!places.has(key)) places.set(key, levels.push(value) - 1);
    return places.get(key) as number;
  }

  for (const level of known) indexOf(level);
  return { levels, indices: values.map(indexOf) };
}
