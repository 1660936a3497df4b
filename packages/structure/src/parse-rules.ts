import { InputError, type Schema, type Variable } from '@oade/core';
import { realNumber, validate } from '@oade/core/internal';
import * as v from 'valibot';
import { othersOf } from './expression.js';
import type { Expression, Rule } from './rule.js';

/** Well above what the longest rule that can be declared comes to. */
const MOST_NODES = 1000;

/** Counts without recursion, as it runs before anything is known of the depth. */
function isSmall(expression: unknown): boolean {
  const nodes = [expression];
  for (const node of nodes) {
    if (nodes.length > MOST_NODES) return false;
    if (typeof node !== 'object' || node === null) continue;
    if ('left' in node) nodes.push(node.left);
    if ('right' in node) nodes.push(node.right);
  }
  return true;
}

const NODE: v.GenericSchema<Expression> = v.lazy((node) => {
  if (typeof node !== 'object' || node === null) return realNumber();
  if ('column' in node) return v.object({ column: v.string() });
  return v.object({ operator: v.picklist(['+', '-', '*', '/']), left: NODE, right: NODE });
});

const value = v.pipe(v.unknown(), v.check(isSmall, 'is too long'), NODE);
const names = v.array(v.string());
const rounding = v.object({ unit: realNumber(0), mode: v.picklist(['nearest', 'down']) });
const common = { column: v.string(), share: realNumber(0, 1), text: v.string() };

const RULE = v.variant('kind', [
  v.object({ kind: v.literal('sum'), ...common, plus: names, minus: names, rounding }),
  v.object({ kind: v.literal('product'), ...common, rate: realNumber(), times: names, over: names, rounding }),
  v.object({
    kind: v.literal('elapsed'),
    ...common,
    start: v.string(),
    end: v.string(),
    period: v.picklist(['seconds', 'minutes', 'hours', 'days', 'weeks', 'years']),
    rounding,
  }),
  v.object({ kind: v.literal('equation'), ...common, value, rounding }),
  v.object({ kind: v.literal('limit'), ...common, sign: v.picklist(['<', '<=', '>', '>=']), value }),
  v.object({
    kind: v.literal('lookup'),
    ...common,
    key: v.string(),
    entries: v.array(v.strictTuple([realNumber(), realNumber()])),
    open: v.optional(v.array(realNumber())),
  }),
  v.object({
    kind: v.literal('ordering'),
    ...common,
    least: v.string(),
    gaps: v.optional(v.strictTuple([realNumber(0), realNumber(0)])),
  }),
  v.object({
    kind: v.literal('blank'),
    ...common,
    key: v.string(),
    condition: v.picklist(['when', 'unless']),
    values: v.pipe(v.array(realNumber()), v.minLength(1)),
    otherwise: realNumber(0, 1),
  }),
]);

const canHold = (variable: Variable, value: number): boolean =>
  variable.type === 'number' || (Number.isInteger(value) && value >= 0 && value < variable.levels);

/** What is wrong with a rule of the right shape, if anything. */
function faultOf(rule: Rule, variables: ReadonlyMap<string, Variable>): string | undefined {
  const others = othersOf(rule);
  for (const name of [rule.column, ...others]) {
    const type = variables.get(name)?.type;
    const shown = JSON.stringify(name.slice(0, 60));
    if (!type) return `names ${shown}, which is no column of the model`;
    if (type === 'category' && !('key' in rule)) return `takes the category ${shown} for a number`;
  }
  if (others.includes(rule.column)) return 'has its column on both sides';
  if ('key' in rule) {
    const [key, column] = [rule.key, rule.column].map((name) => variables.get(name) as Variable);
    const keys = rule.kind === 'blank' ? rule.values : [...rule.entries.map(([code]) => code), ...(rule.open ?? [])];
    const values = rule.kind === 'blank' ? [] : rule.entries.map(([, code]) => code);
    const fits = keys.every((code) => canHold(key, code)) && values.every((code) => canHold(column, code));
    if (!fits) return 'has a code that its category lacks';
    return new Set(keys).size < keys.length ? 'lists a key twice' : undefined;
  }
  if (rule.kind === 'ordering') return rule.gaps && rule.gaps[0] > rule.gaps[1] ? 'has its gaps reversed' : undefined;
  if ('value' in rule) return undefined;
  if (rule.kind === 'product' && rule.rate === 0) return 'has a rate of 0';
  return others.length === 0 || new Set(others).size < others.length ? 'has no terms, or one of them twice' : undefined;
}

/** Checks rules that come from a file. The categories of `columns` must have a level for every label. */
export function parseRules(data: unknown, columns: Schema): Rule[] {
  const rules: Rule[] = validate('The list of rules', v.array(RULE), data);
  const variables = new Map(columns.variables.map((variable) => [variable.name, variable]));
  for (const [index, rule] of rules.entries()) {
    const fault = faultOf(rule, variables);
    if (fault) throw new InputError(`Rule ${index + 1} of the model ${fault}.`);
  }
  return rules;
}
