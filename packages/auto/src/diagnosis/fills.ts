import { range } from '@oade/core/internal';
import { encodeRows, type Table, type TableLike, toTable } from '@oade/tables';
import { markBlanks, namesIn } from '@oade/tables/internal';
import { NO_BETTER } from '../guesswork.js';
import { TableModel } from '../table-model.js';
import type { Blanks } from './blanks.js';
import type { Recovery } from './recovery.js';

/** Which blanks `impute` fills. Each list has a column's rows, by its name in the table. */
export interface FillSurvey {
  readonly filled: ReadonlyMap<string, readonly number[]>;
  /** Those that stay blank because they do not apply. */
  readonly inapplicable: ReadonlyMap<string, readonly number[]>;
}

/** It asks the model only where a fill decides whether another blank applies. */
export async function surveyFills(model: TableModel, input: TableLike): Promise<FillSurvey> {
  const { encoding, learned, rulebook } = TableModel.fittedOf(model);
  const table = toTable(input);
  const marked = markBlanks(encoding, table, '\0');
  const blanks = new Map(
    table.columns.map((name, j) => [name, range(table.rowCount).filter((row) => marked.cell(row, j) === '\0')]),
  );
  const rules = rulebook.structure.rules.filter((rule) => rule.kind === 'blank');
  if (rules.length === 0) return { filled: blanks, inapplicable: new Map() };
  const { rows, names } = encodeRows(encoding, table);
  const indexOf = (name: string): number => rulebook.schema.variables.findIndex((variable) => variable.name === name);
  const pairs = rules.map(({ column, key }) => [indexOf(column), indexOf(key)]);
  const undecided = range(table.rowCount).filter((row) =>
    pairs.some((pair) => pair.every((j) => Number.isNaN(rows.values[row * rows.width + j]))),
  );
  const asked = learned.context?.neighbours && undecided.length > 0 ? range(table.rowCount) : undecided;
  const { table: answers } = await model.impute(table.take(asked));
  const inapplicable = new Map<string, number[]>();
  for (const [j, known] of rulebook.inapplicable(rows).entries()) {
    const name = names[j];
    if (name === undefined || !pairs.some(([column]) => column === j)) continue;
    const left = new Set([...known, ...asked.filter((row, k) => answers.cell(k, name) === table.cell(row, name))]);
    const own = blanks.get(name) ?? [];
    inapplicable.set(
      name,
      own.filter((row) => left.has(row)),
    );
    blanks.set(
      name,
      own.filter((row) => !left.has(row)),
    );
  }
  return { filled: blanks, inapplicable };
}

/** How far the fills of a table's own blanks can be trusted. */
export interface Fills {
  /** Error ÷ that of the average or commonest value, with each column weighted by its fills. Absent if none could be tested. */
  readonly loss?: number;
  /** The columns that have blanks, those with the most fills first. */
  readonly columns: readonly {
    readonly name: string;
    readonly blanks: number;
    readonly filled: number;
    readonly ratio?: number;
    /** `good` is under half of the plain guess's error, `fair` under 85%, and `guess` 97% or more, or so in the fit's own test. */
    readonly verdict: 'good' | 'fair' | 'weak' | 'guess' | 'untested' | 'constant' | 'inapplicable' | 'unmodelled';
  }[];
}

const BOUNDS = { good: 0.5, fair: 0.85 };
const FEWEST_TESTED = 5;

export async function judgeFills(model: TableModel, table: Table, blanks: Blanks, recovery: Recovery): Promise<Fills> {
  const survey = await surveyFills(model, table);
  const own = namesIn(model.encoding, table);
  const columns = blanks.columns.map(({ name, count }): Fills['columns'][number] => {
    const filled = survey.filled.get(own.get(name) as string)?.length ?? 0;
    const found = { name, blanks: count, filled };
    if (filled === 0)
      return { ...found, verdict: survey.inapplicable.has(own.get(name) as string) ? 'inapplicable' : 'unmodelled' };
    if (model.columns.some((column) => column.name === name && column.kind === 'constant'))
      return { ...found, verdict: 'constant' };
    const ratio = recovery.columns.find((column) => column.name === name && column.count >= FEWEST_TESTED)?.ratio;
    // `impute` warns by the fit's own test, and the two must not disagree.
    if (model.summary.guesswork?.includes(name))
      return { ...found, ...(ratio !== undefined && { ratio }), verdict: 'guess' };
    if (ratio === undefined) return { ...found, verdict: 'untested' };
    return {
      ...found,
      ratio,
      verdict: ratio < BOUNDS.good ? 'good' : ratio < BOUNDS.fair ? 'fair' : ratio < NO_BETTER ? 'weak' : 'guess',
    };
  });
  const tested = columns.filter(({ ratio }) => ratio !== undefined);
  const weight = tested.reduce((total, { filled }) => total + filled, 0);
  return {
    ...(weight > 0 && { loss: tested.reduce((total, { filled, ratio = 1 }) => total + filled * ratio, 0) / weight }),
    columns: columns.sort((a, b) => b.filled - a.filled),
  };
}
