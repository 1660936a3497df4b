import { Random } from '@oade/core';
import { type Column, findRules } from '@oade/structure';

export const DAY = 86_400;
export const cents = (value: number): number => Math.round(100 * value) / 100;

type Kinds = Record<string, 'category' | 'date' | 'money'>;

/** Columns of whole numbers, but for those named in `kinds`. A category's labels are v0, v1, … */
export function tableOf(
  rows: number,
  seed: number,
  kinds: Kinds,
  drawRow: (random: Random) => Record<string, number>,
): Column[] {
  const random = new Random(seed);
  const records = Array.from({ length: rows }, () => drawRow(random));
  return Object.keys(records[0]).map((name) => {
    const values = Float64Array.from(records, (record) => record[name]);
    const kind = kinds[name];
    if (kind === 'category') {
      return { name, kind, step: 1, values, labels: Array.from({ length: 1000 }, (_, level) => `v${level}`) };
    }
    return { name, kind: kind === 'date' ? kind : 'number', step: kind === 'money' ? 0.01 : 1, values };
  });
}

/** Blanks some cells, and gives others the value of another row. */
export function spoiled(columns: readonly Column[], seed: number, blank: number, wrong: number): Column[] {
  const random = new Random(seed, 1);
  const spoil = (value: number, _: number, values: Float64Array): number => {
    if (random.uniform() < blank) return Number.NaN;
    return random.uniform() < wrong ? values[random.integer(values.length)] : value;
  };
  return columns.map((column) => ({ ...column, values: column.values.map(spoil) }));
}

export function shuffled(columns: readonly Column[], seed: number): Column[] {
  const random = new Random(seed, 2);
  return columns.map(({ values, ...column }) => ({
    ...column,
    values: Float64Array.from(random.permutation(values.length), (row) => values[row]),
  }));
}

export const textsOf = (columns: readonly Column[]): string[] =>
  findRules(columns)
    .map(({ text }) => text)
    .sort();
