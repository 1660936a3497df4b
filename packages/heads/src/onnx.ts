// Programs may import these from here as well as from @oade/onnx.
export { type OnnxOptions, toOnnx } from '@oade/onnx';
