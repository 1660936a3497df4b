export { findBins, histogramsGraph } from './histograms.js';
export { exporterOf } from './mixture-of-models.js';
export { type Block, expectationLines, interleave, logSigmoid, type ModelGraph, placesIn } from './model-graph.js';
export { type OnnxOptions, toOnnx } from './to-onnx.js';
