import type { Autoregressive, CellDistribution } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Rulebook } from '../rulebook.js';
import type { RowState } from '../solver/row-state.js';

type CellAt = (column: number) => CellDistribution;

/**
 * The blanks in the order in which they get their way: what decides whether others apply, categories that are likelier
 * than not, numbers with results last, and then the other categories.
 */
function inTurn({ group }: RowState, blanks: readonly number[], guesses: Float64Array, cellAt: CellAt): number[] {
  function rankOf(slot: number): number {
    const { column, variable, isResult } = group.members[slot];
    const waits = group.guards[slot].length > 0 ? 10 : 0;
    if (group.rules.some((rule) => rule.kind === 'blank' && rule.key === variable.name)) return waits - 1;
    if (variable.type === 'number') return waits + (isResult && !isLookedUp(variable.name) ? 3 : 2);
    const chance = Math.exp(cellAt(column).logProb(guesses[column]));
    return waits + (chance > 0.5 ? 1 : 5) - chance;
  }
  const isLookedUp = (name: string): boolean =>
    group.rules.some((rule) => rule.kind === 'lookup' && rule.column === name);
  if (blanks.length === 1) return [...blanks];
  const ranks = new Map(blanks.map((slot) => [slot, rankOf(slot)]));
  return blanks.toSorted((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number));
}

/** The value that is closest to a blank's own best guess, of those that the others have left it. */
function choose(state: RowState, slot: number, guess: number, cell: CellDistribution): number {
  if (state.group.members[slot].variable.type === 'number') return state.nearest(slot, guess);
  if (state.with(slot, guess)) return guess;
  const codes = state.valuesOf(slot) ?? [];
  const scores = codes.map((code) => cell.logProb(code));
  return codes[scores.reduce((best, score, k) => (score > scores[best] ? k : best), 0)] ?? guess;
}

/** Makes the guesses of one row obey the rules, and takes back those that do not apply. */
export function reconciler(rulebook: Rulebook): NonNullable<Autoregressive['reconcile']> {
  return (given, guesses, cellAt) => {
    for (const [index, { members }] of rulebook.groups.entries()) {
      const blanks = range(members.length).filter((slot) => Number.isNaN(given[members[slot].column]));
      if (blanks.length === 0) continue;
      const start = rulebook.stateOf(index, given);
      let state = start;
      // Means stay unrounded for as long as they obey too.
      let unrounded: RowState | undefined = start;
      const means = new Map<number, number>();
      for (const slot of inTurn(start, blanks, guesses, cellAt)) {
        const { column } = members[slot];
        const applying = state.applying(slot);
        const guess = guesses[column];
        guesses[column] = applying ? choose(applying, slot, guess, cellAt(column)) : Number.NaN;
        if (!applying) continue;
        const isRounded = Math.abs(guess - guesses[column]) <= applying.rangeOf(slot).domain.step / 2;
        if (isRounded && !start.group.isEquated[slot]) means.set(column, guess);
        unrounded = unrounded?.with(slot, means.get(column) ?? guesses[column]);
        state = applying.forced(slot, guesses[column]);
      }
      if (unrounded) for (const [column, mean] of means) guesses[column] = mean;
    }
  };
}
