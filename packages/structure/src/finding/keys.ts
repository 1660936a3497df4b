import { commonest, type Probed } from '../column.js';
import type { Lookup } from '../rule.js';
import { type Evidence, isHopeless } from './evidence.js';

/** A column whose values repeat enough to look others up by. */
export interface Key {
  readonly column: Probed;
  /** For each of its values, one row that holds it. */
  readonly groups: ReadonlyMap<number, number>;
  /** For each row, another with the same value, so that each group is a ring. −1 for a blank. */
  readonly next: Int32Array;
}

/** Whole numbers may be codes. An amount or a date with many values singles out its rows only by accident. */
const MOST_CODES = 2000;
const MOST_AMOUNTS = 64;
/** A column with more distinct values than this share of its cells repeats mostly where whole rows do. */
const MOST_DISTINCT = 2 / 3;

/** A column's rows by value. It stops short once it has more than `mostGroups`. */
export function grouped(column: Probed, mostGroups = Number.POSITIVE_INFINITY): Key & { readonly cells: number } {
  const { values } = column;
  const groups = new Map<number, number>();
  const next = new Int32Array(values.length).fill(-1);
  let cells = 0;
  for (let row = 0; row < values.length && groups.size <= mostGroups; row++) {
    if (Number.isNaN(values[row])) continue;
    cells++;
    const first = groups.get(values[row]);
    if (first === undefined) {
      groups.set(values[row], row);
      next[row] = row;
    } else {
      next[row] = next[first];
      next[first] = row;
    }
  }
  return { column, groups, next, cells };
}

export function keyOf(column: Probed): Key[] {
  const { kind, unit, values } = column;
  const mostGroups = kind === 'category' ? values.length : kind === 'number' && unit === 1 ? MOST_CODES : MOST_AMOUNTS;
  const key = grouped(column, mostGroups);
  return key.groups.size <= Math.min(mostGroups, MOST_DISTINCT * key.cells) ? [key] : [];
}

/** Whether a column's probes mostly agree with another row of their group. */
export function mayDetermine({ next }: Key, { values, probes }: Probed): boolean {
  let hits = 0;
  let misses = 0;
  for (const row of probes) {
    const other = next[row];
    if (other < 0 || other === row || Number.isNaN(values[other])) continue;
    if (values[other] === values[row]) hits++;
    // Either of the two cells may be the wrong one.
    else if (isHopeless(hits, ++misses / 2)) return false;
  }
  return hits > 3 * misses;
}

export interface Tabulation extends Evidence {
  /** Ambiguous keys have no entry. `open` is there, even if empty, unless the key is a category. */
  readonly table: Pick<Lookup, 'entries' | 'open'>;
  /** Every key's commonest value. */
  readonly usual: ReadonlyMap<number, number>;
  readonly share: number;
}

/** Springfield is really in two states, whereas a lone typo among many rows is only that. */
function isAmbiguous(cells: readonly number[], usual: number, count: number): boolean {
  if (50 * (cells.length - count) < cells.length) return false;
  const rest = cells.filter((cell) => cell !== usual);
  const runnerUp = commonest(rest).count;
  return (runnerUp >= 2 && 50 * runnerUp >= cells.length) || count < 3 * rest.length;
}

/**
 * The commonest value in each group. A group's first row proves nothing, and under independence no entry could be
 * right more often than the commonest value of all.
 */
export function tabulate({ column, groups, next }: Key, values: Float64Array): Tabulation {
  const entries: [number, number][] = [];
  const usual = new Map<number, number>();
  const repeated: number[] = [];
  let trials = 0;
  let misses = 0;
  for (const [key, first] of groups) {
    const cells: number[] = [];
    let row = first;
    do {
      if (!Number.isNaN(values[row])) cells.push(values[row]);
      row = next[row];
    } while (row !== first);
    if (cells.length === 0) continue;
    const { value, count } = commonest(cells);
    usual.set(key, value);
    // Adding 0 turns −0, which JSON lacks, into 0.
    if (!isAmbiguous(cells, value, count)) entries.push([key, value + 0]);
    trials += cells.length - 1;
    misses += cells.length - count;
    if (cells.length > 1) for (const cell of cells) repeated.push(cell);
  }
  const missChance = 1 - commonest(repeated).count / repeated.length;
  const entered = new Set(entries.map(([key]) => key));
  const open = [...groups.keys()].filter((key) => !entered.has(key));
  const table = column.kind === 'category' ? { entries } : { entries, open };
  return { table, usual, trials, misses, missChance, share: 1 - misses / Math.max(1, trials + usual.size) };
}
