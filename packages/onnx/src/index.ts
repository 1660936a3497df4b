export { histogramsGraph } from './histograms.js';
export { type Block, type ModelGraph, placesIn } from './model-graph.js';
export { type OnnxOptions, toOnnx } from './to-onnx.js';
