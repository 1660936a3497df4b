import { type Calculation, evaluator } from '../arithmetic.js';
import { measureBlank } from '../finding/blanks.js';
import { isWithin } from '../finding/evidence.js';
import { grouped, tabulate } from '../finding/keys.js';
import { gapsOf } from '../finding/orderings.js';
import { bandOf } from '../finding/proposal.js';
import type { Blank, Limit, Measured, Relation } from '../rule.js';
import type { Scope } from './scope.js';

/** How a rule fares in the table. */
export interface Trial {
  readonly relation: Measured<Relation>;
  /** How many rows could have broken it. */
  readonly tested: number;
  readonly broken: readonly number[];
}

/** A row whose `gapIn` is not finite cannot tell. */
function tryRows(
  relation: Relation,
  rows: number,
  gapIn: (row: number) => number,
  obeys: (gap: number, row: number) => boolean,
): Trial {
  const broken: number[] = [];
  let tested = 0;
  for (let row = 0; row < rows; row++) {
    const gap = gapIn(row);
    if (!Number.isFinite(gap)) continue;
    tested++;
    if (!obeys(gap, row)) broken.push(row);
  }
  return { relation: { ...relation, share: 1 - broken.length / Math.max(1, tested) }, tested, broken };
}

export function tryCalculation(formula: Calculation, predict: (row: number) => number, scope: Scope): Trial {
  const target = scope.column(formula.column);
  const band = bandOf(formula.rounding, target);
  const gapIn = (row: number): number => target.values[row] - predict(row);
  return tryRows(formula, target.values.length, gapIn, (gap) => isWithin(gap, band));
}

export function tryLimit(limit: Limit, scope: Scope): Trial {
  const { values } = scope.column(limit.column);
  const bound = evaluator(limit.value, (name) => scope.column(name).values);
  const side = limit.sign.startsWith('>') ? 1 : -1;
  function obeys(gap: number, row: number): boolean {
    // 0.3 is neither under nor over 0.1 + 0.2.
    const noise = 1e-13 * Math.max(1, Math.abs(values[row]));
    return limit.sign.endsWith('=') ? gap >= -noise : gap > noise;
  }
  return tryRows(limit, values.length, (row) => side * (values[row] - bound(row)), obeys);
}

export function tryOrdering(column: string, least: string, scope: Scope): Trial {
  const [high, low] = [column, least].map((name) => scope.column(name).values);
  const gapIn = (row: number): number => high[row] - low[row];
  return tryRows({ kind: 'ordering', column, least, ...gapsOf(high, low) }, high.length, gapIn, (gap) => gap >= 0);
}

export function tryLookup(key: string, column: string, scope: Scope): Trial {
  const keys = scope.column(key);
  const { values } = scope.column(column);
  const { table, usual, trials } = tabulate(grouped(keys), values);
  const gapIn = (row: number): number => values[row] - (usual.get(keys.values[row]) ?? Number.NaN);
  const trial = tryRows({ kind: 'lookup', column, key, ...table }, values.length, gapIn, (gap) => gap === 0);
  return trials > 0 ? trial : { ...trial, tested: 0 };
}

export function tryBlank(rule: Omit<Blank, 'otherwise'>, scope: Scope): Trial {
  const { covered, broken, ...shares } = measureBlank(rule, scope.column(rule.column), scope.column(rule.key));
  return { relation: { ...rule, ...shares }, tested: covered, broken };
}
