import type { Operator } from './expression.js';
import type { Equation, Expression, Formula } from './rule.js';

/** A rule that gives a column's value. */
export type Calculation = Formula | Equation;

export const applied = (operator: Operator, left: Expression, right: Expression): Expression => ({
  operator,
  left,
  right,
});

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
