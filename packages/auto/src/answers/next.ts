import { information, type QueryOptions } from '@oade/core';
import { encodeRows, type Table } from '@oade/tables';
import { checkNames } from '../conditions.js';
import { viewOf } from '../context/view.js';
import { type Answer, type Fitted, type Row, shown, type TableAnswer } from './answer.js';
import { tableOfRow, targetIndex } from './rows.js';

export interface NextOptions extends QueryOptions {
  /** The column to learn about. A row's own value of it is ignored. */
  readonly target: string;
  /** What columns cost to measure. The others cost 1, and `Infinity` rules one out. */
  readonly costs?: Readonly<Record<string, number>>;
  /** How many slices a number is cut into. 16 by default. */
  readonly resolution?: number;
}

/** A blank that could be measured. */
export interface Candidate {
  readonly column: string;
  /** Its mutual information with the target, given the row's known cells, in nats. */
  readonly information: number;
}

export interface Next extends Answer {
  /** The blank with the most information for its cost. Absent when none is left. */
  readonly column?: string;
  readonly information?: number;
  /** Every blank, the best first. */
  readonly candidates: readonly Candidate[];
}

async function rank(
  fitted: Fitted,
  table: Table,
  options: NextOptions,
): Promise<Answer & { candidates: Candidate[][] }> {
  const { encoding } = fitted;
  const { variables } = fitted.model.schema;
  const target = targetIndex(fitted, options?.target);
  const named = new Map(Object.entries(options.costs ?? {}));
  checkNames(encoding, [...named.keys()]);
  const encoded = encodeRows(encoding, table, options.target);
  const { notes, names } = encoded;
  const {
    fitted: { model, rulebook },
    rows,
    context,
  } = viewOf(fitted, table, encoded, options.target);
  const costs = [...variables.map(({ name }) => named.get(name) ?? 1), ...context.map(() => Infinity)];
  const found = await information(model, rows, { ...options, target, costs });
  const inapplicable = rulebook.inapplicable(rows).map((ofColumn) => new Set(ofColumn));
  const candidates = found.candidates.map((own, row) =>
    own
      .filter(
        ({ column }) => !context.includes(column) && !inapplicable[column].has(row) && !inapplicable[target].has(row),
      )
      .map((one) => ({ ...one, column: names[one.column] ?? variables[one.column].name })),
  );
  return { ...found, candidates, notes };
}

export async function nextOfRow(fitted: Fitted, row: Row, options: NextOptions): Promise<Next> {
  const { candidates, ...answer } = await rank(fitted, tableOfRow(fitted, row), options);
  return { ...candidates[0][0], candidates: candidates[0], ...answer };
}

export async function nextOfTable(fitted: Fitted, table: Table, options: NextOptions): Promise<TableAnswer> {
  const { candidates, ...answer } = await rank(fitted, table, options);
  const columns = candidates.map(([best]) => best?.column ?? null);
  const nats = candidates.map(([best]) => (best ? shown(best.information) : null));
  return { table: table.withColumn('next_column', columns).withColumn('information', nats), ...answer };
}
