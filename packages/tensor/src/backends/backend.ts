import type { Tensor } from '../tensor.js';

/** A graph with its ends named: `feeds` are supplied on each run, in this order. */
export interface Graph {
  readonly feeds: readonly Tensor[];
  readonly outputs: readonly Tensor[];
}

export interface Executable {
  run(feeds: readonly Float32Array[]): Promise<Float32Array[]>;
  /** Frees the runtime's memory early. A later run compiles the graph again. */
  release(): Promise<void>;
}

export const BACKEND_NAMES = ['cpu', 'wasm', 'tfjs'] as const;
export type BackendName = (typeof BACKEND_NAMES)[number];

/** A runtime that computes graphs. */
export interface Backend {
  readonly name: BackendName;
  prepare(graph: Graph): Executable;
}
