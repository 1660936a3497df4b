import type { Column } from './column.js';
import type { Blank, Equation, Limit, Relation } from './rule.js';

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

export function textOf(rule: Exclude<Relation, Equation | Limit>, columns: readonly Column[]): string {
  const column = word(rule.column);
  switch (rule.kind) {
    case 'sum':
      return `${column} = ${[rule.plus.map(word).join(' + ') || '0', ...rule.minus.map(word)].join(' - ')}`;
    case 'product': {
      const factors = [...(rule.rate === 1 ? [] : [rule.rate]), ...rule.times.map(word)].join(' * ');
      const rounding = rule.rounding.mode === 'down' ? ', rounded down' : '';
      return `${column} = ${[factors, ...rule.over.map(word)].join(' / ')}${rounding}`;
    }
    case 'elapsed': {
      const { mode, unit } = rule.rounding;
      const period =
        mode === 'nearest' ? rule.period : unit === 1 ? `whole ${rule.period}` : `${rule.period}, rounded down`;
      return `${column} = ${word(rule.end)} - ${word(rule.start)}, in ${period}`;
    }
    case 'lookup':
      return `${word(rule.key)} -> ${column}`;
    case 'ordering':
      return `${column} >= ${word(rule.least)}`;
    case 'blank':
      return `${column} is blank ${rule.condition} ${word(rule.key)} is ${valuesInWords(rule, columns)}`;
  }
}
