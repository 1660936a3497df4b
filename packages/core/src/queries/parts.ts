import { leavesOf } from '../ensemble.js';
import type { Autoregressive, Model } from '../model.js';

/** One model read in one order. */
export interface Component {
  readonly model: Autoregressive;
  readonly order: Int32Array;
  /** Its weight within its part. */
  readonly share: number;
}

/**
 * A piece of a model that is conditioned as a whole: one any-order model with its orders, or all of the fixed-order
 * models together. Evidence reweights the components of a fixed-order part, and leaves the parts' shares as they are.
 */
export interface Part {
  readonly anyOrder: boolean;
  readonly components: readonly Component[];
  readonly share: number;
}

export function partsOf(whole: Model): Part[] {
  const leaves = leavesOf(whole);
  const fixed = leaves.filter(({ model }) => model.kind === 'fixed-order');
  const groups = [...leaves.filter(({ model }) => model.kind === 'any-order').map((leaf) => [leaf]), fixed];
  return groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const total = group.reduce((sum, { share }) => sum + share, 0);
      const components = group.flatMap(({ model, share }) =>
        model.orders.map((order) => ({ model, order, share: share / total / model.orders.length })),
      );
      return { anyOrder: group !== fixed, components, share: total };
    });
}

/** The indices 0 … count − 1, sorted into the group that each picks. */
export function groupBy(count: number, groups: number, pick: (index: number) => number): number[][] {
  const members = Array.from({ length: groups }, (): number[] => []);
  for (let i = 0; i < count; i++) members[pick(i)].push(i);
  return members;
}
