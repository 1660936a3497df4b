// Narrowing alone cannot tell whether a total has any price and quantity. So where a result is known before its
// inputs, those are halved in turn until each is settled.
import type { Box, Constraint } from './box.js';
import { pointBelow } from './domain.js';

/** The boxes that one search may try. Past that, what is left is taken to be possible. */
const MOST_BOXES = 4000;
/** A number's values are listed only if they follow from so few choices at a time. */
const MOST_CHOICES = 64;

/** The open slots that must combine to give a result which is already settled, or is among `held`. */
function tiedSlots(box: Box, held: readonly number[]): number[] {
  const tied: number[] = [];
  const isHeld = (slot: number): boolean => box.isSettled(slot) || held.includes(slot) || tied.includes(slot);
  const binds = (constraint: Constraint): boolean =>
    (constraint.isKnotty || (constraint.result !== undefined && isHeld(constraint.result))) && box.isActive(constraint);
  for (let before = -1; tied.length > before; ) {
    before = tied.length;
    for (const constraint of box.space.constraints) {
      if (!binds(constraint)) continue;
      for (const slot of constraint.slots) if (!box.isSettled(slot) && !tied.includes(slot)) tied.push(slot);
    }
  }
  return tied;
}

/** The slot with the fewest values left, unless each has no end of them. */
function narrowest(box: Box, slots: readonly number[]): number | undefined {
  let best: number | undefined;
  for (const slot of slots) if (box.count(slot) < (best === undefined ? 2 ** 53 : box.count(best))) best = slot;
  return best;
}

function* halves(box: Box, slot: number): Generator<Box> {
  const domain = box.space.domains[slot];
  const { low, high } = box.at(slot);
  const middle = pointBelow(domain, low / 2 + high / 2);
  const lower = box.within(slot, low, middle);
  if (lower) yield lower;
  const upper = box.within(slot, middle + domain.step / 2, high);
  if (upper) yield upper;
}

/** A part of the box in which every result that is settled or `held` has inputs that give it. */
export function solve(box: Box, held: readonly number[], budget = { boxes: MOST_BOXES }): Box | undefined {
  const slot = narrowest(box, tiedSlots(box, held));
  if (slot === undefined || budget.boxes-- < 0) return box;
  for (const half of halves(box, slot)) {
    const solved = solve(half, held, budget);
    if (solved) return solved;
  }
  return undefined;
}

/** Every value that a slot can take, in rising order. It tries each that narrowing does not rule out. */
export function everyValue(box: Box, held: readonly number[], slot: number): number[] {
  if (box.isSettled(slot)) return solve(box, held) ? [box.low[slot]] : [];
  return [...halves(box, slot)].flatMap((half) => everyValue(half, held, slot));
}

/** A number's values in rising order, if a known result leaves it a few. Otherwise its interval says all. */
export function fewValues(whole: Box, held: readonly number[], slot: number): number[] | undefined {
  const found = new Set<number>();
  const budget = { boxes: MOST_BOXES };
  function collect(box: Box): boolean {
    if (box.isSettled(slot)) {
      if (!found.has(box.low[slot]) && solve(box, held, budget)) found.add(box.low[slot]);
      return found.size <= MOST_CHOICES;
    }
    const choice = narrowest(box, [...tiedSlots(box, held), slot]);
    if (choice === undefined || box.count(choice) > MOST_CHOICES || budget.boxes-- < 0) return false;
    for (const half of halves(box, choice)) if (!collect(half)) return false;
    return true;
  }
  const tied = tiedSlots(whole, held);
  const isReached = whole.space.watchers[slot].some(
    ({ kind, slots }) => kind === 'equality' && slots.some((other) => other !== slot && tied.includes(other)),
  );
  return isReached && collect(whole) && found.size > 0 ? [...found].sort((a, b) => a - b) : undefined;
}

/** A value that a slot can take, at most about twice as far from `wanted` as the nearest. */
export function valueNear(box: Box, held: readonly number[], slot: number, wanted: number): number {
  const { low, high } = box.at(slot);
  const { step } = box.space.domains[slot];
  const centre = Math.min(high, Math.max(low, wanted));
  for (let reach = step / 2; reach > 0 && reach < 2 ** 40 * step; reach *= 2) {
    const window = box.within(slot, centre - reach, centre + reach);
    const solved = window && solve(window, [...held, slot]);
    if (solved)
      return pointBelow(box.space.domains[slot], Math.min(solved.high[slot], Math.max(solved.low[slot], centre)));
    if (centre - reach < low && centre + reach > high) break;
  }
  return centre;
}
