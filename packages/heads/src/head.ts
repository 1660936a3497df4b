import type { CellDistribution } from '@oade/core';
import type { Tensor } from '@oade/tensor';
import type { Value } from '@oade/tensor/onnx';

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

/** The distributions of n columns with heads of one kind, in an ONNX file. Like a query, they work in float64. */
export interface ExportedHeads {
  /** [n, rows] → [n, rows]. */
  logProbs(cells: Value): Value;
  /**
   * A number's mean, [n, rows], or the probability of each of a category's levels, [levels, n, rows]. With states: the
   * ordinary mean times its probability, then the probability of each state, the ordinary one first.
   */
  expectations(): Value;
}

/** The parameters are [size, n, rows]. */
export type HeadExporter = (heads: readonly Head[], parameters: Value) => ExportedHeads;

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
  /** Imports its ONNX form. A model with a head that has none cannot be exported. */
  loadExporter?(): Promise<HeadExporter>;
  /** Where these stand among its parameters, if it has them in standard units. A linear base then moves it. */
  readonly locationScale?: {
    readonly locations: readonly number[];
    readonly logScales: readonly number[];
    readonly shift: number;
  };
}

/** The axis of a cell's parameters. It leads, so that sums over it run along long rows of memory. */
export const PARAMETERS = -3;
