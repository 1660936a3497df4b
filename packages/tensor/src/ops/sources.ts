import { checkLength, checkShape, type Shape } from '../shape.js';
import { node, type Tensor } from '../tensor.js';

/** A tensor, or a number that stands for a scalar. */
export type Operand = Tensor | number;

/** A value that the caller gives by name on each run. */
export function input(label: string, shape: Shape): Tensor {
  return node({ name: 'input', label }, checkShape(`input "${label}"`, shape));
}

/** A value that a program keeps between runs, such as a weight. The initial data is never written to. */
export function variable(initial: Float32Array, shape: Shape): Tensor {
  checkLength('variable', initial, shape);
  return node({ name: 'variable', initial }, checkShape('variable', shape));
}

/** A value fixed in the graph. */
export function constant(data: ArrayLike<number>, shape: Shape = [data.length]): Tensor {
  checkLength('constant', data, shape);
  return node({ name: 'constant', data: Float32Array.from(data) }, checkShape('constant', shape));
}

/** Fresh uniform numbers in (0, 1) on each run, from the program's seed. They are the same on every back end. */
export function randomUniform(shape: Shape): Tensor {
  return node({ name: 'random', distribution: 'uniform' }, checkShape('randomUniform', shape));
}

/** Fresh standard normal numbers on each run, from the program's seed. */
export function randomNormal(shape: Shape): Tensor {
  return node({ name: 'random', distribution: 'normal' }, checkShape('randomNormal', shape));
}

export const toTensor = (value: Operand): Tensor => (typeof value === 'number' ? constant([value], []) : value);
