export { encodeFile, type Port } from './backends/onnx/export-file.js';
export { fromTensors, toTensor } from './backends/onnx/export-tensors.js';
export { Value } from './backends/onnx/export-value.js';
