export { type ColumnSummary, describeColumns } from './encoding/describe.js';
export { type EncodedTable, encodeRows, residualLogProbs } from './encoding/encode.js';
export { type ColumnEncoding, type Encoding, KINDS, type Kind, parseEncoding, schemaOf } from './encoding/encoding.js';
export {
  type DecodeOptions,
  decodeRows,
  emptyCells,
  type FillOptions,
  fillBlanks,
  markBlanks,
} from './encoding/fill.js';
export { type InferOptions, inferEncoding } from './encoding/infer.js';
export { type CategoryLabel, categoryLabels, decodeValue, encodeValue } from './encoding/single-values.js';
export { type ModelValues, withValues } from './encoding/with-values.js';
export type { Note } from './messages.js';
export type { TableInput } from './read/bytes.js';
export type { ChunkOptions, ReadOptions } from './read/options.js';
export { readTable, readTableChunks } from './read/read-table.js';
export type { ArrowTable } from './table/from-arrow.js';
export { FORMATS, type Format, type TableSource } from './table/parts.js';
export { concatTables, Table } from './table/table.js';
export { type TableLike, toTable } from './table/to-table.js';
export { checkOutputFormat, serializeTable, type WriteOptions, writeTable } from './write/write-table.js';
