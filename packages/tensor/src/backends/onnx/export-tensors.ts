import { input } from '../../ops/sources.js';
import type { Shape } from '../../shape.js';
import { isFeed, sortGraph, type Tensor } from '../../tensor.js';
import { Value } from './export-value.js';
import { lowerToOnnx } from './lower.js';

const VALUES = new WeakMap<Tensor, Value>();

/** A value as the input of a graph of tensors, which `fromTensors` brings back. */
export function toTensor(value: Value, shape: Shape): Tensor {
  const tensor = input('exported', shape);
  VALUES.set(tensor, value.cast('float32').reshape(...shape));
  return tensor;
}

function valueOfFeed(feed: Tensor): Value {
  const value = feed.op.name === 'variable' ? Value.of(feed.op.initial, feed.shape, 'float32') : VALUES.get(feed);
  if (value) return value;
  throw new TypeError(
    `fromTensors: a graph may read only variables and the results of toTensor, not "${feed.op.name}".`,
  );
}

/** The same operators as a back end runs for these tensors. Variables become constants. */
export function fromTensors(outputs: readonly Tensor[]): Value[] {
  const feeds = sortGraph(outputs).filter(({ op }) => isFeed(op));
  const graph = lowerToOnnx({ feeds, outputs });
  const values = new Map(graph.inputs.map(({ name }, i) => [name, valueOfFeed(feeds[i])]));
  const named = (name: string): Value => values.get(name) as Value;
  for (const { name, shape, data } of graph.initializers) {
    const isFloat = data instanceof Float32Array;
    values.set(name, isFloat ? Value.of(data, shape, 'float32') : Value.of(Array.from(data, Number), shape, 'int64'));
  }
  // Only the types of the results are ever read, and every tensor is float32.
  for (const { type, inputs, output, attributes } of graph.nodes) {
    values.set(output, Value.operation(type, 'float32', inputs.map(named), attributes));
  }
  return graph.outputs.map(({ name }) => named(name));
}
