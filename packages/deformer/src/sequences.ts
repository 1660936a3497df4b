import type { Blueprint, Columns } from '@oade/neural';

/** Rows as sequences of cells. Blanks come last, where the causal mask keeps them from every other cell. */
export type Sequences = {
  /** Each cell's column: [rows, cells]. */
  readonly columns: Float32Array;
  /** Each cell's features: [rows, cells, features], with zeros after those of a column that has fewer. */
  readonly values: Float32Array;
  /** Where each cell of a matrix [grouped columns, rows] is among [rows, cells]. */
  readonly positions: Float32Array;
  /** The inverse of `positions`. */
  readonly origins: Float32Array;
  /** How many cells of each row are not blank. */
  readonly lengths: Float32Array;
};

export function sequencesOf(
  { inputs, outputs }: Blueprint,
  batch: Columns,
  orderOf: (row: number) => Int32Array,
): Sequences {
  const [width, count] = [batch.length, batch[0].length];
  const features = inputs.encode(batch);
  const ranks = new Int32Array(width);
  for (const [rank, column] of outputs.grouped.entries()) ranks[column] = rank;
  const [columns, positions, origins] = [0, 1, 2].map(() => new Float32Array(count * width));
  const values = new Float32Array(count * width * inputs.widest);
  const lengths = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    let last = width;
    for (const column of orderOf(i)) {
      const at = i * width + (Number.isNaN(batch[column][i]) ? --last : lengths[i]++);
      columns[at] = column;
      origins[at] = ranks[column] * count + i;
      positions[origins[at]] = at;
      for (let f = 0; f < inputs.columns[column].size; f++) {
        values[at * inputs.widest + f] = features[(inputs.starts[column] + f) * count + i];
      }
    }
  }
  return { columns, values, positions, origins, lengths };
}
