import type { ModelState, Random, Schema } from '@oade/core';
import type { Dropout, Initializer, Params } from '@oade/nn';
import type { Tiers } from '@oade/orderings';
import type { Backend } from '@oade/tensor';
import type { InputLayout } from './layouts/inputs.js';
import type { OutputLayout } from './layouts/outputs.js';

/** Sets `shown` to 1 for each cell of a row that the network may see. It starts as zeros, and blanks stay hidden. */
export type Masking = (row: Float64Array, random: Random, shown: Uint8Array) => void;

/** All that is known of a network before it has weights. */
export interface Blueprint<Settings = unknown> {
  readonly schema: Schema;
  /** The family's options, with whatever the seed and the rows decided. A model file keeps them. */
  readonly settings: Settings;
  readonly inputs: InputLayout;
  readonly outputs: OutputLayout;
  /** The family's own masking policy, if it has one. */
  readonly masking?: Masking;
  /** The columns' ranks by their blanks in training, if the family is `tiered` and they differ. */
  readonly tiers?: Tiers;
}

/** What a network is built from. One function of it serves for initialising, training and answering. */
export interface Scope<Settings = unknown> extends Blueprint<Settings> {
  readonly params: Params;
  readonly training: boolean;
  /** Dropout, which does nothing outside training. */
  readonly drop: Dropout;
  /** Starts a bias [outputs, 1] at the columns' marginal distributions. */
  readonly marginals: Initializer;
}

/** What a model is built from, after a fit or on loading. */
export interface Trained<Settings = unknown> extends Scope<Settings> {
  readonly family: string;
  readonly backend: Backend;
  /** What a model file keeps, with any settings changed. */
  state(changes?: Partial<Settings>): ModelState;
}
