import type { Column } from '../column.js';
import type { Blank, Measured } from '../rule.js';
import { FALSE_RULE_CHANCE, passesFor } from './evidence.js';
import type { Key } from './keys.js';

const TOLERATED = 0.03;
const MOST_VALUES = 5;
const MOST_RULES_EACH = 3;
const MOST_OTHERWISE = 0.5;
/** That a true rule lists some value of its key whose cells are blank by accident. */
const FALSE_VALUE_CHANCE = 1e-3;
/** Cells to look at, over all pairs of a column and a key. */
const MOST_LOOKS = 4e7;

const [FILLED, BLANK, UNKNOWN] = [0, 1, 2];

interface Count {
  blank: number;
  filled: number;
}

function statesOf({ values, hidden = [] }: Column): Uint8Array {
  const states = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) states[row] = BLANK;
  for (const row of hidden) states[row] = UNKNOWN;
  return states;
}

function covers({ condition, values }: Pick<Blank, 'condition' | 'values'>, key: number): boolean {
  return !Number.isNaN(key) && values.includes(key) === (condition === 'when');
}

/** How a rule for blanks fares: the rows that it covers, those of them that are filled, and the blanks elsewhere. */
export function measureBlank(
  rule: Pick<Blank, 'condition' | 'values'>,
  column: Column,
  key: Column,
): { covered: number; broken: number[]; share: number; otherwise: number } {
  const states = statesOf(column);
  const broken: number[] = [];
  let covered = 0;
  let others = 0;
  let otherBlanks = 0;
  for (let row = 0; row < states.length; row++) {
    if (states[row] === UNKNOWN || Number.isNaN(key.values[row])) continue;
    if (covers(rule, key.values[row])) {
      covered++;
      if (states[row] === FILLED) broken.push(row);
    } else {
      others++;
      otherBlanks += states[row];
    }
  }
  const share = 1 - broken.length / Math.max(1, covered + others);
  return { covered, broken, share, otherwise: otherBlanks / Math.max(1, others) };
}

/** The blank and filled cells for each value of a key. A value's count stops once `isOver`. */
function countsOf({ groups, next }: Key, states: Uint8Array, isOver?: (count: Count) => boolean): Count[] {
  const counts: Count[] = [];
  for (const first of groups.values()) {
    const count = { blank: 0, filled: 0 };
    let row = first;
    do {
      if (states[row] === BLANK) count.blank++;
      else if (states[row] === FILLED) {
        count.filled++;
        if (isOver?.(count)) break;
      }
      row = next[row];
    } while (row !== first);
    counts.push(count);
  }
  return counts;
}

const sizeOf = ({ blank, filled }: Count): number => blank + filled;

function totalOf(counts: readonly Count[]): Count {
  const total = { blank: 0, filled: 0 };
  for (const { blank, filled } of counts) {
    total.blank += blank;
    total.filled += filled;
  }
  return total;
}

const isNearlyBlank = (count: Count, fillRate: number): boolean =>
  count.blank > 0 && count.filled <= Math.min(sizeOf(count) / 10, 1 + TOLERATED * fillRate * sizeOf(count));

function logChoose(n: number, k: number): number {
  let total = 0;
  for (let i = Math.min(k, n - k); i > 0; i--) total += Math.log((n - i + 1) / i);
  return total;
}

/** Whether a value has too many blanks for their usual share. */
function standsOut(count: Count, usual: number, values: number): boolean {
  const logChance = logChoose(sizeOf(count), count.filled) + count.blank * Math.log(usual);
  return logChance < Math.log(FALSE_VALUE_CHANCE / values);
}

/** Whether first counts leave room for a rule: one value is blank beyond chance, or all but a few are blank. */
function isPromising(counts: readonly Count[], fillRate: number): boolean {
  const blank = counts.filter((count) => isNearlyBlank(count, fillRate));
  if (blank.length > 0 && counts.length - blank.length <= MOST_VALUES) return true;
  return blank.some((count) => count.blank * -Math.log1p(-fillRate) > Math.log(counts.length) + 4);
}

/** A sensor that was down on day 12 leaves one stretch of blanks, which are there to be filled. */
function isOutage(rule: Pick<Blank, 'condition' | 'values'>, { kind, values }: Column): boolean {
  if (kind === 'category') return false;
  const covered = values.filter((value) => !Number.isNaN(value)).map((value) => Number(covers(rule, value)));
  const stretches = covered.filter((is, row) => is === 1 && covered[row - 1] !== 1).length;
  return stretches <= rule.values.length;
}

/** Whether listed numbers lie in a longer stretch of blank ones, as some ages over 65 do. A list would be an arbitrary part of it. */
function isPartOfRange(listed: readonly number[], { column, groups }: Key, isBlank: readonly boolean[]): boolean {
  if (column.kind === 'category' || listed.length < 2) return false;
  const rising = [...groups.keys()].map((value, k) => ({ value, k })).sort((a, b) => a.value - b.value);
  const isListed = (at: number): boolean => listed.includes(rising[at]?.value);
  return rising.some(({ k }, at) => isBlank[k] && !isListed(at) && (isListed(at - 1) || isListed(at + 1)));
}

/** A key's rule, with the log of a bound on the chance that blanks at random would give it one as good. */
function ruleOf(
  key: Key,
  states: Uint8Array,
): (Pick<Blank, 'condition' | 'values'> & { logChance: number }) | undefined {
  const counts = countsOf(key, states);
  const all = totalOf(counts);
  const fillRate = all.filled / sizeOf(all);
  const others = totalOf(counts.filter((count) => !isNearlyBlank(count, fillRate)));
  const usual = others.blank / sizeOf(others);
  const isListed = counts.map((count) => isNearlyBlank(count, fillRate) && standsOut(count, usual, counts.length));
  const inside = totalOf(counts.filter((_, k) => isListed[k]));
  if (inside.blank === 0 || all.blank - inside.blank > MOST_OTHERWISE * (sizeOf(all) - sizeOf(inside)))
    return undefined;

  const [blank, rest] = [true, false].map((side) => [...key.groups.keys()].filter((_, k) => isListed[k] === side));
  // `unless` also covers the numbers between those that were seen.
  const isWhen = blank.length <= (key.column.kind === 'category' ? rest.length : MOST_VALUES);
  const rule = {
    condition: isWhen ? 'when' : 'unless',
    values: (isWhen ? blank : rest).sort((a, b) => a - b),
  } as const;
  if (rule.values.length > MOST_VALUES || isOutage(rule, key.column)) return undefined;
  if (
    isWhen &&
    isPartOfRange(
      blank,
      key,
      counts.map((count) => isNearlyBlank(count, fillRate)),
    )
  )
    return undefined;
  // The hypergeometric tail, for each way to choose so many values.
  const ways = logChoose(all.blank, inside.blank) + logChoose(all.filled, inside.filled) + Math.log1p(inside.filled);
  return { ...rule, logChance: ways - logChoose(sizeOf(all), sizeOf(inside)) + logChoose(counts.length, blank.length) };
}

/** Values of a key for which a column is nearly always blank, while elsewhere it is mostly filled. */
export function findBlanks(
  columns: readonly Column[],
  keys: readonly Key[],
  declared: readonly Blank[],
  rows: number,
): Measured<Blank>[] {
  const gapped = columns.filter(({ values }) => values.some(Number.isNaN));
  const simplestFirst = keys.toSorted((a, b) => a.groups.size - b.groups.size);
  let passes = passesFor(rows);

  function bestRule(column: Column, states: Uint8Array): Measured<Blank> | undefined {
    const tally = [0, 0, 0];
    for (let row = 0; row < rows; row++) tally[states[row]]++;
    if (tally[BLANK] === 0 || tally[FILLED] === 0) return undefined;
    const fillRate = tally[FILLED] / (tally[FILLED] + tally[BLANK]);
    const isOver = ({ blank, filled }: Count): boolean => filled > 3 + (fillRate * blank) / 5;

    let best: Measured<Blank> | undefined;
    let bar = Math.log(FALSE_RULE_CHANCE / (keys.length * gapped.length));
    let looks = MOST_LOOKS / gapped.length;
    for (const key of simplestFirst) {
      if (passes === 0 || looks < 0) break;
      if (key.column.name === column.name) continue;
      const counts = countsOf(key, states, isOver);
      looks -= sizeOf(totalOf(counts));
      if (!isPromising(counts, fillRate)) continue;
      passes--;
      const found = ruleOf(key, states);
      if (!found || found.logChance >= bar - 1e-6) continue;
      const { logChance, ...rule } = found;
      const { share, otherwise } = measureBlank(rule, column, key.column);
      best = { kind: 'blank', column: column.name, key: key.column.name, ...rule, otherwise, share };
      bar = logChance;
    }
    return best;
  }

  return gapped.flatMap((column) => {
    const states = statesOf(column);
    function setAside(rule: Blank): void {
      const { values } = columns.find(({ name }) => name === rule.key) as Column;
      for (let row = 0; row < rows; row++) if (covers(rule, values[row])) states[row] = UNKNOWN;
    }
    declared.filter((rule) => rule.column === column.name).forEach(setAside);
    // A follow-up question is skipped with each of the questions that lead to it.
    const found: Measured<Blank>[] = [];
    while (found.length < MOST_RULES_EACH) {
      const rule = bestRule(column, states);
      if (!rule) break;
      found.push(rule);
      setAside(rule);
    }
    return found;
  });
}
