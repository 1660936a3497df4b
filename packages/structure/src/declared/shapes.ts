import { namesIn } from '../expression.js';
import type { Expression, Product, Sum } from '../rule.js';

interface Part {
  readonly leaf: Expression;
  /** Whether it is subtracted, or divided by. */
  readonly isInverse: boolean;
}

/** The operands of a chain of one operator and its inverse, through any brackets. */
function partsOf(expression: Expression, operators: '+-' | '*/', isInverse = false): Part[] {
  if (typeof expression === 'number' || 'column' in expression || !operators.includes(expression.operator)) {
    return [{ leaf: expression, isInverse }];
  }
  const { operator, left, right } = expression;
  return [
    ...partsOf(left, operators, isInverse),
    ...partsOf(right, operators, isInverse !== (operator === operators[1])),
  ];
}

/** The plain and the inverse columns, if all the parts are columns and none comes twice. */
function sidesOf(parts: readonly Part[]): string[][] | undefined {
  if (!parts.every(({ leaf }) => typeof leaf !== 'number' && 'column' in leaf)) return undefined;
  const sides = [false, true].map((side) =>
    parts.flatMap(({ leaf, isInverse }) => (isInverse === side ? namesIn(leaf) : [])),
  );
  return parts.length > 0 && new Set(sides.flat()).size === parts.length ? sides : undefined;
}

export function asSum(expression: Expression): Pick<Sum, 'plus' | 'minus'> | undefined {
  const sides = sidesOf(partsOf(expression, '+-').filter(({ leaf }) => leaf !== 0));
  return sides && { plus: sides[0], minus: sides[1] };
}

export function asProduct(expression: Expression): Pick<Product, 'rate' | 'times' | 'over'> | undefined {
  const parts = partsOf(expression, '*/');
  const sides = sidesOf(parts.filter(({ leaf }) => typeof leaf !== 'number'));
  let rate = 1;
  for (const { leaf, isInverse } of parts) if (typeof leaf === 'number') rate = isInverse ? rate / leaf : rate * leaf;
  if (!sides || sides[0].length === 0 || rate === 0 || !Number.isFinite(rate)) return undefined;
  return { rate, times: sides[0], over: sides[1] };
}
