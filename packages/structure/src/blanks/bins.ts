import type { Variable } from '@oade/core';
import { statePoints } from '@oade/core/internal';
import { indexFrom } from '../solver/constraints.js';

export const VALUE_BINS = 128;
export const BLANK = VALUE_BINS;
/** A value of a level too rare for a bin of its own. */
export const RARE = VALUE_BINS + 1;
/** A cell that is evidence of neither a blank nor a value. */
export const UNCOUNTED = VALUE_BINS + 2;

/** A column of the rows that are searched for causes. */
export interface Binned {
  readonly bins: Uint8Array;
  readonly isNumber: boolean;
  /** For a number, the edges between its bins. For a category, each bin's code. */
  readonly marks: readonly number[];
}

/** Edges lie halfway between values, so that no rounding decides a side. A state has a bin of its own. */
function edgesOf(variable: Variable, sorted: Float64Array): number[] {
  const states = statePoints(variable);
  const firstState = variable.type === 'number' && states.length > 0 ? states[0] - variable.step / 2 : Infinity;
  const distinct = sorted.reduce((total, value, i) => total + Number(value !== sorted[i - 1]), 0);
  // Few values, such as ages in years, get a bin each, so that a threshold among them is found exactly.
  const size = distinct <= VALUE_BINS ? 0 : sorted.length / (VALUE_BINS - Math.min(states.length, VALUE_BINS / 2));
  const edges: number[] = [];
  for (let i = 1; i < sorted.length && edges.length < VALUE_BINS - 1; i++) {
    const isDue = i >= (edges.length + 1) * size || sorted[i] > firstState;
    if (isDue && sorted[i] > sorted[i - 1]) edges.push(sorted[i - 1] / 2 + sorted[i] / 2);
  }
  return edges;
}

function commonest(codes: Float64Array): number[] {
  const counts = new Map<number, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, VALUE_BINS)
    .map(([code]) => code);
}

/** `blanks` is 1 for each NaN among the `cells` that is an ordinary blank. */
export function binColumn(variable: Variable, cells: Float64Array, blanks: Uint8Array): Binned {
  const isNumber = variable.type === 'number';
  const present = cells.filter((value) => !Number.isNaN(value));
  const marks = isNumber ? edgesOf(variable, present.sort()) : commonest(present);
  const binOfCode = new Map(isNumber ? [] : marks.map((code, bin) => [code, bin]));
  const bins = blanks.map((blank, i) => {
    if (Number.isNaN(cells[i])) return blank ? BLANK : UNCOUNTED;
    return isNumber ? indexFrom(marks, cells[i]) : (binOfCode.get(cells[i]) ?? RARE);
  });
  return { bins, isNumber, marks };
}
