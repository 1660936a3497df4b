// From a row's known cells to a box for its blanks, whatever rules those cells break.
import type { Variable } from '@oade/core';
import { ORDINARY, ordinaryPart, stateCount, stateReader } from '@oade/core/internal';
import { Box, type Constraint, type Space } from './box.js';
import type { Interval } from './domain.js';
import type { Group } from './group.js';
import { solve } from './search.js';

/** What is known of a group's members in one row, by slot. */
export interface Known {
  /** As a model holds them, with NaN for a blank. */
  readonly cells: readonly number[];
  readonly bounds: ReadonlyMap<number, Interval>;
}

export interface Settled {
  readonly box: Box;
  /** The index of the group's space that has room for the blanks. 0 is the usual one. */
  readonly tier: number;
  /** The indices of the rules that had to be waived. */
  readonly broken: readonly number[];
}

/** The quantity that a model's value stands for, or NaN for a state. Those past the range lie past the states too. */
export function quantityOf(variable: Variable, value: number): number {
  if (variable.type === 'category' || !variable.states) return value;
  if (stateReader(variable)(value) !== ORDINARY) return Number.NaN;
  return value > variable.max ? value - stateCount(variable) * ordinaryPart(variable).step : value;
}

function seeded(group: Group, space: Space, { cells, bounds }: Known, broken: readonly number[]): Box | undefined {
  const isKnown = (slot: number): boolean => !Number.isNaN(cells[slot]);
  const isWaived = ({ rule, kind, slots }: Constraint): boolean =>
    broken.includes(rule) ||
    (kind === 'habit' && slots.every((slot, k) => isKnown(slot) || (k === 0 && group.rules[rule].kind === 'lookup')));
  const box = new Box(space, new Set(space.constraints.filter(isWaived)));
  for (const [slot, { variable }] of group.members.entries()) {
    const bound = bounds.get(slot);
    if (isKnown(slot)) box.set(slot, quantityOf(variable, cells[slot]));
    else if (bound && !box.narrow(slot, bound.low, bound.high)) return undefined;
    const isPresent = isKnown(slot) ? !Number.isNaN(box.low[slot]) : bound !== undefined;
    if (isPresent) for (const guard of group.guards[slot]) box.set(guard, 1);
  }
  return box;
}

function attempt(group: Group, space: Space, known: Known, broken: readonly number[]): Box | undefined {
  const box = seeded(group, space, known, broken);
  return box?.propagate(space.constraints) && solve(box, [...known.bounds.keys()]) ? box : undefined;
}

/** Rules that known cells break by themselves, and then those that conflict with more reliable ones through a blank. */
function brokenRules(group: Group, space: Space, known: Known): number[] {
  const box = seeded(group, space, known, []);
  const fails = (constraint: Constraint): boolean =>
    Boolean(box?.isActive(constraint)) &&
    constraint.slots.every((slot) => box?.isSettled(slot)) &&
    !constraint.revise(box as Box);
  const plainly = space.constraints.filter(fails).map(({ rule }) => rule);
  if (attempt(group, space, known, plainly)) return plainly;
  let broken = [...group.rules.keys()];
  for (const rule of broken.toSorted((a, b) => group.rules[b].share - group.rules[a].share)) {
    const others = broken.filter((other) => other !== rule);
    if (!plainly.includes(rule) && attempt(group, space, known, others)) broken = others;
  }
  return broken;
}

export function settle(group: Group, known: Known): Settled {
  const { spaces } = group;
  const usual = attempt(group, spaces[0], known, []);
  if (usual) return { box: usual, tier: 0, broken: [] };
  const widest = spaces[spaces.length - 1];
  const broken = brokenRules(group, widest, known);
  for (const [tier, space] of spaces.entries()) {
    const box = attempt(group, space, known, broken);
    if (box) return { box, tier, broken };
  }
  // Only bounds that hold no value come to this.
  return settle(group, { cells: known.cells, bounds: new Map() });
}
