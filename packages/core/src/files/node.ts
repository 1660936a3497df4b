export { readFileBytes, readFileChunks } from './read.js';
export { checkWritable, writeFileAtomically } from './write.js';
