export { made } from './family.js';
export type { MadeOptions } from './options.js';
