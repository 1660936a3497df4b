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
    for (const [index, { members, isExact }] of rulebook.groups.entries()) {
      const blanks = range(members.length).filter((slot) => Number.isNaN(given[members[slot].column]));
      if (blanks.length === 0) continue;
      let state = rulebook.stateOf(index, given);
      const rounded: number[] = [];
      const means = guesses.slice();
      for (const slot of inTurn(state, blanks, guesses, cellAt)) {
        const { column } = members[slot];
        const applying = state.applying(slot);
        guesses[column] = applying ? choose(applying, slot, means[column], cellAt(column)) : Number.NaN;
        if (!applying) continue;
        const isRounded = Math.abs(means[column] - guesses[column]) <= applying.rangeOf(slot).domain.step / 2;
        if (isRounded && !isExact[slot] && Number.isNaN(applying.deduced(slot))) rounded.push(column);
        state = state.forced(slot, guesses[column]);
      }
      if (rounded.length === 0) continue;
      // Means stay unrounded if they obey too.
      const unrounded = guesses.slice();
      for (const column of rounded) unrounded[column] = means[column];
      if (rulebook.stateOf(index, unrounded).settled.broken.length <= state.settled.broken.length)
        guesses.set(unrounded);
    }
  };
}
