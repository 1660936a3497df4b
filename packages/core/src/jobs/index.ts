export { Worker } from '#threads';
export { breather, localExecutor } from './local.js';
export { serveTask } from './serve.js';
export type { Executor, JobRunner, Parcel, ParcelArray, Task, Thread, Work } from './task.js';
