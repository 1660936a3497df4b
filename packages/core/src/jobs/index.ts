export { type EnsembleControl, fitInJobs } from './fit.js';
export { localExecutor } from './local.js';
export { type QueryControl, queryInJobs } from './query.js';
export type { Executor, JobControl, JobRunner, Parcel, ParcelArray, Task, Thread, Work } from './task.js';
