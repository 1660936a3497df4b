import type { Random } from '@oade/core';
import { positionsIn } from './orders.js';

/**
 * MADE's connectivity (Germain, Gregor, Murray and Larochelle, 2015). A column's degree is its position in the order,
 * from 1. A hidden unit of degree m may depend on the columns of degree m or less.
 */
export interface Degrees {
  readonly columns: Int32Array;
  /** One array for each hidden layer. */
  readonly hidden: readonly Int32Array[];
}

/** Each unit's degree is uniform from the least degree of the layer below to D − 1, so that no unit is cut off. */
export function drawDegrees(order: Int32Array, layerSizes: readonly number[], random: Random): Degrees {
  const highest = Math.max(1, order.length - 1);
  let lowest = 1;
  const hidden = layerSizes.map((size) => {
    const degrees = new Int32Array(size).map(() => lowest + random.integer(highest - lowest + 1));
    lowest = degrees.reduce((a, b) => Math.min(a, b));
    return degrees;
  });
  return { columns: positionsIn(order).map((position) => position + 1), hidden };
}

/** A mask in factored form: unit i of one layer feeds unit k of another where from[i] < to[k]. */
export interface Mask {
  readonly from: Float32Array;
  readonly to: Float32Array;
}

export interface MadeMasks {
  /** Into each hidden layer. A unit feeds those of its own degree or more. */
  readonly hidden: readonly Mask[];
  /** Into the outputs. A unit feeds only those of a greater degree. */
  readonly output: Mask;
  readonly direct: Mask;
}

/** The masks of a network whose inputs and outputs each describe the column that `owners` names. */
export function madeMasks({ columns, hidden }: Degrees, inputOwners: Int32Array, outputOwners: Int32Array): MadeMasks {
  const degreesOf = (owners: Int32Array): Float32Array => new Float32Array(owners).map((column) => columns[column]);
  const layers = [degreesOf(inputOwners), ...hidden.map((degrees) => new Float32Array(degrees))];
  const to = degreesOf(outputOwners);
  return {
    hidden: hidden.map((_, l) => ({ from: layers[l], to: layers[l + 1].map((degree) => degree + 1) })),
    output: { from: layers[hidden.length], to },
    direct: { from: layers[0], to },
  };
}
