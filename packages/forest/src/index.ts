export { forest } from './family.js';
export { MOST_COLUMNS } from './layout.js';
export type { ForestOptions } from './options.js';
export { forestTask } from './task.js';
