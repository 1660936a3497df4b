import { Random } from '@oade/core';
import type { Blueprint } from '@oade/neural';
import type { Batch, Inputs } from '@oade/nn';
import { chooseOrder, drawDegrees, type Mask, madeMasks } from '@oade/orderings';
import { type Tensor, variable } from '@oade/tensor';
import type { Settings } from './options.js';

export interface Connectivity {
  readonly order: Int32Array;
  /** The two sides of each mask, under the names that the network asks for. */
  readonly sides: Batch;
}

/** Mask number `index` of the endless list that a seed names, so that a model file need not hold any. */
export function connectivityOf({ inputs, outputs, settings }: Blueprint<Settings>, index: number): Connectivity {
  const { maskSeed: seed } = settings;
  const width = inputs.columns.length;
  const listed = settings.orderList?.[index % settings.orderList.length];
  const shuffled = !listed && index > 0 && settings.orderAgnostic;
  const order = shuffled
    ? new Random(seed, index, 0).permutation(width)
    : chooseOrder(listed ?? settings.order, width, seed);
  const random = new Random(seed, settings.connectivityAgnostic ? index : 0, 1);
  const drawn = drawDegrees(order, Array<number>(settings.depth).fill(settings.hidden), random);
  // A unit may add the one below it only if both have one degree.
  const degrees = settings.residual ? { ...drawn, hidden: drawn.hidden.map(() => drawn.hidden[0]) } : drawn;
  const { hidden, output, direct } = madeMasks(degrees, inputs.owners, outputs.owners);
  const named = [
    ...hidden.map((mask, l): [string, Mask] => [`layer${l}`, mask]),
    ...Object.entries({ output, direct }),
  ];
  const sides = named.flatMap(([name, { from, to }]) => [
    [`${name}.from`, from],
    [`${name}.to`, to],
  ]);
  return { order, sides: Object.fromEntries(sides) };
}

/** Serves one mask's sides to a network, each as one tensor however often it is asked for. */
export function fixedSides(sides: Batch): Inputs {
  const tensors = new Map<string, Tensor>();
  return (name, shape) => {
    const tensor = tensors.get(name) ?? variable(sides[name], shape);
    tensors.set(name, tensor);
    return tensor;
  };
}
