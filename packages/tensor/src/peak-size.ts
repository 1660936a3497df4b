import { sizeOf } from './shape.js';
import { sortGraph, type Tensor } from './tensor.js';

/** The most elements held at once in computing the outputs, if each result is dropped after its last use. */
export function peakSize(outputs: readonly Tensor[]): number {
  // These give their source's memory another name.
  const storeOf = (tensor: Tensor): Tensor =>
    tensor.op.name === 'reshape' || tensor.op.name === 'identity' ? storeOf(tensor.inputs[0]) : tensor;
  const stores = sortGraph(outputs).filter((tensor) => storeOf(tensor) === tensor);
  const lastUser = new Map<Tensor, Tensor>();
  for (const tensor of stores) for (const source of tensor.inputs) lastUser.set(storeOf(source), tensor);
  for (const output of outputs) lastUser.delete(storeOf(output));
  let held = 0;
  let peak = 0;
  for (const tensor of stores) {
    held += sizeOf(tensor.shape);
    peak = Math.max(peak, held);
    for (const source of new Set(tensor.inputs.map(storeOf))) {
      if (lastUser.get(source) === tensor) held -= sizeOf(source.shape);
    }
  }
  return peak;
}
