// Shared among the @oade packages, which are released together. It may change in any release.

export { Worker } from '#threads';
export { digestOf } from '../checkpoint/file.js';
export { keepingResults } from '../checkpoint/jobs.js';
export { fitTask } from './fit.js';
export { blankParcel, bytesOf, parcelHeader } from './parcel.js';
export { queryTask } from './query.js';
export { serveTask } from './serve.js';
