export { deformer } from './family.js';
export type { DeformerOptions } from './options.js';
