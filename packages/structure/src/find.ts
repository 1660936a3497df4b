import { InputError } from '@oade/core';
import { type Column, probed } from './column.js';
import { findFormulas } from './formulas.js';
import { keyOf } from './keys.js';
import { findBlanks, findLookups } from './lookups.js';
import { findOrderings } from './orderings.js';
import type { Rule } from './rule.js';
import { textOf } from './text.js';

/** The formulas, look-ups, orderings and rules for blanks that hold in nearly every row, and not by chance. */
export function findRules(columns: readonly Column[]): Rule[] {
  const rows = columns[0]?.values.length ?? 0;
  const uneven = columns.find(({ values }) => values.length !== rows);
  if (uneven) throw new InputError(`Column "${uneven.name}" has ${uneven.values.length} cells, not ${rows}.`);
  const varying = probed(columns).filter(({ probes }) => probes.length > 0);
  const keys = varying.flatMap(keyOf);
  const formulas = findFormulas(varying, rows);
  return [
    ...formulas,
    ...findLookups(varying, keys, formulas, rows),
    ...findOrderings(varying, formulas, rows),
    ...findBlanks(columns, keys, rows),
  ].map((rule) => ({ ...rule, text: textOf(rule, columns) }));
}
