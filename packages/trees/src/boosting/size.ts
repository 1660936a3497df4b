import { checkFitSize, memoryLimit, startsOf } from '@oade/core/internal';
import { positionsIn } from '@oade/orderings';
import type { BinnedTable } from '../binning/table.js';
import { FIELDS } from '../tree.js';
import type { BoostingOptions } from './options.js';
import { startStages } from './stages.js';
import { workspaceBytes } from './workspace.js';

/** Trees are held as they were grown, and as they were chosen. */
const TREE_COPIES = 2;

/** A logistic start gives each question a leaf for each bin of each earlier column. Grown trees cannot be foreseen. */
function startBytes({ questions, table }: BinnedTable, order: Int32Array): number {
  const places = positionsIn(order);
  const binsBefore = startsOf(Array.from(order, (column) => table.columns[column].bins));
  return 4 * FIELDS * questions.reduce((total, { column }) => total + binsBefore[places[column]], 0);
}

/** How many threads memory has room for, as each has its own copy of the table. It refuses a fit that is too large for one. */
export function affordableThreads(
  binned: BinnedTable,
  order: Int32Array,
  options: BoostingOptions,
  fromTrees: boolean,
  control: object,
): number {
  const { table } = binned;
  const weights = startStages(options, fromTrees) > 1 ? startBytes(binned, order) : 0;
  // The rows as numbers and as codes.
  const shared = 9 * table.codes.length + TREE_COPIES * weights;
  const ofThread = table.codes.length + workspaceBytes(table, options.leaves);
  const size = { weights, training: shared + ofThread };
  const remedy = weights > ofThread ? { options: [], instead: "`start: 'marginal'`" } : { options: ['bins', 'leaves'] };
  checkFitSize({ ...size, ...remedy }, control);
  return Math.floor((memoryLimit() - shared) / ofThread);
}
