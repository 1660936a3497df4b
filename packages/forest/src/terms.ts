// How columns become the terms of the linear base.
import type { Rows, Schema, Variable } from '@oade/core';
import { clamp, columnOf, momentsOf, ordinaryCells, range, statePoints } from '@oade/core/internal';

/** A number's term is ((x − origin)ᵖ − centre) / scale, with the logarithm for a power of 0. */
export interface Warp {
  readonly origin: number;
  readonly power: number;
  readonly centre: number;
  readonly scale: number;
  /** The term's range in training. */
  readonly low: number;
  readonly high: number;
}

export interface ColumnTerms {
  /** A number's term, which comes first. */
  readonly warp?: Warp;
  /** The values that have a term each, which says whether the cell holds them: common levels, or states. */
  readonly marks: readonly number[];
  /** The share of the cells that hold each. */
  readonly shares: readonly number[];
}

interface Limits {
  readonly mostMarks: number;
  readonly mostTerms: number;
  readonly mostSkew: number;
}

const LEAST_MARKED = 2;

export const termCount = ({ warp, marks }: ColumnTerms): number => Number(warp !== undefined) + marks.length;

function raise(value: number, { origin, power }: Pick<Warp, 'origin' | 'power'>): number {
  if (power === 1) return value - origin;
  const x = Math.max(value - origin, 1e-300);
  return power === 0 ? Math.log(x) : Math.sqrt(x);
}

export const warped = (value: number, warp: Omit<Warp, 'low' | 'high'>): number =>
  (raise(value, warp) - warp.centre) / warp.scale;

export function unwarped(term: number, { origin, power, centre, scale }: Warp): number {
  const x = term * scale + centre;
  return origin + (power === 1 ? x : power === 0 ? Math.exp(x) : Math.max(0, x) ** 2);
}

/** A warped number's mean lies above the image of its term's. */
export function meanOfTerm(term: number, variance: number, warp: Warp): number {
  const deviation = Math.sqrt(variance);
  return unwarped(term - deviation, warp) / 2 + unwarped(term + deviation, warp) / 2;
}

/** The mildest warp that leaves the values less skewed than `mostSkew`. */
function warpOf(values: Float64Array, mostSkew: number): Warp {
  const sorted = values.length > 0 ? values.toSorted() : Float64Array.of(0);
  const least = sorted[0];
  const above = sorted.filter((value) => value > least);
  const gap = (above[Math.floor(0.1 * above.length)] ?? least + 1) - least;
  function withPower(power: number): Warp {
    const origin = power === 1 ? least : least > 0 ? 0 : least - gap;
    const { skew, ...units } = momentsOf(sorted.map((value) => raise(value, { origin, power })));
    if (skew >= mostSkew && power > 0) return withPower(power - 0.5);
    const warp = { origin, power, ...units };
    return { ...warp, low: warped(least, warp), high: warped(sorted[sorted.length - 1], warp) };
  }
  return withPower(1);
}

function termsOfColumn(variable: Variable, cells: Float64Array, { mostMarks, mostSkew }: Limits): ColumnTerms {
  const present = cells.filter((value) => !Number.isNaN(value));
  const shareOf = (count: number): number => (count + 0.5) / (present.length + 1);
  if (variable.type === 'category') {
    const counts = new Float64Array(variable.levels);
    for (const code of present) counts[code]++;
    const common = range(variable.levels).sort((a, b) => counts[b] - counts[a]);
    const marked = common.filter((code) => counts[code] >= LEAST_MARKED).slice(0, mostMarks);
    const marks = variable.levels === 2 ? [common[1]] : marked.length > 0 ? marked : [common[0]];
    return { marks, shares: marks.map((code) => shareOf(counts[code])) };
  }
  const warp = warpOf(
    ordinaryCells(variable, present).filter((value) => !Number.isNaN(value)),
    mostSkew,
  );
  const marks = statePoints(variable).slice(0, mostMarks);
  const holding = (point: number): number =>
    present.filter((value) => Math.abs(value - point) < variable.step / 2).length;
  return { warp, marks, shares: marks.map((point) => shareOf(holding(point))) };
}

/** Each column has as many marks as the others allow. */
export function chooseTerms({ variables }: Schema, rows: Rows, limits: Limits): ColumnTerms[] {
  const { mostMarks, mostTerms } = limits;
  const all = variables.map((variable, column) => termsOfColumn(variable, columnOf(rows, column), limits));
  const cutTo = (count: number): ColumnTerms[] =>
    all.map((column) => {
      const kept = column.warp ? count - 1 : count;
      return { ...column, marks: column.marks.slice(0, kept), shares: column.shares.slice(0, kept) };
    });
  let count = mostMarks;
  while (count > 1 && cutTo(count).reduce((total, column) => total + termCount(column), 0) > mostTerms) count--;
  return cutTo(count);
}

/** How far a value past the range seen in training may pull the others, in lengths of that range. */
export const REACH = 1;

/** Writes a cell's terms. A blank has NaN in all, and a state in its number's. */
export type TermWriter = (value: number, terms: Float64Array, at: number) => void;

export function termWriter(variable: Variable, { warp, marks, shares }: ColumnTerms): TermWriter {
  const half = variable.type === 'number' ? variable.step / 2 : 0.5;
  const [firstState = Infinity, lastState = firstState] = statePoints(variable).filter(
    (_, k, all) => k === 0 || k === all.length - 1,
  );
  const scales = shares.map((share) => 1 / Math.sqrt(share * (1 - share)));
  const reach = warp ? REACH * (warp.high - warp.low) : 0;
  return (value, terms, at) => {
    if (warp) {
      const isState = value > firstState - half && value < lastState + half;
      terms[at++] = isState ? Number.NaN : clamp(warped(value, warp), warp.low - reach, warp.high + reach);
    }
    for (let k = 0; k < marks.length; k++) {
      terms[at + k] = Number.isNaN(value) ? value : (Number(Math.abs(value - marks[k]) < half) - shares[k]) * scales[k];
    }
  };
}

/** The chance of a mark, from its term. It may lie outside 0 … 1. */
export const chanceOf = (term: number, share: number): number => share + term * Math.sqrt(share * (1 - share));
