export { Worker } from '#threads';
export { type EnsembleControl, fitInJobs, fitTask } from './fit.js';
export { breather, localExecutor } from './local.js';
export { type QueryControl, queryInJobs, queryTask } from './query.js';
export { serveTask } from './serve.js';
export type { Executor, JobControl, JobRunner, Parcel, ParcelArray, Task, Thread, Work } from './task.js';
