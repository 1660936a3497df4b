// Interval arithmetic, up a formula's tree and down again, so that any of its columns follows from the others.
import { yearsBetween } from '../finding/elapsed.js';
import type { Expression } from '../rule.js';
import type { Box } from './box.js';
import { ANYTHING, type Interval } from './domain.js';

export interface Term {
  /** The values that it can take. */
  evaluate(box: Box): Interval;
  /** Narrows its columns to those that put it in an interval. False if there are none. */
  confine(box: Box, wanted: Interval): boolean;
}

export const plus = (a: Interval, b: Interval): Interval => ({ low: a.low + b.low, high: a.high + b.high });
export const minus = (a: Interval, b: Interval): Interval => ({ low: a.low - b.high, high: a.high - b.low });

function times(a: Interval, b: Interval): Interval {
  // 0 · ∞ is 0 here, since no cell is infinite.
  const [p, q, r, s] = [a.low * b.low || 0, a.low * b.high || 0, a.high * b.low || 0, a.high * b.high || 0];
  return { low: Math.min(p, q, r, s), high: Math.max(p, q, r, s) };
}

const hasZero = ({ low, high }: Interval): boolean => low <= 0 && high >= 0;
const isZero = ({ low, high }: Interval): boolean => low === 0 && high === 0;

function over(a: Interval, b: Interval): Interval {
  if (hasZero(b) && (hasZero(a) || isZero(b) || (b.low < 0 && b.high > 0))) return ANYTHING;
  return times(a, { low: b.high === 0 ? -Infinity : 1 / b.high, high: b.low === 0 ? Infinity : 1 / b.low });
}

/** value = left ∘ right, solved for each of the three. */
interface Operator {
  value(left: Interval, right: Interval): Interval;
  left(value: Interval, right: Interval): Interval;
  right(value: Interval, left: Interval): Interval;
}

const DAY = 86_400;
/** A `Date` reaches no further. */
const isDate = (seconds: number): boolean => Math.abs(seconds) < 8e12;

/** The start of the same day so many years later. The 29th of February may become the 1st of March. */
function yearsLater(seconds: number, years: number): number {
  const date = new Date(1000 * DAY * Math.floor(seconds / DAY));
  return date.setUTCFullYear(date.getUTCFullYear() + years) / 1000;
}

/** The first instant at which a start is too late for so many whole years to have passed. */
function tooLate(end: number, years: number): number {
  const day = yearsLater(end, -years);
  return yearsBetween(day, end) < years ? day : day + DAY;
}

const between = (low: number, high: number): Interval => ({
  low: isDate(low) ? low : -Infinity,
  high: isDate(high) ? high : Infinity,
});
const JUST_BEFORE = 1e-3;

/** Whole years from the right to the left, by the calendar. */
const YEARS: Operator = {
  value: (end, start) => between(yearsBetween(start.high, end.low), yearsBetween(start.low, end.high)),
  left: ({ low, high }, start) =>
    between(yearsLater(start.low, Math.ceil(low)), yearsLater(start.high, Math.floor(high) + 1) - JUST_BEFORE),
  right: ({ low, high }, end) =>
    between(tooLate(end.low, Math.floor(high) + 1), tooLate(end.high, Math.ceil(low)) - JUST_BEFORE),
};

const OPERATORS = {
  '+': { value: plus, left: minus, right: minus },
  '-': { value: minus, left: plus, right: (value, left) => minus(left, value) },
  '*': { value: times, left: over, right: over },
  '/': {
    value: over,
    // A division by zero says nothing.
    left: (value, right) => (hasZero(right) ? ANYTHING : times(value, right)),
    right: (value, left) => over(left, value),
  },
  years: YEARS,
} satisfies Record<string, Operator>;

export function combine(name: keyof typeof OPERATORS, left: Term, right: Term): Term {
  const operator: Operator = OPERATORS[name];
  // As the last `evaluate` left them. A `confine` always follows one.
  let ofLeft = ANYTHING;
  let ofRight = ANYTHING;
  return {
    evaluate(box): Interval {
      ofLeft = left.evaluate(box);
      ofRight = right.evaluate(box);
      return operator.value(ofLeft, ofRight);
    },
    confine: (box, wanted) =>
      (ofLeft.low === ofLeft.high || left.confine(box, operator.left(wanted, ofRight))) &&
      (ofRight.low === ofRight.high || right.confine(box, operator.right(wanted, ofLeft))),
  };
}

export function termOf(expression: Expression, slotOf: (name: string) => number): Term {
  if (typeof expression === 'number') {
    const point = { low: expression, high: expression };
    return { evaluate: () => point, confine: () => true };
  }
  if ('operator' in expression) {
    return combine(expression.operator, termOf(expression.left, slotOf), termOf(expression.right, slotOf));
  }
  const slot = slotOf(expression.column);
  return { evaluate: (box) => box.at(slot), confine: (box, { low, high }) => box.narrow(slot, low, high) };
}
