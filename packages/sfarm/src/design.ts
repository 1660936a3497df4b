import type { Autoregressive, Random, Rows, Weights } from '@oade/core';
import type { Batch, Dropout, Loss } from '@oade/nn';
import type { Backend } from '@oade/tensor';

/** What the U-Net and the MLP each supply to the one way of training and saving. */
export interface Design {
  /** The cells that are revealed at each step: a pixel's channels, or 1. */
  readonly cellsPerStep: number;
  /** The mean of −log p(row) over a batch, as estimated from one step of each row. `rows` set the initial biases. */
  loss(rows: Rows, drop?: Dropout): Loss;
  /** The rows at `indices`, each at a random step of a random mode. Validation keeps to the `random` mode. */
  batch(rows: Rows, indices: Int32Array, random: Random, training: boolean): Batch;
  /** Throws an `InputError` if the weights do not fit the network. */
  read(backend: Backend, weights: Weights): Pick<Autoregressive, 'batchRows' | 'condition'>;
}
