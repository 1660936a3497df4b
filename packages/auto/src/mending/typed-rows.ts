import type { QueryOptions } from '@oade/core';
import { marginalsOf, range, referenceOf, rowOf } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import { columnsOf, mendedBy } from '@oade/structure/internal';
import { type EncodedTable, encodeRows, type Table } from '@oade/tables';
import { asTyped, type ModelledColumn, modelledColumns } from '@oade/tables/internal';
import type { Fitted } from '../answers/answer.js';
import { settles } from '../held-to-rules.js';
import { learnHabits } from './habits.js';
import type { Typed, Typing } from './typing.js';
import { LabelTyping } from './typing-labels.js';
import { NumberTyping } from './typing-numbers.js';

/** A table's modelled cells as they were typed, with the chances of each column. */
export interface TypedRows {
  readonly columns: readonly ModelledColumn[];
  readonly typings: readonly Typing[];
  /** Nothing for a blank, a censored value or a word that marks a state, which hold no slip. */
  at(row: number, column: number): Typed | undefined;
  /** The columns of a row whose values are rare enough to be slips. */
  standingOut(row: number): number[];
  /** Where a row breaks a formula or a look-up: that rule, for each column that can mend it. */
  breachesIn(row: number): ReadonlyMap<number, Rule>;
}

interface Columns extends Pick<TypedRows, 'columns' | 'typings'> {
  /** For each column, the rules that may settle its value. */
  readonly equations: readonly (readonly Rule[])[];
}

const known = new WeakMap<Fitted, Columns>();

async function columnsIn(fitted: Fitted, query: QueryOptions): Promise<Columns> {
  const { encoding, learned, rulebook, trainingRows } = fitted;
  const marginals = await marginalsOf(learned.model, query);
  const habits = fitted.habits ?? learnHabits(learned.encoding, (await referenceOf(learned.model, query)).rows);
  const columns = modelledColumns(encoding);
  const settling = rulebook.structure.rules.filter(settles);
  const equations = columns.map(({ name }) => settling.filter((rule) => columnsOf(rule).includes(name)));
  const typings = columns.map((column, j): Typing => {
    if ('labels' in column) return new LabelTyping(column);
    const { min, max } = column;
    const own = habits[j] ?? {
      quantiles: [min, min, max, max],
      regular: [],
      finer: 0,
      spacing: 0,
      crosses: true,
      rounding: [],
    };
    return new NumberTyping(column, own, marginals[j], trainingRows, equations[j].length > 0);
  });
  return { columns, typings, equations };
}

export async function typedRowsOf(
  fitted: Fitted,
  table: Table,
  { names, strays, rows }: EncodedTable,
  later: ReadonlySet<number>,
  query: QueryOptions,
): Promise<TypedRows> {
  const ofColumns = known.get(fitted) ?? (await columnsIn(fitted, query));
  known.set(fitted, ofColumns);
  const { values, width } = encodeRows(asTyped(fitted.encoding), table).rows;
  const unread = strays.map((ofColumn) => new Set(ofColumn));
  const isTyped = (row: number, column: number): boolean =>
    !Number.isNaN(values[row * width + column]) || unread[column].has(row);
  const columns = range(width);
  function breachesIn(row: number): Map<number, Rule> {
    const breaches = columns.flatMap((column) =>
      mendedBy(fitted.rulebook, rowOf(rows, row), column)
        .filter((rule) => ofColumns.equations[column].includes(rule))
        .map((rule) => [column, rule] as const),
    );
    return new Map(breaches);
  }
  return {
    ...ofColumns,
    breachesIn,
    at: (row, column) =>
      isTyped(row, column)
        ? { value: values[row * width + column], text: table.cell(row, names[column] as string) }
        : undefined,
    standingOut: (row) =>
      columns.filter(
        (j) =>
          isTyped(row, j) && !later.has(row * width + j) && ofColumns.typings[j].standsOut(values[row * width + j]),
      ),
  };
}
