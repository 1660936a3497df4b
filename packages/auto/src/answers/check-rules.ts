import type { Rows } from '@oade/core';
import { rowOf } from '@oade/core/internal';
import { faultsOf, vouchingFor } from '@oade/structure/internal';
import type { Fitted } from './answer.js';
import { breachSurprise } from './oddness.js';

/** What the rules say of a cell. */
export interface Verdict {
  /** The rules that it breaks, in words. */
  readonly rule?: string;
  /** Other cells of its row that must be hidden with it, to tell what it should be. */
  readonly hiddenToo: readonly number[];
}

/** A cell that its row's other cells settle as it is has at most this surprise. */
const VOUCHED_SURPRISE = 1;

/** Raises the surprise of each cell that breaks a rule above the rest of its row, and lowers those that a rule vouches for. */
export function weighRules(fitted: Fitted, rows: Rows, surprises: Rows): Map<number, Verdict> {
  const { rulebook } = fitted;
  const verdicts = new Map<number, Verdict>();
  if (rulebook.structure.rules.length === 0) return verdicts;
  for (let row = 0; row < rows.count; row++) {
    const [cells, ofRow] = [rowOf(rows, row), rowOf(surprises, row)];
    const faults = faultsOf(rulebook, cells, ofRow);
    const worst = ofRow.reduce((most, surprise) => Math.max(most, surprise || 0), 0);
    for (const [column, surprise] of ofRow.entries()) {
      const vouching = surprise > VOUCHED_SURPRISE ? vouchingFor(rulebook, cells, column) : undefined;
      if (vouching?.usual) ofRow[column] = VOUCHED_SURPRISE;
      // A mistyped quantity may have gone into its total.
      else if (vouching) verdicts.set(row * rows.width + column, { hiddenToo: vouching.by });
    }
    for (const { column, rules } of faults) {
      ofRow[column] = worst + breachSurprise(fitted, rules);
      const rule = rules.map(({ text }) => text).join('; ');
      verdicts.set(row * rows.width + column, { rule, hiddenToo: faults.map((fault) => fault.column) });
    }
  }
  return verdicts;
}
