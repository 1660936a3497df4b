import type { Operator } from '../expression.js';
import type { Blank, Elapsed, Limit } from '../rule.js';
import { Cursor, NUMBER } from './cursor.js';

const MOST_LETTERS = 10_000;
const MOST_OPERATORS = 100;
const MOST_BRACKETS = 20;

/** Arithmetic as it was typed. A `text` is a column's name or a date. */
export type Term =
  number | { readonly text: string } | { readonly operator: Operator; readonly left: Term; readonly right: Term };

export interface Comparison {
  readonly form: 'comparison';
  readonly left: Term;
  readonly sign: '=' | Limit['sign'];
  readonly right: Term;
  readonly period?: Elapsed['period'];
  readonly roundsDown: boolean;
}

export interface Arrow {
  readonly form: 'arrow';
  readonly key: string;
  readonly columns: readonly string[];
}

export interface Absence extends Pick<Blank, 'column' | 'key' | 'condition'> {
  readonly form: 'absence';
  readonly values: readonly string[];
}

export const ISO_DATE = /\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:\d\d)?)?(?!\d)/y;
const UNKNOWN_NAME = /[\p{L}\p{N}_](?:(?! is )[\p{L}\p{N}_. ])*/uy;
const SIGNS: Record<string, Comparison['sign']> = { '==': '=', '≥': '>=', '≤': '<=' };

const FORMS =
  'Write a rule such as total = price * qty, shipped >= ordered, zip -> city or shipped is blank when status is ' +
  'cancelled. Put an unusual name in double quotes.';

const nameAt = (cursor: Cursor): string | undefined => cursor.quoted() ?? cursor.bareName();

function requireName(cursor: Cursor): string {
  const name = nameAt(cursor) ?? cursor.take(UNKNOWN_NAME)?.trim();
  if (name === undefined) throw cursor.expected('a column', FORMS);
  return name;
}

/** Recursive descent, with the usual precedence. */
function arithmeticAt(cursor: Cursor): Term {
  let operators = 0;
  function joined(operator: string, left: Term, readRight: () => Term): Term {
    if (++operators > MOST_OPERATORS) throw cursor.refusal(`it has more than ${MOST_OPERATORS} operators.`);
    return { operator: operator as Operator, left, right: readRight() };
  }

  function numberOf(digits: string): number {
    if (!Number.isFinite(Number(digits))) throw cursor.refusal('one of its numbers is too large.');
    // Adding 0 turns −0, which JSON lacks, into 0.
    return Number(digits) + 0;
  }

  function operand(depth: number): Term {
    const text = nameAt(cursor) ?? cursor.take(ISO_DATE);
    if (text !== undefined) return { text };
    const minus = cursor.take(/-(?!>)/y) ?? '';
    const digits = cursor.take(NUMBER);
    if (digits) return numberOf(minus + digits);
    if (minus) return joined('-', 0, () => operand(depth));
    if (cursor.take(/\(/y)) {
      if (depth === MOST_BRACKETS) throw cursor.refusal(`its brackets are more than ${MOST_BRACKETS} deep.`);
      const inner = sum(depth + 1);
      if (!cursor.take(/\)/y)) throw cursor.expected('")"', 'Close each bracket.');
      return inner;
    }
    const unknown = cursor.take(UNKNOWN_NAME);
    if (!unknown) throw cursor.expected('a column or a number', FORMS);
    return { text: unknown.trim() };
  }

  function chain(signs: RegExp, next: () => Term): Term {
    let term = next();
    for (let sign = cursor.take(signs); sign; sign = cursor.take(signs)) term = joined(sign, term, next);
    return term;
  }

  const sum = (depth: number): Term => chain(/\+|-(?!>)/y, () => chain(/[*/]/y, () => operand(depth)));
  return sum(0);
}

function absenceAt(cursor: Cursor, column: string): Absence {
  const advice = 'Write it as shipped is blank when status is cancelled or pending.';
  const condition = cursor.take(/(when|unless)\b/y) as Blank['condition'] | undefined;
  if (!condition) throw cursor.expected('"when" or "unless"', advice);
  const key = requireName(cursor);
  if (!cursor.take(/is\b|==?/y)) throw cursor.expected('"is"', advice);
  const values: string[] = [];
  do {
    const value = cursor.quoted() ?? cursor.take(/\S.*?(?=\sor\s|$)/y)?.trim();
    if (value === undefined) throw cursor.expected('a value', advice);
    values.push(value);
  } while (cursor.take(/or\b/y));
  return { form: 'absence', column, key, condition, values };
}

function comparisonAt(cursor: Cursor, left: Term): Comparison {
  const typed = cursor.take(/[<>=]=?|[≥≤]/y);
  if (!typed) throw cursor.expected('=, <, <=, >, >=, -> or one of + - * /', FORMS);
  const sign = SIGNS[typed] ?? typed;
  const right = arithmeticAt(cursor);
  if (/^[<>=≥≤]/.test(cursor.rest)) throw cursor.refusal('it makes two comparisons.\nWrite a rule for each.');
  if (sign !== '=') return { form: 'comparison', left, sign, right, roundsDown: false };
  const words = cursor.take(/,\s*in\s+(whole\s+)?(seconds|minutes|hours|days|weeks|years)\b/y)?.split(/\s+/);
  const roundsDown = Boolean(cursor.take(/,\s*rounded\s+down\b/y) ?? words?.includes('whole'));
  return { form: 'comparison', left, sign, right, period: words?.at(-1) as Comparison['period'], roundsDown };
}

function statementAt(cursor: Cursor): Comparison | Arrow | Absence {
  const left = arithmeticAt(cursor);
  if (typeof left === 'number' || !('text' in left)) return comparisonAt(cursor, left);
  if (cursor.take(/is\s+blank\b/y)) return absenceAt(cursor, left.text);
  if (!cursor.take(/->|→/y)) return comparisonAt(cursor, left);
  const columns = [requireName(cursor)];
  while (cursor.take(/,/y)) columns.push(requireName(cursor));
  return { form: 'arrow', key: left.text, columns };
}

/** What a rule's text says. The table's `names` tell where a name with spaces or signs ends. */
export function parseStatement(text: string, names: Iterable<string>): Comparison | Arrow | Absence {
  const cursor = new Cursor(text, names);
  if (text.length > MOST_LETTERS) throw cursor.refusal(`it is longer than ${MOST_LETTERS} characters.`);
  const statement = statementAt(cursor);
  if (cursor.rest) throw cursor.expected('the end of the rule', FORMS);
  return statement;
}
