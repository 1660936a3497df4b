import { neighbours, type Probed } from '../column.js';
import type { Product, Rounding, Sum } from '../rule.js';
import { isHopeless } from './evidence.js';
import { bestOf, type Proposal } from './proposal.js';

const MOST_TRIPLES = 500_000;
const MOST_FOR_A_COLUMN = 100;
const RATE_DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12];

/** target ∝ first · second, or first / second, or first alone. */
interface Shape {
  readonly first: Probed;
  readonly second?: Probed;
  readonly divides?: boolean;
}

function baseOf({ first, second, divides }: Shape, row: number): number {
  if (!second) return first.values[row];
  return divides ? first.values[row] / second.values[row] : first.values[row] * second.values[row];
}

/** Whether each probe gives the rate of the one before, as far as rounding lets one tell. */
function hasSteadyRate({ values, probes, unit }: Probed, shape: Shape): boolean {
  let lastRate = Number.NaN;
  let lastSlack = 0;
  let hits = 0;
  let misses = 0;
  for (const row of probes) {
    const base = baseOf(shape, row);
    const rate = values[row] / base;
    if (Number.isNaN(rate)) continue;
    const slack = unit / Math.abs(base) + 1e-9 * Math.abs(rate);
    if (Number.isFinite(slack + lastSlack) && Math.abs(rate - lastRate) < slack + lastSlack) hits++;
    // One wrong cell spoils two comparisons.
    else if (isHopeless(hits, ++misses / 2)) return false;
    lastRate = rate;
    lastSlack = slack;
  }
  return hits > misses;
}

/** The rate from the larger cells, where rounding matters least, with ever more digits. */
function ratesOf({ values, probes }: Probed, shape: Shape): number[] {
  const usable = probes.filter((row) => Number.isFinite(values[row] / baseOf(shape, row)) && values[row] !== 0);
  const larger = usable.sort((a, b) => Math.abs(values[b]) - Math.abs(values[a])).slice(0, 5 + usable.length / 2);
  const rates = larger.map((row) => values[row] / baseOf(shape, row)).sort((a, b) => a - b);
  const median = rates[rates.length >> 1];
  return median ? [...new Set(RATE_DIGITS.map((digits) => Number(median.toPrecision(digits))))] : [];
}

/** A product, or the copy that it comes to. */
export function productOf(
  column: string,
  { rate, times, over }: Pick<Product, 'rate' | 'times' | 'over'>,
  rounding: Rounding,
): Product | Sum {
  if (rate === 1 && times.length === 1 && over.length === 0)
    return { kind: 'sum', column, plus: times, minus: [], rounding };
  return { kind: 'product', column, rate, times, over, rounding };
}

function propose(target: Probed, shape: Shape, shapes: number): Proposal[] {
  const { first, second, divides } = shape;
  const times = second && !divides ? [first.name, second.name] : [first.name];
  const over = second && divides ? [second.name] : [];
  const modes = ['nearest', 'down'] as const;
  return bestOf(
    ratesOf(target, shape).flatMap((rate, digits) =>
      modes.map((mode) => ({
        formula: productOf(target.name, { rate, times, over }, { unit: target.unit, mode }),
        predict: (row) => rate * baseOf(shape, row),
        target,
        // A fitted rate is one of all those with as many digits.
        candidates: shapes * modes.length * (rate === 1 ? 1 : 10 ** (digits + 2)),
      })),
    ),
  );
}

/** The columns that may be results, the last first. Any threshold would pass for a rounded rate in one of two values. */
const targetsOf = (numbers: readonly Probed[]): [number, Probed][] =>
  [...numbers.entries()]
    .filter(([, { values, probes }]) => probes.some((row) => values[row] !== values[probes[0]]))
    .reverse();

/** Columns that are a fixed multiple of another. */
export function* proposeRates(numbers: readonly Probed[]): Generator<Proposal> {
  const reach = Math.min(numbers.length - 1, MOST_TRIPLES / numbers.length);
  for (const [index, target] of targetsOf(numbers)) {
    for (const first of neighbours(numbers, index, reach)) {
      if (hasSteadyRate(target, { first })) yield* propose(target, { first }, numbers.length * reach);
    }
  }
}

/** A column's rounding, as a share of its usual size. */
function coarseness({ unit, values, probes }: Probed): number {
  return (unit * probes.length) / probes.reduce((total, row) => total + Math.abs(values[row]), Number.MIN_VALUE);
}

/**
 * Products and ratios of two columns. One relation may hold when solved for any of its columns, and says most when
 * solved for the finest. Those with a rate come last, lest tax = 0.08 · price · qty displace subtotal = price · qty.
 */
export function proposeProducts(numbers: readonly Probed[]): Proposal[] {
  const reach = Math.min(numbers.length - 1, Math.sqrt(MOST_TRIPLES / numbers.length));
  const shapes = 1.5 * numbers.length * reach ** 2;
  const targets = targetsOf(numbers).sort(([, a], [, b]) => coarseness(a) - coarseness(b) || 0);
  const proposals: Proposal[] = [];
  for (const [index, target] of targets) {
    const others = neighbours(numbers, index, reach);
    const limit = proposals.length + MOST_FOR_A_COLUMN;
    for (const divides of [false, true]) {
      for (let a = 0; a < others.length; a++) {
        for (let b = divides ? 0 : a + 1; b < others.length && proposals.length < limit; b++) {
          const shape = { first: others[a], second: others[b], divides };
          if (a !== b && hasSteadyRate(target, shape)) proposals.push(...propose(target, shape, shapes));
        }
      }
    }
  }
  const hasRate = ({ formula }: Proposal): number => Number('rate' in formula && formula.rate !== 1);
  return proposals.sort((a, b) => hasRate(a) - hasRate(b));
}
