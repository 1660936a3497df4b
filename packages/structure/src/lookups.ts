import { type Column, type Probed, probed } from './column.js';
import { convinces, passesFor } from './evidence.js';
import { settles, withoutImplied } from './implied.js';
import { type Key, mayDetermine, tabulate } from './keys.js';
import type { Blank, Formula, Lookup, Measured } from './rule.js';

const TOLERATED = 0.03;
const MOST_LOOKUPS = 300;
const MOST_BLANK_VALUES = 5;

export function findLookups(
  columns: readonly Probed[],
  keys: readonly Key[],
  formulas: readonly Formula[],
  rows: number,
): Measured<Lookup>[] {
  const found: Measured<Lookup>[] = [];
  const certain: (Formula | Lookup)[] = [...formulas];
  let passes = passesFor(rows);
  // Of two keys that say the same, a category is the more natural.
  const isNumeric = ({ column }: Key): number => Number(column.kind !== 'category');
  // A result such as price · qty gives away its factors only by accident.
  const isGiven = (key: Key): boolean => formulas.every(({ column }) => column !== key.column.name);
  for (const key of keys.filter(isGiven).sort((a, b) => isNumeric(a) - isNumeric(b))) {
    for (const column of columns) {
      if (passes === 0 || found.length === MOST_LOOKUPS) break;
      if (column === key.column || !mayDetermine(key, column)) continue;
      if (settles(certain, [key.column.name], column.name)) continue;
      passes--;
      const { entries, share, ...evidence } = tabulate(key, column.values);
      if (!convinces(evidence, keys.length * columns.length, TOLERATED)) continue;
      const lookup = { kind: 'lookup', column: column.name, key: key.column.name, entries, share } as const;
      found.push(lookup);
      if (share === 1) certain.push(lookup);
    }
  }
  return withoutImplied(found, (others, { key, column }) => settles([...formulas, ...others], [key], column));
}

/** 1 where a column is blank, and 0 where it has a value. */
function blanksOf({ name, values, hidden = [] }: Column): Column {
  const blanks = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) blanks[row] = Number(Number.isNaN(values[row]));
  for (const row of hidden) blanks[row] = Number.NaN;
  return { name, kind: 'category', step: 1, values: blanks };
}

/** Look-ups of whether a cell is blank. Each column gets its best, and of equals the key with the fewest values. */
export function findBlanks(columns: readonly Column[], keys: readonly Key[], rows: number): Measured<Blank>[] {
  const gapped = probed(columns.filter(({ values }) => values.some(Number.isNaN)).map(blanksOf));
  const simplestFirst = keys.toSorted((a, b) => a.groups.size - b.groups.size);
  let passes = passesFor(rows);
  return gapped.flatMap((blanks) => {
    let best: Measured<Blank> | undefined;
    for (const key of simplestFirst) {
      if (passes === 0 || best?.share === 1) break;
      if (key.column.name === blanks.name || !mayDetermine(key, blanks)) continue;
      passes--;
      const { entries, share, ...evidence } = tabulate(key, blanks.values);
      if (share <= (best?.share ?? 0) || !convinces(evidence, keys.length * gapped.length, TOLERATED)) continue;
      const [filled, blank] = [0, 1].map((state) => entries.filter(([, is]) => is === state).map(([value]) => value));
      const [condition, values] =
        blank.length <= filled.length ? (['when', blank] as const) : (['unless', filled] as const);
      if (values.length > MOST_BLANK_VALUES) continue;
      values.sort((a, b) => a - b);
      best = { kind: 'blank', column: blanks.name, key: key.column.name, condition, values, otherwise: 0, share };
    }
    return best ?? [];
  });
}
