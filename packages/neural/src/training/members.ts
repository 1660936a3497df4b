import type { Weights } from '@oade/core';
import { concatenate } from '@oade/core/internal';
import type { Batch, Params } from '@oade/nn';
import { sizeOf } from '@oade/tensor';

/** Gives every parameter a leading axis, so that one graph trains several independent networks at once. */
export function stacked(params: Params, members: number): Params {
  if (members === 1) return params;
  return (name, shape, initializer) =>
    params(name, [members, ...shape], (_, random) => {
      const data = new Float32Array(members * sizeOf(shape));
      for (let m = 0; m < members; m++) data.set(initializer(shape, random), m * sizeOf(shape));
      return data;
    });
}

/** The weights of a `stacked` network, from those of its members. */
export function stack(members: readonly Weights[]): Weights {
  if (members.length === 1) return members[0];
  const join = (name: string): Float32Array => concatenate(members.map((weights) => weights[name].data));
  return Object.fromEntries(
    Object.entries(members[0]).map(([name, { shape }]) => [
      name,
      { shape: [members.length, ...shape], data: join(name) },
    ]),
  );
}

/** One member's weights, from those of a `stacked` network. */
export function unstack(weights: Weights, member: number): Weights {
  return Object.fromEntries(
    Object.entries(weights).map(([name, { shape, data }]) => {
      const size = data.length / shape[0];
      return [name, { shape: shape.slice(1), data: data.slice(member * size, (member + 1) * size) }];
    }),
  );
}

/** Joins one batch for each member of a `stacked` network. */
export function stackBatches(batches: readonly Batch[]): Batch {
  if (batches.length === 1) return batches[0];
  const join = (name: string): Float32Array => concatenate(batches.map((batch) => batch[name]));
  return Object.fromEntries(Object.keys(batches[0]).map((name) => [name, join(name)]));
}
