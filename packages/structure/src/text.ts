import type { Column } from './column.js';
import type { Blank, Expression, Limit, Relation, Rounding } from './rule.js';

/** A name or label as it is, or in quotes if it could be taken for more than one. */
const word = (text: string): string => (/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(text) ? text : JSON.stringify(text));

function valuesInWords({ key, values }: Blank, columns: readonly Column[]): string {
  const { kind, labels } = columns.find(({ name }) => name === key) as Column;
  const spell = (value: number): string => {
    if (kind === 'date') return new Date(1000 * value).toISOString().replace('T00:00:00.000Z', '');
    return labels ? word(labels[value]) : String(value);
  };
  return values.map(spell).join(' or ');
}

export const roundingInWords = ({ mode }: Rounding): string => (mode === 'down' ? ', rounded down' : '');

/** Arithmetic on numbers, in brackets if it binds less tightly than its place needs. */
function written(expression: Expression, needed = 0): string {
  if (typeof expression === 'number') return String(expression);
  if ('column' in expression) return word(expression.column);
  const { operator, left, right } = expression;
  const binding = operator === '+' || operator === '-' ? 0 : 1;
  const text = `${written(left, binding)} ${operator} ${written(right, binding + 1)}`;
  return binding < needed ? `(${text})` : text;
}

export function textOf(rule: Exclude<Relation, Limit>, columns: readonly Column[]): string {
  const column = word(rule.column);
  switch (rule.kind) {
    case 'sum':
      return `${column} = ${[rule.plus.map(word).join(' + ') || '0', ...rule.minus.map(word)].join(' - ')}${roundingInWords(rule.rounding)}`;
    case 'product': {
      const factors = [...(rule.rate === 1 ? [] : [rule.rate]), ...rule.times.map(word)].join(' * ');
      return `${column} = ${[factors, ...rule.over.map(word)].join(' / ')}${roundingInWords(rule.rounding)}`;
    }
    case 'elapsed': {
      const { mode, unit } = rule.rounding;
      const period =
        mode === 'nearest' ? rule.period : unit === 1 ? `whole ${rule.period}` : `${rule.period}, rounded down`;
      return `${column} = ${word(rule.end)} - ${word(rule.start)}, in ${period}`;
    }
    case 'equation':
      return `${column} = ${written(rule.value)}${roundingInWords(rule.rounding)}`;
    case 'lookup':
      return `${word(rule.key)} -> ${column}`;
    case 'ordering':
      return `${column} >= ${word(rule.least)}`;
    case 'blank':
      return `${column} is blank ${rule.condition} ${word(rule.key)} is ${valuesInWords(rule, columns)}`;
  }
}
