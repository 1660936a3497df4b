import { binarySchema, Random, rowsFrom } from '@oade/core';
import { clamp, range } from '@oade/core/internal';

/** Bits that each depend on the two before them, through their exclusive or. */
export function xorBits(count, width, seed = 0) {
  const random = new Random(seed);
  const rows = range(count).map(() => {
    const row = [];
    for (let j = 0; j < width; j++)
      row.push(Number(random.uniform() < (j < 2 ? 0.4 : row[j - 1] ^ row[j - 2] ? 0.9 : 0.2)));
    return row;
  });
  return { schema: binarySchema(width), rows: rowsFrom(rows) };
}

/** A category, a grid, a continuous number, a constant and a bit, each tied to those before it. */
export function mixed(count, blanks = 0, seed = 0) {
  const random = new Random(seed);
  const rows = range(count).map(() => {
    const group = random.integer(4);
    const size = clamp(Math.round(10 * group + 20 + 4 * random.normal()), 0, 80) / 2;
    const weight = size / 5 + random.normal() / 2;
    const row = [group, size, weight, 0, Number(random.uniform() < (weight > 3.5 ? 0.9 : 0.15))];
    return row.map((cell) => (random.uniform() < blanks ? Number.NaN : cell));
  });
  const variables = [
    { type: 'category', name: 'group', levels: 4 },
    { type: 'number', name: 'size', min: 0, max: 40, step: 0.5 },
    { type: 'number', name: 'weight', min: -2, max: 10, step: 0 },
    { type: 'category', name: 'same', levels: 1 },
    { type: 'category', name: 'heavy', levels: 2 },
  ];
  return { schema: { variables }, rows: rowsFrom(rows) };
}
