export { type ClusterExecutor, type ClusterOptions, withCluster } from './client.js';
export { ClusterError } from './connection.js';
export { type ClusterWorker, startWorker, type WorkerOptions } from './worker.js';
