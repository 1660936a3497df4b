import { isFeed, sortGraph, type Tensor } from '../../tensor.js';
import type { Graph } from '../backend.js';
import { Builder } from './builder.js';
import { lowerForCpu } from './dialects/cpu.js';
import { lowerPrimitive } from './dialects/standard.js';
import { lowerForWebGpu } from './dialects/webgpu.js';
import type { OnnxGraph } from './protobuf.js';

const DIALECTS = { standard: lowerPrimitive, cpu: lowerForCpu, webgpu: lowerForWebGpu };
export type Dialect = keyof typeof DIALECTS;

/** Translates a graph into standard ONNX operators. A dialect chooses those that its device has, or runs fastest. */
export function lowerToOnnx({ feeds, outputs }: Graph, dialect: Dialect = 'standard'): OnnxGraph {
  const onnx = new Builder();
  const inputs = feeds.map(({ shape }, i) => ({ name: `in${i}`, shape }));
  const names = new Map(feeds.map((feed, i) => [feed, inputs[i].name]));
  const nameOf = (tensor: Tensor): string => names.get(tensor) as string;
  for (const tensor of sortGraph(outputs)) {
    if (!isFeed(tensor.op)) names.set(tensor, DIALECTS[dialect](onnx, tensor.op, tensor, tensor.inputs.map(nameOf)));
  }
  // An Identity costs a copy, so it is only for a result that is a feed, a constant or a repeat of another.
  const unclaimed = new Set(onnx.nodes.map(({ output }) => output));
  const results = outputs.map((tensor, i) => {
    if (unclaimed.delete(nameOf(tensor))) return { name: nameOf(tensor), shape: tensor.shape };
    onnx.nodes.push({ type: 'Identity', inputs: [nameOf(tensor)], output: `out${i}`, attributes: {} });
    return { name: `out${i}`, shape: tensor.shape };
  });
  return { nodes: onnx.nodes, initializers: onnx.initializers, inputs, outputs: results };
}
