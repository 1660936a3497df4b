// For @oade/neural. It may change in any release.

export { Scales } from './scale/onnx.js';
export { stateCodes } from './states/onnx.js';
