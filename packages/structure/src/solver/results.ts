// Which column of each rule is worked out from the others when a row is drawn.
import type { NumberVariable, Variable } from '@oade/core';
import { columnsOf, secondsIn } from '../expression.js';
import type { Rule } from '../rule.js';

type VariableOf = (name: string) => Variable;

/**
 * The columns that could be a rule's result, best first. In a sum that is the widest: a model draws a visit's length
 * far better than an end that lies just after its start.
 */
function candidatesOf(rule: Rule, variableOf: VariableOf): string[] {
  if (rule.kind === 'ordering' || rule.kind === 'limit' || rule.kind === 'blank') return [];
  if (rule.kind !== 'sum' && rule.kind !== 'elapsed') return [rule.column];
  const columns = columnsOf(rule).map((name) => {
    const { min, max, step, states } = variableOf(name) as NumberVariable;
    const scale = rule.kind === 'elapsed' && name === rule.column ? secondsIn(rule.period) : 1;
    return { name, width: states ? 0 : scale * (max - min), step: scale * step };
  });
  // A coarser grid than its terms' would not hold every sum.
  const finest = Math.min(...columns.map(({ step }) => step));
  const fitting = columns.filter(({ name, step }) => name === rule.column || step <= finest * (1 + 1e-9));
  // Of those that are about as wide, the rule's own column, or else the later date.
  const widest = Math.max(...fitting.map(({ width }) => width));
  const isWide = ({ width }: { width: number }): number => Number(width >= widest / 4);
  return fitting.sort((a, b) => isWide(b) - isWide(a)).map(({ name }) => name);
}

const rankOf = (rule: Rule, variableOf: VariableOf): number => {
  if (rule.kind === 'lookup') return Number(variableOf(rule.key).type === 'number');
  return rule.kind === 'sum' || rule.kind === 'elapsed' ? 3 : 2;
};

export interface Results {
  /** For each rule, its result. A rule has none if its columns are all worked out from other rules. */
  readonly ofRules: readonly (string | undefined)[];
  /** The columns that each result is worked out from. There is no circle among them. */
  readonly inputs: ReadonlyMap<string, readonly string[]>;
}

export function chooseResults(rules: readonly Rule[], variableOf: VariableOf): Results {
  const inputs = new Map<string, string[]>();
  const ofRules: (string | undefined)[] = rules.map(() => undefined);
  function restsOn(names: readonly string[], wanted: string): boolean {
    const reached = new Set(names);
    for (const name of reached) for (const input of inputs.get(name) ?? []) reached.add(input);
    return reached.has(wanted);
  }
  const inTurn = [...rules.entries()].sort(
    ([, a], [, b]) => rankOf(a, variableOf) - rankOf(b, variableOf) || b.share - a.share,
  );
  for (const [index, rule] of inTurn) {
    const othersOf = (name: string): string[] => columnsOf(rule).filter((other) => other !== name);
    const result = candidatesOf(rule, variableOf).find((name) => !inputs.has(name) && !restsOn(othersOf(name), name));
    if (result !== undefined) inputs.set(result, othersOf(result));
    ofRules[index] = result;
  }
  return { ofRules, inputs };
}
