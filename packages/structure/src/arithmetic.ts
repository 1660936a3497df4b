import { namesIn } from './expression.js';
import { type Equation, type Expression, type Formula, inputsOf, type Relation } from './rule.js';

/** A rule that gives a column's value. */
export type Calculation = Formula | Equation;
export type Operator = Extract<Expression, { operator: string }>['operator'];

export const applied = (operator: Operator, left: Expression, right: Expression): Expression => ({
  operator,
  left,
  right,
});

export const sourcesOf = (rule: Calculation): string[] =>
  rule.kind === 'equation' ? namesIn(rule.value) : inputsOf(rule);

/** The columns that a rule names besides its own. */
export function othersOf(rule: Relation): string[] {
  if ('key' in rule) return [rule.key];
  if (rule.kind === 'ordering') return [rule.least];
  return rule.kind === 'limit' ? namesIn(rule.value) : sourcesOf(rule);
}

/** An expression's value in each row. */
export function evaluator(expression: Expression, cellsOf: (name: string) => Float64Array): (row: number) => number {
  if (typeof expression === 'number') return () => expression;
  if ('column' in expression) {
    const values = cellsOf(expression.column);
    return (row) => values[row];
  }
  const left = evaluator(expression.left, cellsOf);
  const right = evaluator(expression.right, cellsOf);
  switch (expression.operator) {
    case '+':
      return (row) => left(row) + right(row);
    case '-':
      return (row) => left(row) - right(row);
    case '*':
      return (row) => left(row) * right(row);
    case '/':
      return (row) => left(row) / right(row);
  }
}
