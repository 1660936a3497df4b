export { featuresOf } from './features.js';
export { forwardOnBlock } from './network.js';
export { type ExportedOutputs, exportOutputs } from './outputs.js';
