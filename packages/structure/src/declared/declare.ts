import { quote } from '@oade/core/internal';
import { columnsOf } from '../expression.js';
import type { Relation, Rule } from '../rule.js';
import { roundingInWords, textOf } from '../text.js';
import { tryComparison } from './comparisons.js';
import { type Trial, tryBlank, tryLookup } from './measure.js';
import { type RuleContext, Scope } from './scope.js';
import { parseStatement } from './syntax.js';

/** A declared rule, and how it fares in the table. */
export interface DeclaredRule {
  readonly rule: Rule;
  /** The columns that it is about. */
  readonly names: readonly string[];
  /** How many rows could have broken it. */
  readonly tested: number;
  /** The indices of those that do. */
  readonly broken: readonly number[];
}

/** The user's own words where ours would be worse: a date in seconds, or x / 3 as 0.3333333333333333 * x. */
function wordsFor(relation: Relation, typed: string, { columns }: RuleContext): string {
  if (relation.kind === 'limit') return typed;
  const hasLongRate = relation.kind === 'product' && relation.rate !== Number(relation.rate.toPrecision(12));
  if (relation.kind !== 'equation' && !hasLongRate) return textOf(relation, columns);
  return /,\s*rounded\s+down$/.test(typed) ? typed : typed + roundingInWords(relation.rounding);
}

function trialsOf(text: string, scope: Scope): Trial[] {
  const statement = parseStatement(text, scope.names);
  if (statement.form === 'comparison') return [tryComparison(statement, scope)];
  const key = scope.column(statement.key);
  const columns = statement.form === 'arrow' ? statement.columns : [statement.column];
  if (columns.includes(key.name)) throw scope.refusal(`${quote(key.name)} is on both sides.\nName two columns.`);
  if (statement.form === 'arrow') return [...new Set(columns)].map((column) => tryLookup(key.name, column, scope));
  const { column, condition } = statement;
  const values = [...new Set(statement.values.map((value) => scope.value(key, value)))].sort((a, b) => a - b);
  return [tryBlank({ kind: 'blank', column, key: key.name, condition, values }, scope)];
}

/** Reads a rule as data, and measures it. `zip -> city, state` gives two. Throws an InputError if it makes no sense. */
export function declareRule(text: string, context: RuleContext): DeclaredRule[] {
  const typed = text.trim();
  return trialsOf(typed, new Scope(typed, context)).map(({ relation, tested, broken }) => ({
    rule: { ...relation, text: wordsFor(relation, typed, context) },
    names: columnsOf(relation),
    tested,
    broken,
  }));
}
