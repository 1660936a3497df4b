import type { Calculation } from '../arithmetic.js';
import { othersOf } from '../expression.js';
import type { Lookup, Sum } from '../rule.js';

/** Whether some known columns settle another. A formula works in any direction, and a look-up in one. */
export function settles(rules: readonly (Calculation | Lookup)[], given: readonly string[], wanted: string): boolean {
  const known = new Set(given);
  for (let before = -1; known.size > before && !known.has(wanted); ) {
    before = known.size;
    for (const rule of rules) {
      if (rule.kind === 'lookup') {
        if (known.has(rule.key)) known.add(rule.column);
        continue;
      }
      const open = [rule.column, ...othersOf(rule)].filter((name) => !known.has(name));
      if (open.length === 1) known.add(open[0]);
    }
  }
  return known.has(wanted);
}

/** Whether a sum is a linear combination of others, by Gaussian elimination. */
function isSpanned(sums: readonly Sum[], sum: Sum): boolean {
  const equations = [...sums, sum].map(
    ({ column, plus, minus }) =>
      new Map<string, number>([
        ...plus.map((name) => [name, 1] as const),
        ...[column, ...minus].map((name) => [name, -1] as const),
      ]),
  );
  for (const [index, equation] of equations.entries()) {
    const pivot = [...equation].find(([, weight]) => Math.abs(weight) > 1e-9);
    if (index === sums.length) return !pivot;
    if (!pivot) continue;
    for (const later of equations.slice(index + 1)) {
      const factor = (later.get(pivot[0]) ?? 0) / pivot[1];
      if (factor === 0) continue;
      for (const [name, weight] of equation) later.set(name, (later.get(name) ?? 0) - factor * weight);
    }
  }
  return false;
}

export function followsFrom(formulas: readonly Calculation[], formula: Calculation): boolean {
  if (settles(formulas, othersOf(formula), formula.column)) return true;
  const sums = formulas.filter((other) => other.kind === 'sum');
  return formula.kind === 'sum' && isSpanned(sums, formula);
}

/** Drops, from the last to the first, each rule that follows from others which hold at least as often. */
export function withoutImplied<T extends { readonly share: number }>(
  rules: readonly T[],
  follows: (others: readonly T[], rule: T) => boolean,
  fixed: readonly T[] = [],
): T[] {
  // Two rules with their own wrong rows still imply a third that has about as many.
  const isAsGood = (other: T, rule: T): boolean => 1 - other.share <= 2 * (1 - rule.share);
  let kept = [...rules];
  for (const rule of rules.toReversed()) {
    const others = kept.filter((other) => other !== rule);
    const asGood = [...fixed, ...others].filter((other) => isAsGood(other, rule));
    if (follows(asGood, rule)) kept = others;
  }
  return kept;
}
