import { InputError, type Rows, type Schema } from '@oade/core';
import { checkRows, validate, wholeNumber } from '@oade/core/internal';

export interface Neighbour {
  /** A row of the reference. */
  readonly index: number;
  readonly distance: number;
}

/**
 * For each query row, its `count` nearest reference rows, nearest first. The distance is Euclidean, with a number in
 * units of its column's range. Unequal categories are 1 apart, and so are a blank and a value.
 */
export function nearestNeighbours(schema: Schema, queries: Rows, reference: Rows, count = 1): Neighbour[][] {
  checkRows(schema, queries);
  checkRows(schema, reference);
  validate('The number of neighbours', wholeNumber(1, 2 ** 31), count);
  if (count > reference.count) throw new InputError(`${reference.count} rows are too few for ${count} neighbours.`);
  // 0 marks a category.
  const scales = Float64Array.from(schema.variables, (v) => (v.type === 'number' ? 1 / (v.max - v.min || 1) : 0));
  const { width, values } = reference;

  return Array.from({ length: queries.count }, (_, q) => {
    const query = queries.values.subarray(q * width, (q + 1) * width);
    const nearest: { index: number; square: number }[] = [];
    for (let index = 0; index < reference.count; index++) {
      const limit = nearest.length < count ? Infinity : nearest[count - 1].square;
      let square = 0;
      for (let j = 0; j < width && square < limit; j++) {
        const cell = values[index * width + j];
        const gap = query[j] - cell;
        if (Number.isNaN(gap)) square += Number(Number.isNaN(cell) !== Number.isNaN(query[j]));
        else if (gap !== 0) square += scales[j] ? (gap * scales[j]) ** 2 : 1;
      }
      if (square >= limit && nearest.length === count) continue;
      nearest.splice(nearest.findLastIndex((other) => other.square <= square) + 1, 0, { index, square });
      if (nearest.length > count) nearest.pop();
    }
    return nearest.map(({ index, square }) => ({ index, distance: Math.sqrt(square) }));
  });
}
