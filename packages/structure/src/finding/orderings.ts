import type { Calculation } from '../arithmetic.js';
import { neighbours, type Probed } from '../column.js';
import { othersOf } from '../expression.js';
import type { Measured, Ordering } from '../rule.js';
import { compare, convinces, missChanceOf, passesFor, sortedSample } from './evidence.js';
import { withoutImplied } from './implied.js';
import { probeShare } from './proposal.js';

const TOLERATED = 0.03;
const MOST_PAIRS = 40_000;
const MOST_ORDERINGS = 300;
const RANGE_ROWS = 1024;
/** Ranges overlap if independent columns would break the ordering in this share of rows. */
const LEAST_OVERLAP = 0.002;
/** At a true limit, rows that obey narrowly outnumber those that miss by this much. */
const WALL = 10;
const AT_LEAST = { low: 0, high: Number.POSITIVE_INFINITY };

function reaches(orderings: readonly Ordering[], { column, least }: Ordering): boolean {
  const below = new Set([column]);
  for (const name of below) for (const step of orderings) if (step.column === name) below.add(step.least);
  return below.has(least);
}

/** Beside total = net + tax, total ≥ net says only that tax is not negative. */
function restates(formula: Calculation, { column, least }: Ordering): boolean {
  const inputs = othersOf(formula);
  const isAmong = (name: string): boolean => inputs.includes(name);
  if (formula.kind === 'elapsed') return isAmong(column) && isAmong(least);
  return (formula.column === column && isAmong(least)) || (formula.column === least && isAmong(column));
}

/** The range of high − low in the rows that obey, if any do. */
export function gapsOf(high: Float64Array, low: Float64Array): Pick<Ordering, 'gaps'> {
  let least = Number.POSITIVE_INFINITY;
  let most = 0;
  for (let row = 0; row < high.length; row++) {
    const gap = high[row] - low[row];
    if (!(gap >= 0 && Number.isFinite(gap))) continue;
    least = Math.min(least, gap + 0);
    most = Math.max(most, gap);
  }
  return least <= most ? { gaps: [least, most] } : {};
}

/** Whether the rows that break an ordering are just the tail of its gaps: hardly more lie as near to 0 on the right side. */
function tailsOff(high: Float64Array, low: Float64Array): boolean {
  const gaps = high.map((value, row) => value - low[row]);
  const misses = gaps.filter((gap) => gap < 0).sort();
  const depth = -misses[misses.length >> 1];
  return gaps.filter((gap) => gap >= 0 && gap <= depth).length < WALL * misses.length;
}

export function findOrderings(
  all: readonly Probed[],
  formulas: readonly Calculation[],
  declared: readonly Ordering[],
  rows: number,
): Measured<Ordering>[] {
  const found: Measured<Ordering>[] = [];
  let passes = passesFor(rows);
  for (const wanted of ['date', 'number']) {
    const columns = all.filter(({ kind }) => kind === wanted);
    const ranges = new Map(columns.map((column) => [column, sortedSample(column.values, RANGE_ROWS)]));
    const rangeOf = (column: Probed): Float64Array => ranges.get(column) as Float64Array;
    const reach = Math.min(columns.length - 1, MOST_PAIRS / columns.length);
    for (const [index, high] of columns.entries()) {
      for (const low of neighbours(columns, index, reach)) {
        if (passes === 0 || found.length === MOST_ORDERINGS) break;
        const floorOf = (row: number): number => low.values[row];
        if (probeShare(high, floorOf, AT_LEAST) < 0.9) continue;
        if (!(missChanceOf(rangeOf(high), rangeOf(low), AT_LEAST) >= LEAST_OVERLAP)) continue;
        // A sparse column is under anything in most rows, so its own probes have a say too.
        if (probeShare(low, (row) => high.values[row], { low: Number.NEGATIVE_INFINITY, high: 0 }) < 0.8) continue;
        passes--;
        const evidence = compare(high.values, floorOf, AT_LEAST);
        if (!convinces(evidence, columns.length * reach, TOLERATED)) continue;
        if (evidence.misses > 0 && tailsOff(high.values, low.values)) continue;
        found.push({
          kind: 'ordering',
          column: high.name,
          least: low.name,
          ...gapsOf(high.values, low.values),
          share: 1 - evidence.misses / evidence.trials,
        });
      }
    }
  }
  const isRestated = (ordering: Ordering): boolean => formulas.some((formula) => restates(formula, ordering));
  const restated = found.filter(isRestated);
  const rest = found.filter((ordering) => !restated.includes(ordering));
  return withoutImplied(rest, (others, ordering) => reaches([...declared, ...restated, ...others], ordering));
}
