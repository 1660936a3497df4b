import { type Model, Random } from '@oade/core';
import { isAnyOrder, range } from '@oade/core/internal';

// These bound the work and the page, whatever the size of the table.

export const PARTICLES = 64;

/** Without a model, it is that of one which answers exactly. */
const costOfAnswer = (model?: Model): number => (model && !isAnyOrder(model) ? PARTICLES / 4 : 1);

/** The rows that have cells hidden, and that synthetic rows are compared with. */
export const studiedRows = (width: number, model?: Model): number =>
  Math.ceil(Math.max(500, 200_000 / width) / costOfAnswer(model));

/** Checking takes a pass for each cell, and each pass reads the whole row. */
export const checkedRows = (width: number, model: Model): number =>
  Math.ceil(Math.max(32, 5e6 / (width * Math.max(width, 16)) / costOfAnswer(model) ** 2));

/** Whether a question for each cell is out of reach, because each takes many walks along a wide row. */
export const isTooCostly = (model: Model): boolean => !isAnyOrder(model) && model.schema.variables.length > 64;

/** At most so many row indices, picked at random, in their order. */
export function someRows(count: number, most: number, seed: number): number[] {
  return count <= most ? range(count) : [...new Random(seed).permutation(count).subarray(0, most).sort()];
}
