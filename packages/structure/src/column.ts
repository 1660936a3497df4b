import { Random } from '@oade/core';

export interface Column {
  readonly name: string;
  readonly kind: 'number' | 'date' | 'category';
  /** The step of its grid, or 0 if it has none. */
  readonly step: number;
  /** Numbers, seconds since 1970, or indices into `labels`. A blank is NaN. */
  readonly values: Float64Array;
  readonly labels?: readonly string[];
  /** Rows whose NaN is no blank, but stands for a marker or an unreadable cell. */
  readonly hidden?: readonly number[];
}

/** A column made ready for the search. */
export interface Probed extends Column {
  /** The last decimal place that it shows: 0.01 for prices, even if they go 3.99, 4.99, … */
  readonly unit: number;
  /** Rows to try a candidate on first. They lack the commonest value, since a mostly zero column fits anything there. */
  readonly probes: readonly number[];
}

const PROBES = 256;

export function commonest(values: Iterable<number>): { value: number; count: number } {
  const counts = new Map<number, number>();
  const best = { value: Number.NaN, count: 0 };
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count) [best.value, best.count] = [value, count];
  }
  return best;
}

/** The first rows in `order` that are not blank, and whose value is wanted. */
function firstRows(values: Float64Array, order: Int32Array, unwanted = Number.NaN): number[] {
  const rows: number[] = [];
  for (let i = 0; i < order.length && rows.length < PROBES; i++) {
    const value = values[order[i]];
    if (!Number.isNaN(value) && value !== unwanted) rows.push(order[i]);
  }
  return rows;
}

function unitOf({ kind, step }: Column, typical: number): number {
  if (step === 0 || kind === 'category') return 0;
  for (let decimals = 0; decimals < 15; decimals++) {
    const isWhole = (value: number): boolean => {
      const units = Math.abs(value) * 10 ** decimals;
      return Math.abs(units - Math.round(units)) <= 1e-7 * units;
    };
    if (isWhole(step) && (isWhole(typical) || 10 ** -decimals < step / 1000)) return Number(`1e-${decimals}`);
  }
  return 0;
}

/** Probes are taken in a shuffled order, as a table's first rows are often alike. */
export function probed(columns: readonly Column[]): Probed[] {
  const order = new Random(0).permutation(columns[0]?.values.length ?? 0);
  return columns.map((column) => {
    const { values } = column;
    const { value } = commonest(firstRows(values, order).map((row) => values[row]));
    return { ...column, unit: unitOf(column, value || 0), probes: firstRows(values, order, value) };
  });
}

/** Up to `count` of the others, those closest to columns[index], in the table's order. */
export function neighbours<T>(columns: readonly T[], index: number, count: number): T[] {
  const size = Math.floor(count);
  const start = Math.max(0, Math.min(index - (size >> 1), columns.length - size - 1));
  return columns.slice(start, start + size + 1).filter((column) => column !== columns[index]);
}
