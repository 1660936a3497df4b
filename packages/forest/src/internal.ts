// Shared among the @oade packages, which are released together. It may change in any release.

export { MOST_COLUMNS } from './layout.js';
export { forestTask } from './task.js';
