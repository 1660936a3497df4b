export { gunzipChunks, gzipChunks } from './gzip.js';
export { readFileBytes, readFileChunks } from './read.js';
export { checkWritable, writeFileAtomically } from './write.js';
