import { InputError } from './errors.js';
import type { Schema } from './schema.js';

/** Encoded rows, row-major: a number as itself, a category as its code, a blank as NaN. */
export interface Rows {
  readonly count: number;
  readonly width: number;
  readonly values: Float64Array;
}

/** Rows in which every cell is blank. */
export function blankRows(count: number, width: number): Rows {
  return { count, width, values: new Float64Array(count * width).fill(Number.NaN) };
}

/** Rows from one array of numbers for each row. */
export function rowsFrom(arrays: readonly ArrayLike<number>[]): Rows {
  const rows = blankRows(arrays.length, arrays[0]?.length ?? 0);
  arrays.forEach((row, i) => {
    if (row.length !== rows.width) throw new InputError(`Row ${i + 1} has ${row.length} cells, not ${rows.width}.`);
    rows.values.set(row, i * rows.width);
  });
  return rows;
}

/** A view of the rows start … end − 1, which shares their memory. */
export function sliceRows({ count, width, values }: Rows, start: number, end: number): Rows {
  const stop = Math.min(end, count);
  return { count: stop - start, width, values: values.subarray(start * width, stop * width) };
}

/** A view of one row's cells. */
export const rowOf = ({ width, values }: Rows, row: number): Float64Array =>
  values.subarray(row * width, (row + 1) * width);

/** A copy of the rows at the given indices. */
export function takeRows({ width, values }: Rows, indices: ArrayLike<number>): Rows {
  const taken = new Float64Array(indices.length * width);
  for (let i = 0; i < indices.length; i++) {
    for (let j = 0; j < width; j++) taken[i * width + j] = values[indices[i] * width + j];
  }
  return { count: indices.length, width, values: taken };
}

/** A copy of one column, blanks included. */
export function columnOf({ count, width, values }: Rows, column: number): Float64Array {
  const cells = new Float64Array(count);
  for (let i = 0; i < count; i++) cells[i] = values[i * width + column];
  return cells;
}

export function checkRowCount(count: number): void {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new InputError(`The number of rows must be a whole number, 0 or more, not ${count}.`);
  }
}

/** Throws unless every cell is blank or a value that its column can hold. */
export function checkRows({ variables }: Schema, { count, width, values }: Rows): void {
  if (width !== variables.length) throw new InputError(`The rows have ${width} columns, not ${variables.length}.`);
  if (values.length !== count * width) {
    throw new InputError(`${count} rows of ${width} columns need ${count * width} values, not ${values.length}.`);
  }
  const levels = variables.map((variable) => (variable.type === 'category' ? variable.levels : 0));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < width; j++) {
      const value = values[i * width + j];
      const fits = levels[j] ? Number.isInteger(value) && value >= 0 && value < levels[j] : Number.isFinite(value);
      if (fits || Number.isNaN(value)) continue;
      const expected = levels[j] ? `a code from 0 to ${levels[j] - 1}` : 'a finite number';
      throw new InputError(`Row ${i + 1}, column "${variables[j].name}": ${value} is not ${expected}.`);
    }
  }
}

/** The pieces start … end − 1 in which `count` rows are worked, each of `size` rows but the last. */
export function* chunksOf(count: number, size: number): Iterable<[start: number, end: number]> {
  const whole = Math.ceil(size);
  for (let start = 0; start < count; start += whole) yield [start, Math.min(count, start + whole)];
}
