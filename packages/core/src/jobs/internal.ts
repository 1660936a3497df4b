// Shared among the @oade packages, which are released together. It may change in any release.

export { Worker } from '#threads';
export { fitTask } from './fit.js';
export { queryTask } from './query.js';
export { serveTask } from './serve.js';
