import { quote } from '@oade/core/internal';
import { applied } from '../arithmetic.js';
import type { Expression } from '../rule.js';
import type { Scope } from './scope.js';
import type { Term } from './syntax.js';

const DAY = 86_400;

/** Dates, and spans from one to another, count in seconds. */
interface Typed {
  readonly type: 'number' | 'date' | 'span';
  readonly value: Expression;
}

/** Beside a date, a plain number means days. */
function inSeconds({ type, value }: Typed): Expression {
  if (type !== 'number') return value;
  return typeof value === 'number' && Number.isFinite(value * DAY) ? value * DAY : applied('*', value, DAY);
}

const asNumber = ({ type, value }: Typed): Expression => (type === 'span' ? applied('/', value, DAY) : value);

function textsIn(term: Term): string[] {
  if (typeof term === 'number') return [];
  return 'text' in term ? [term.text] : [...textsIn(term.left), ...textsIn(term.right)];
}

/** The kind of a column that can be reckoned with. */
function quantityOf(name: string, scope: Scope): 'number' | 'date' {
  const { kind } = scope.column(name);
  if (kind !== 'category') return kind;
  throw scope.refusal(
    `${quote(name)} is a category, and only numbers and dates can be reckoned with or compared.\n` +
      'Write a look-up such as zip -> city, or make it a number with `kinds`.',
  );
}

/** Arithmetic as it was typed, in the units of the column that it is compared with. */
export function expressionFor(column: string, whole: Term, scope: Scope): Expression {
  const { names } = scope;
  const wanted = quantityOf(column, scope);
  const dated = [column, ...textsIn(whole)].find((text) => names.includes(text) && scope.column(text).kind === 'date');

  function leaf(text: string): Typed {
    const seconds = names.includes(text) ? undefined : scope.date(text, dated);
    if (seconds !== undefined) return { type: 'date', value: seconds };
    if (dated !== undefined && !names.includes(text) && /^\d/.test(text)) {
      throw scope.refusal(`${quote(text)} is neither a column nor a date.\nWrite a date as 2024-01-31.`);
    }
    return { type: quantityOf(text, scope), value: { column: text } };
  }

  function typed(term: Term): Typed {
    if (typeof term === 'number') return { type: 'number', value: term };
    if ('text' in term) return leaf(term.text);
    const { operator } = term;
    const [left, right] = [typed(term.left), typed(term.right)];
    if (left.type !== 'date' && right.type !== 'date') {
      return { type: 'number', value: applied(operator, asNumber(left), asNumber(right)) };
    }
    if (operator === '*' || operator === '/') {
      throw scope.refusal('a date cannot be multiplied or divided.\nSubtract another first, as in (end - start) / 7.');
    }
    const type = operator === '-' && left.type === 'date' && right.type === 'date' ? 'span' : 'date';
    return { type, value: applied(operator, inSeconds(left), inSeconds(right)) };
  }

  const result = typed(whole);
  if (wanted === 'number' && result.type !== 'date') return asNumber(result);
  // A column of dates may hold durations, such as 1:30.
  if (wanted === 'date' && result.type !== 'number') return result.value;
  const advice =
    wanted === 'date'
      ? 'Write a date such as 2024-01-31, or a date plus days, such as ordered + 30.'
      : 'Subtract another date to get days, as in days = end - start.';
  throw scope.refusal(`${quote(column)} is a ${wanted}, and the other side is a ${result.type}.\n${advice}`);
}
