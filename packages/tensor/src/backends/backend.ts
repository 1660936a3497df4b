import type { Tensor } from '../tensor.js';

/** A graph with its ends named: `feeds` are supplied on each run, in this order. */
export interface Graph {
  readonly feeds: readonly Tensor[];
  readonly outputs: readonly Tensor[];
  /** So many of the first outputs are state, which the next run is fed. They need not leave the device. */
  readonly kept?: number;
}

/** State that a run left on a device. It is good until the same executable has run again. */
export interface Resident {
  read(): Promise<Float32Array>;
}

export type Value = Float32Array | Resident;

export const isOnHost = (value: unknown): value is Float32Array => ArrayBuffer.isView(value);

export interface Executable {
  /** Only the graph's kept outputs may come back as residents. */
  run(feeds: readonly Value[]): Promise<Value[]>;
  /** Frees the runtime's memory early. A later run compiles the graph again. */
  release(): Promise<void>;
}

export const BACKEND_NAMES = ['cpu', 'wasm', 'webgpu', 'cuda', 'tfjs'] as const;
export type BackendName = (typeof BACKEND_NAMES)[number];

/** A `software` GPU is a program that imitates one on the CPU. */
export type Gpu = 'hardware' | 'software';

/** A runtime that computes graphs. */
export interface Backend {
  readonly name: BackendName;
  /** Absent when it computes on the CPU. */
  readonly gpu?: Gpu;
  /** @internal Whether a program's variables stay on the device between its runs. */
  readonly keepsState?: boolean;
  /** @internal */
  prepare(graph: Graph): Executable;
}
