import { quote } from '@oade/core/internal';
import { type Calculation, evaluator } from '../arithmetic.js';
import { namesIn } from '../expression.js';
import { MEASURES } from '../finding/elapsed.js';
import { productOf } from '../finding/products.js';
import type { Elapsed, Expression, Rounding } from '../rule.js';
import { type Trial, tryCalculation, tryLimit, tryOrdering } from './measure.js';
import type { Scope } from './scope.js';
import { asProduct, asSum } from './shapes.js';
import type { Comparison, Term } from './syntax.js';
import { expressionFor } from './units.js';

const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

const textIn = (term: Term): string | undefined => (typeof term !== 'number' && 'text' in term ? term.text : undefined);

/** The trial that fewest rows break. Of equals, the first. */
const fittest = (trials: readonly Trial[]): Trial =>
  trials.reduce((best, trial) => (trial.broken.length < best.broken.length ? trial : best));

/** The columns of `days = end - start`, which may also be written `end = start + days` or `start = end - days`. */
function asElapsed(column: string, term: Term, scope: Scope): Pick<Elapsed, 'column' | 'start' | 'end'> | undefined {
  if (typeof term === 'number' || 'text' in term) return undefined;
  const [left, right] = [term.left, term.right].map((side) => scope.names.find((name) => name === textIn(side)));
  if (left === undefined || right === undefined || left === right) return undefined;
  const kindOf = (name: string): string => scope.column(name).kind;
  switch (`${kindOf(column)} = ${kindOf(left)} ${term.operator} ${kindOf(right)}`) {
    case 'number = date - date':
      return { column, start: right, end: left };
    case 'date = date + number':
      return { column: right, start: left, end: column };
    case 'date = number + date':
      return { column: left, start: right, end: column };
    case 'date = date - number':
      return { column: right, start: column, end: left };
    default:
      return undefined;
  }
}

function tryElapsed(names: Pick<Elapsed, 'column' | 'start' | 'end'>, stated: Comparison, scope: Scope): Trial {
  const [start, end] = [names.start, names.end].map((name) => scope.column(name).values);
  const { unit } = scope.column(names.column);
  const allowed = MEASURES.filter(
    ([period, mode]) => period === (stated.period ?? period) && (mode === 'down' || !stated.roundsDown),
  );
  // Where the rows cannot choose, days are meant.
  const daysFirst = allowed.sort(([a], [b]) => Number(b === 'days') - Number(a === 'days'));
  return fittest(
    daysFirst.map(([period, mode, between]) => {
      const formula = { kind: 'elapsed', ...names, period, rounding: { unit, mode } } as const;
      return tryCalculation(formula, (row) => between(start[row], end[row]), scope);
    }),
  );
}

function calculationOf(column: string, value: Expression, rounding: Rounding): Calculation {
  const sum = asSum(value);
  if (sum) return { kind: 'sum', column, ...sum, rounding };
  const product = asProduct(value);
  return product ? productOf(column, product, rounding) : { kind: 'equation', column, value, rounding };
}

function tryEquality(column: string, value: Expression, { roundsDown }: Comparison, scope: Scope): Trial {
  const { unit } = scope.column(column);
  const predict = evaluator(value, (name) => scope.column(name).values);
  const modes = roundsDown ? (['down'] as const) : (['nearest', 'down'] as const);
  return fittest(modes.map((mode) => tryCalculation(calculationOf(column, value, { unit, mode }), predict, scope)));
}

/** The column that stands alone, and what is said of it. */
function sidesOf({ left, sign, right }: Comparison, scope: Scope): [string, Comparison['sign'], Term] {
  const [first, second] = [left, right].map(textIn);
  const isColumn = (text?: string): text is string => text !== undefined && scope.names.includes(text);
  if (isColumn(first)) return [first, sign, right];
  if (isColumn(second)) return [second, MIRRORED[sign], left];
  // A mistyped name, which is refused with the right ones.
  if (first !== undefined) return [first, sign, right];
  throw scope.refusal('one side must be a column alone.\nFor end - start <= 30, write end <= start + 30.');
}

/** A comparison as the most specific kind of rule that has its shape. */
export function tryComparison(stated: Comparison, scope: Scope): Trial {
  const [column, sign, term] = sidesOf(stated, scope);
  const value = expressionFor(column, term, scope);
  if (namesIn(value).includes(column)) {
    throw scope.refusal(`${quote(column)} is on both sides.\nWrite it once, alone on the left.`);
  }
  if (sign === '=') {
    const elapsed = asElapsed(column, term, scope);
    if (elapsed) return tryElapsed(elapsed, stated, scope);
    if (!stated.period) return tryEquality(column, value, stated, scope);
    throw scope.refusal(`"in ${stated.period}" needs two columns of dates.\nWrite it as age = end - start, in years.`);
  }
  if (typeof value !== 'number' && 'column' in value) {
    if (sign === '>=') return tryOrdering(column, value.column, scope);
    if (sign === '<=') return tryOrdering(value.column, column, scope);
  }
  return tryLimit({ kind: 'limit', column, sign, value }, scope);
}
