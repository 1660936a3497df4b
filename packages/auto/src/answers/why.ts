import type { Model, QueryOptions, Rows } from '@oade/core';
import { ownWidth, range, reasonsFor } from '@oade/core/internal';
import type { Table } from '@oade/tables';
import { inWords } from '@oade/tables/internal';

export interface WhyOption {
  /** Adds `because`, which names the few cells that the answer rests on. */
  readonly why?: boolean;
}

const LONGEST_VALUE = 40;

/** A cell, as its table names and writes it. */
type CellText = (row: number, column: number) => { readonly name: string; readonly text: string } | undefined;

/** `names` are the table's for the model's columns. */
export const cellTextsOf =
  (table: Table, names: readonly (string | undefined)[]): CellText =>
  (row, column) => {
    const name = names[column];
    return name === undefined ? undefined : { name, text: table.cell(row, name) };
  };

/** For each of some rows, what the distribution of one of its columns rests on. The rows have any context that the model takes. */
export async function because(
  model: Model,
  rows: Rows,
  target: number,
  cellText: CellText,
  query: QueryOptions,
): Promise<string[]> {
  const own = range(ownWidth(model.schema));
  const context = range(rows.width).slice(own.length);
  const facts = [...own.map((column) => (column === target ? [] : [column])), context];

  function phrase(row: number, fact: number): string {
    const cell = cellText(row, fact);
    if (!cell) return 'the rows around it point there';
    const { name, text } = cell;
    return `${name} is ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text || 'empty'}`;
  }
  return (await reasonsFor({ model, target, facts }, rows, query)).map((reasons, row) => {
    const [against, supporting] = [true, false].map((side) =>
      reasons
        .filter(({ fact, isAgainst }) => (isAgainst && fact < own.length) === side)
        .map(({ fact }) => phrase(row, fact)),
    );
    const main = supporting.length > 0 ? inWords(supporting) : 'it is usual for the column';
    return against.length > 0 ? `${main}, although ${inWords(against)}` : main;
  });
}
