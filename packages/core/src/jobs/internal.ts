// Shared among the @oade packages, which are released together. It may change in any release.

export { Worker } from '#threads';
export { fitInJobs, fitTask } from './fit.js';
export { breather } from './local.js';
export { queryInJobs, queryTask } from './query.js';
export { serveTask } from './serve.js';
