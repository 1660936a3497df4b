import { concat, reshape, type Shape, sizeOf, split, type Tensor } from '@oade/tensor';

// Below this size, an operation costs more to start than to compute.
const SMALL = 4096;

/** Joins the small ones among a network's parameters into one vector, so that an optimiser updates them together. */
export interface Bundling {
  /** From a tensor for each parameter. */
  join(tensors: readonly Tensor[]): Tensor[];
  /** Undoes `join`. */
  part(bundles: readonly Tensor[]): Tensor[];
}

/** `alone` names those that must keep their shape. */
export function bundlingOf(parameters: readonly Tensor[], alone?: (shape: Shape) => boolean): Bundling {
  const sizes = parameters.map(({ shape }) => sizeOf(shape));
  const small = [...sizes.keys()].filter((i) => sizes[i] <= SMALL && !alone?.(parameters[i].shape));
  if (small.length < 2) return { join: (tensors) => [...tensors], part: (bundles) => [...bundles] };
  const large = [...sizes.keys()].filter((i) => !small.includes(i));
  return {
    join: (tensors) => [
      concat(
        small.map((i) => reshape(tensors[i], [-1])),
        0,
      ),
      ...large.map((i) => tensors[i]),
    ],
    part([joined, ...others]): Tensor[] {
      const pieces = split(
        joined,
        0,
        small.map((i) => sizes[i]),
      );
      return parameters.map(({ shape }, i) =>
        large.includes(i) ? others[large.indexOf(i)] : reshape(pieces[small.indexOf(i)], shape),
      );
    },
  };
}
