export { lbarn } from './family.js';
export { type GrownLbarn, growLbarn } from './grow.js';
export { variableImportance } from './importance.js';
export type { LbarnOptions } from './options.js';
export { lbarnTask } from './task.js';
