import type { Elapsed, Equation, Expression, Formula, Limit, Ordering, Relation } from './rule.js';

const SECONDS_IN = { seconds: 1, minutes: 60, hours: 3600, days: 86_400, weeks: 604_800 } as const;

export type Operator = Extract<Expression, { operator: unknown }>['operator'];

const chain = (first: Expression, operator: Operator, names: readonly string[]): Expression =>
  names.reduce<Expression>((left, column) => ({ operator, left, right: { column } }), first);

/** What a rule compares its column with. For whole years, which go by the calendar, it is only close. */
export function expressionOf(rule: Formula | Equation | Limit | Ordering): Expression {
  if (rule.kind === 'sum') return chain(chain(0, '+', rule.plus), '-', rule.minus);
  if (rule.kind === 'product') return chain(chain(rule.rate, '*', rule.times), '/', rule.over);
  if (rule.kind === 'ordering') return { column: rule.least };
  if (rule.kind !== 'elapsed') return rule.value;
  return { operator: '/', left: chain({ column: rule.end }, '-', [rule.start]), right: secondsIn(rule.period) };
}

export const secondsIn = (period: Elapsed['period']): number =>
  period === 'years' ? 365.2425 * SECONDS_IN.days : SECONDS_IN[period];

export function namesIn(expression: Expression): string[] {
  if (typeof expression === 'number') return [];
  return 'column' in expression ? [expression.column] : [...namesIn(expression.left), ...namesIn(expression.right)];
}

/** The columns that a rule names besides its own. */
export const othersOf = (rule: Relation): string[] => ('key' in rule ? [rule.key] : namesIn(expressionOf(rule)));

/** Every column that a rule names, its own first. */
export const columnsOf = (rule: Relation): string[] => [...new Set([rule.column, ...othersOf(rule)])];
