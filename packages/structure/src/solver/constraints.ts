// Each kind of rule as a way to narrow a box.
import { expressionOf } from '../expression.js';
import type { Blank, Equation, Formula, Limit, Lookup, Ordering } from '../rule.js';
import type { Box, Constraint } from './box.js';
import { type Domain, errorOf, type Interval } from './domain.js';
import { combine, minus, plus, termOf } from './terms.js';

type Revise = Constraint['revise'];
type SlotOf = (name: string) => number;
type Arithmetic = Formula | Equation | Limit | Ordering;

/** The bounds on a cell less its formula. A tie may be rounded either way. */
export function slackOf(rule: Arithmetic, { low, high, unit: ofColumn }: Domain): Interval {
  const unit = 'rounding' in rule ? rule.rounding.unit : ofColumn;
  const noise = unit * 1e-6 + Math.max(-low, high) * (unit > 0 ? 1e-14 : 1e-9);
  if ('rounding' in rule) {
    return rule.rounding.mode === 'down'
      ? { low: noise - unit, high: noise }
      : { low: -unit / 2 - noise, high: unit / 2 + noise };
  }
  const sign = rule.kind === 'ordering' ? '>=' : rule.sign;
  const margin = sign.endsWith('=') ? -noise : noise;
  return sign.startsWith('>') ? { low: margin, high: Infinity } : { low: -Infinity, high: -margin };
}

/** column − formula ∈ slack. */
export function arithmetic(rule: Arithmetic, slack: Interval, slotOf: SlotOf): Revise {
  const slot = slotOf(rule.column);
  const term =
    rule.kind === 'elapsed' && rule.period === 'years'
      ? combine('years', termOf({ column: rule.end }, slotOf), termOf({ column: rule.start }, slotOf))
      : termOf(expressionOf(rule), slotOf);
  return (box) => {
    const value = term.evaluate(box);
    const { low, high } = plus(value, slack);
    if (!box.narrow(slot, low, high)) return false;
    return value.low === value.high || term.confine(box, minus(box.at(slot), slack));
  };
}

/** The index of the first of some rising values that reaches one. */
export function indexFrom(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indices of the first and last of some rising values that a slot holds. */
function spanOf(box: Box, slot: number, sorted: readonly number[]): [first: number, last: number] {
  const { low, high } = box.at(slot);
  const domain = box.space.domains[slot];
  const past = high + errorOf(domain, high) + Number.MIN_VALUE;
  return [indexFrom(sorted, low - errorOf(domain, low)), indexFrom(sorted, past) - 1];
}

/** Narrows a slot to some rising values. */
function keepTo(box: Box, slot: number, sorted: readonly number[]): boolean {
  const [first, last] = spanOf(box, slot, sorted);
  return first <= last && box.narrow(slot, sorted[first], sorted[last]);
}

/** Takes off a slot's ends those of some rising values that are ruled out. */
function trim(box: Box, slot: number, sorted: readonly number[], isOut: (index: number) => boolean): boolean {
  const { step } = box.space.domains[slot];
  let [first, last] = spanOf(box, slot, sorted);
  if (box.isSettled(slot)) return first > last || !isOut(first);
  let { low, high } = box.at(slot);
  for (; first <= last && sorted[first] - low < step / 2 && isOut(first); first++) low = sorted[first] + step;
  for (; first <= last && high - sorted[last] < step / 2 && isOut(last); last--) high = sorted[last] - step;
  return box.narrow(slot, low, high);
}

const entriesOf = ({ entries }: Lookup): Lookup['entries'] => entries.toSorted(([a], [b]) => a - b);

export function lookup(rule: Lookup, slotOf: SlotOf): Revise {
  const [key, slot] = [slotOf(rule.key), slotOf(rule.column)];
  const [keys, values] = [0, 1].map((side) => entriesOf(rule).map((entry) => entry[side]));
  return (box) => {
    if (!box.isSettled(key)) return trim(box, key, keys, (k) => !box.holds(slot, values[k]));
    const [first, last] = spanOf(box, key, keys);
    if (first > last) return true;
    if (!box.holds(slot, values[first])) return false;
    if (!box.isSettled(slot)) box.set(slot, values[first]);
    return true;
  };
}

/** The values of a look-up's key that were seen, in rising order. */
export const keysOf = ({ entries, open = [] }: Lookup): number[] =>
  [...entries.map(([key]) => key), ...open].sort((a, b) => a - b);

/** A key that is a number is one of those that were seen, and suits the value that it looks up. */
export function seenKey(rule: Lookup, slotOf: SlotOf): Revise {
  const [key, slot] = [slotOf(rule.key), slotOf(rule.column)];
  const keys = keysOf(rule);
  const entries = new Map(rule.entries);
  return (box) => {
    const isOut = (k: number): boolean => entries.has(keys[k]) && !box.holds(slot, entries.get(keys[k]) as number);
    let [first, last] = spanOf(box, key, keys);
    while (first <= last && isOut(first)) first++;
    while (first < last && isOut(last)) last--;
    return first <= last && box.narrow(key, keys[first], keys[last]);
  };
}

/** The slot `applies` is 0 where the rule says that its column is blank, and otherwise 1. */
export function applicability({ key: name, condition, values }: Blank, applies: number, slotOf: SlotOf): Revise {
  const key = slotOf(name);
  const listed = values.toSorted((a, b) => a - b);
  const ifListed = Number(condition === 'unless');
  return (box) => {
    const [first, last] = spanOf(box, key, listed);
    if (first > last) return box.narrow(applies, 1 - ifListed, 1 - ifListed);
    if (last - first + 1 === box.count(key)) return box.narrow(applies, ifListed, ifListed);
    if (!box.isSettled(applies)) return true;
    return box.low[applies] === ifListed ? keepTo(box, key, listed) : trim(box, key, listed, () => true);
  };
}
