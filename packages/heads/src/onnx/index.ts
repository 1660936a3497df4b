export { type OnnxOptions, toOnnx } from './to-onnx.js';
