import type { Progress, StopReason, Weights } from '@oade/core';
import type { Parcel } from '@oade/core/jobs';
import type { Snapshot } from './stepper.js';

/** A state that training may go back to, with the length of the history when it was taken. */
export interface Fallback extends Snapshot {
  readonly checks: number;
}

/** All that the training loop remembers between two calls of its graph. */
export interface Run {
  step: number;
  recoveries: number;
  /** Validations in a row with no gain. */
  stale: number;
  /** Whether a plateau has lowered the learning rate. */
  dropped?: boolean;
  /** A higher loss has exploded. */
  ceiling: number;
  /** The loss of each call since the last validation. */
  recent: number[];
  history: Progress[];
  /** `latest` is trusted only once the stretch of training after it has gone well. */
  trusted: Fallback;
  latest: Fallback;
  best?: { readonly weights: Weights; readonly loss: number };
  stopped?: StopReason;
}

/** What a checkpoint keeps. Of a run that is over, only its result matters. */
export interface SavedRun {
  readonly run: Run;
  readonly seconds: number;
  readonly current?: Snapshot;
  readonly noise?: readonly number[];
  readonly batches?: unknown;
}

/** Moves the arrays out of the state, and leaves `{ $array: name }` in the place of each. */
export function packRun(saved: SavedRun): Parcel {
  const arrays: Record<string, Float32Array> = {};
  let count = 0;
  const data = mapTree(saved, (value) => {
    if (!(value instanceof Float32Array)) return undefined;
    arrays[count] = value;
    return { $array: count++ };
  });
  return { data, arrays };
}

export const unpackRun = ({ data, arrays }: Parcel): SavedRun =>
  mapTree(data, (value) => ('$array' in value ? arrays[value.$array as number] : undefined)) as SavedRun;

/** A deep copy, in which `replace` may stand in for any object. */
function mapTree(tree: unknown, replace: (value: object) => unknown): unknown {
  if (typeof tree !== 'object' || tree === null) return tree;
  const replacement = replace(tree);
  if (replacement) return replacement;
  if (Array.isArray(tree)) return tree.map((item) => mapTree(item, replace));
  return Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, mapTree(value, replace)]));
}
