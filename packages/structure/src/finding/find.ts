import { InputError } from '@oade/core';
import { type Column, probed } from '../column.js';
import type { Ordering, Rule } from '../rule.js';
import { textOf } from '../text.js';
import { findBlanks } from './blanks.js';
import { findFormulas } from './formulas.js';
import { keyOf } from './keys.js';
import { findLookups } from './lookups.js';
import { findOrderings } from './orderings.js';

/** The orderings that a rule states or implies. */
function orderingsIn(rule: Rule): Ordering[] {
  if (rule.kind === 'ordering') return [rule];
  if (rule.kind !== 'limit' || typeof rule.value === 'number' || !('column' in rule.value)) return [];
  const [column, least] = rule.sign.startsWith('>')
    ? [rule.column, rule.value.column]
    : [rule.value.column, rule.column];
  return [{ kind: 'ordering', column, least }];
}

/**
 * The declared rules, and then the formulas, look-ups, orderings and rules for blanks that hold in nearly every row,
 * not by chance, and do not follow from them.
 */
export function findRules(columns: readonly Column[], declared: readonly Rule[] = []): Rule[] {
  const rows = columns[0]?.values.length ?? 0;
  const uneven = columns.find(({ values }) => values.length !== rows);
  if (uneven) throw new InputError(`Column "${uneven.name}" has ${uneven.values.length} cells, not ${rows}.`);
  const varying = probed(columns).filter(({ probes }) => probes.length > 0);
  const keys = varying.flatMap(keyOf);
  const givenFormulas = declared.filter((rule) => 'rounding' in rule);
  const givenLookups = declared.filter((rule) => rule.kind === 'lookup');
  const givenBlanks = declared.filter((rule) => rule.kind === 'blank');

  const formulas = findFormulas(varying, givenFormulas, rows);
  const allFormulas = [...givenFormulas, ...formulas];
  const lookups = findLookups(varying, keys, allFormulas, givenLookups, rows);
  const found = [
    ...formulas,
    ...lookups.slice(givenLookups.length),
    ...findOrderings(varying, allFormulas, declared.flatMap(orderingsIn), rows),
    ...findBlanks(columns, keys, givenBlanks, rows),
  ];
  return [
    ...declared.map((rule) => (rule.kind === 'lookup' ? { ...rule, ...lookups[givenLookups.indexOf(rule)] } : rule)),
    ...found.map((rule) => ({ ...rule, text: textOf(rule, columns) })),
  ];
}
