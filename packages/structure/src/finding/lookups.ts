import type { Calculation } from '../arithmetic.js';
import type { Probed } from '../column.js';
import type { Lookup, Measured } from '../rule.js';
import { reconciled } from './contradictions.js';
import { convinces, passesFor } from './evidence.js';
import { settles, withoutImplied } from './implied.js';
import { type Key, mayDetermine, tabulate } from './keys.js';

const TOLERATED = 0.03;
const MOST_LOOKUPS = 300;

/** The declared look-ups, less any entries that found ones contradict, and then the found ones. */
export function findLookups(
  columns: readonly Probed[],
  keys: readonly Key[],
  formulas: readonly Calculation[],
  declared: readonly Measured<Lookup>[],
  rows: number,
): Measured<Lookup>[] {
  const found: Measured<Lookup>[] = [];
  const certain: (Calculation | Lookup)[] = [...formulas, ...declared.filter(({ share }) => share === 1)];
  let passes = passesFor(rows);
  // Of two keys that say the same, a category is the more natural.
  const isNumeric = ({ column }: Key): number => Number(column.kind !== 'category');
  // A result such as price · qty gives away its factors only by accident.
  const isGiven = (key: Key): boolean => formulas.every(({ column }) => column !== key.column.name);
  for (const key of keys.filter(isGiven).sort((a, b) => isNumeric(a) - isNumeric(b))) {
    for (const column of columns) {
      if (passes === 0 || found.length === MOST_LOOKUPS) break;
      if (column === key.column || !mayDetermine(key, column)) continue;
      if (declared.some((rule) => rule.key === key.column.name && rule.column === column.name)) continue;
      if (settles(certain, [key.column.name], column.name)) continue;
      passes--;
      const { table, share, ...evidence } = tabulate(key, column.values);
      if (!convinces(evidence, keys.length * columns.length, TOLERATED)) continue;
      const lookup = { kind: 'lookup', column: column.name, key: key.column.name, ...table, share } as const;
      found.push(lookup);
      if (share === 1) certain.push(lookup);
    }
  }
  const all = reconciled([...declared, ...found]);
  const own = all.slice(0, declared.length);
  const follows = (others: readonly Lookup[], { key, column }: Lookup): boolean =>
    settles([...formulas, ...others], [key], column);
  return [...own, ...withoutImplied(all.slice(declared.length), follows, own)];
}
