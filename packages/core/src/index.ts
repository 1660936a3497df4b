export { InputError, TrainingError } from './errors.js';
export { Random } from './random.js';
export { blankRows, checkRows, columnOf, type Rows, rowsFrom, sliceRows, takeRows } from './rows.js';
export {
  binarySchema,
  type CategoryVariable,
  type NumberVariable,
  type Schema,
  snapToGrid,
  type Variable,
} from './schema.js';
