import type { CellDistribution } from '@oade/core';
import type { Tensor } from '@oade/tensor';

/** Where one cell's parameters lie in an array: at start, start + stride, and so on. */
export interface Strided {
  readonly data: ArrayLike<number>;
  readonly start: number;
  readonly stride: number;
}

/** What training maximises for n cells of N rows. Each tensor is [..., 1, n, N]. */
export interface Score {
  /** The cells' log-probabilities, up to terms that no parameter changes. */
  readonly logProb: Tensor;
  /** For numbers: (mean − value)², in standard units. */
  readonly squaredError?: Tensor;
}

/** One column's likelihood: a graph to train with, and a distribution in float64 to answer with. */
export interface Head {
  /** Heads of one kind have the same sizes, and one `score` serves them all at once. */
  readonly kind: string;
  /** How many parameters a network supplies for each cell. */
  readonly size: number;
  readonly targetSize: number;
  /** What `score` needs to know of this column. */
  readonly constants: readonly number[];
  /** Parameters that roughly fit the column on its own. */
  initialBias(cells: Float64Array): number[];
  /** Writes target t of cell i to start + t · stride + i. A blank gets any finite target. */
  writeTargets(cells: Float64Array, targets: Float32Array, start: number, stride: number): void;
  /** parameters: [..., size, n, N]; targets: [..., targetSize, n, N]; constants: [constants.length, n, 1]. */
  score(parameters: Tensor, targets: Tensor, constants: Tensor | undefined): Score;
  distribution(parameters: Strided, temperature: number): CellDistribution;
}

/** The axis of a cell's parameters. It leads, so that sums over it run along long rows of memory. */
export const PARAMETERS = -3;
