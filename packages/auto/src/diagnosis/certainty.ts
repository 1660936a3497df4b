import { imputeWithIntervals } from '@oade/core';
import { byState, clamp, columnOf, marginalsOf, stateReader } from '@oade/core/internal';
import { encodeRows, fillBlanks, type Table, type TableLike, toTable } from '@oade/tables';
import { guessesIn } from '../context/guesses.js';
import { viewOf } from '../context/view.js';
import { readingBlanks } from '../held-to-rules.js';
import { TableModel } from '../table-model.js';

export interface GradedFills {
  readonly table: Table;
  /**
   * For each modelled column, by its name in the table, how sure each row's fill is: a category's probability, or the
   * share of a number's usual 90% interval that the rest of the row rules out. NaN where there was no blank.
   */
  readonly certainties: ReadonlyMap<string, Float64Array>;
}

/** `impute`, with one figure from 0 to 1 for each fill, whatever its kind. */
export async function gradeFills(tableModel: TableModel, input: TableLike): Promise<GradedFills> {
  const fitted = TableModel.fittedOf(tableModel);
  const table = toTable(input);
  const encoded = encodeRows(fitted.encoding, table);
  const { rows, names } = encoded;
  const view = viewOf(fitted, table, encoded);
  const { model, encoding } = readingBlanks(view.fitted, encoded, {});
  const found = await guessesIn(view, rows, (some) => imputeWithIntervals(model, some));
  const marginals = await marginalsOf(fitted.model);
  function certaintiesOf(column: number): Float64Array {
    const variable = model.schema.variables[column];
    if (variable.type === 'category') return columnOf(found.probability, column);
    const { quantile } = byState(variable, marginals[column]);
    const usual = quantile(0.95) - quantile(0.05);
    const stateOf = stateReader(variable);
    // A state's point lies just above the ordinary values, even where the state lies below them.
    const placed = (value: number): number => (variable.states?.[stateOf(value)] === 'below' ? variable.min : value);
    const low = columnOf(found.low, column).map(placed);
    // Where the usual interval is one value, any wider one is as unsure as can be.
    return columnOf(found.high, column).map((high, row) =>
      clamp(1 - (placed(high) - low[row]) / (usual || Number.MIN_VALUE), 0, 1),
    );
  }
  const entries = names.flatMap((name, column) => (name === undefined ? [] : [[name, certaintiesOf(column)] as const]));
  return { table: fillBlanks(encoding, table, found.rows), certainties: new Map(entries) };
}
