import { Random } from '@oade/core';
import { columnOf } from '@oade/core/internal';
import { codeOf, type Kinds, type Sheet } from './sheets.js';

function emptied(truth: Sheet, random: Random, chanceOf: (row: number, name: string) => number): Sheet {
  return truth.map((cells, row) =>
    Object.fromEntries(
      Object.entries(cells).map(([name, text]) => [name, random.uniform() < chanceOf(row, name) ? '' : text]),
    ),
  );
}

export const emptyAtRandom = (truth: Sheet, share: number, seed: number): Sheet =>
  emptied(truth, new Random(seed), () => share);

/** Each value's place among the others, from 0 to 1. Equal values share the middle of theirs, and a blank has ½. */
function placesOf(values: Float64Array): Float64Array {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  return values.map((value) =>
    Number.isNaN(value) ? 0.5 : (sorted.indexOf(value) + sorted.lastIndexOf(value) + 1) / 2 / sorted.length,
  );
}

/**
 * Missing at random, in Rubin's sense. A third of the columns stay whole, and each other one follows one of them: a cell
 * is emptied with the chance 0.9·u², where u is its row's place in that column, from the top or the bottom.
 */
export function emptyByOtherColumns(truth: Sheet, kinds: Kinds, seed: number): Sheet {
  const random = new Random(seed);
  const [names, rows] = [Object.keys(kinds), codeOf(truth, kinds).encode(truth)];
  const order = [...random.permutation(names.length)];
  const whole = order.splice(0, Math.ceil(names.length / 3)).map((column) => placesOf(columnOf(rows, column)));
  const followed = new Map(
    order.map((column, k) => {
      const places = whole[k % whole.length];
      return [names[column], random.uniform() < 0.5 ? places : places.map((place) => 1 - place)];
    }),
  );
  return emptied(truth, random, (row, name) => 0.9 * (followed.get(name)?.[row] ?? 0) ** 2);
}
