import { InputError, type Rows } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import type { ColumnEncoding, EncodedTable, Encoding, Note, Table } from '@oade/tables';
import { checkNames } from '../conditions.js';
import { leftBlank } from '../held-to-rules.js';
import type { Fitted } from './answer.js';

/** Which blanks are filled, and how they are shown. */
export interface FillChoices {
  /** Fills these columns alone, even where a rule says that they do not apply. The others still inform. */
  readonly only?: readonly string[];
  /** Leaves the blanks of these columns. They still inform. */
  readonly leave?: readonly string[];
  /** Adds `COL_filled` for each column that may be filled. */
  readonly mark?: boolean;
  /** Adds so much to a number column's fills, draws and intervals, to see how much a result depends on them. */
  readonly shift?: Readonly<Record<string, number>>;
}

export interface FillPlan {
  /** Spells the adjusted rows. A shifted column's grid has moved with its values, so they may pass its range. */
  readonly encoding: Encoding;
  isChosen(name: string): boolean;
  /** A model's answers, shifted, and blank again in the columns that are left. */
  adjust(rows: Rows): Rows;
  /** Of the blanks that a model's answers leave because they do not apply. */
  notesOn(answers: Rows, encoded: EncodedTable): Note[];
  /** `filled`, with any marks of where it differs from `given`. */
  marked(filled: Table, given: Table, encoded: EncodedTable): Table;
}

const canBeFilled = (column: ColumnEncoding): boolean => 'labels' in column || 'step' in column;

function checkChoices(encoding: Encoding, { only, leave, shift = {} }: FillChoices): void {
  if (![only, leave].every((names) => names === undefined || Array.isArray(names))) {
    throw new InputError("`only` and `leave` are lists of column names, such as ['age'].");
  }
  if (only && leave) throw new InputError('Give `only` or `leave`, not both.');
  checkNames(encoding, [...(only ?? leave ?? []), ...Object.keys(shift)]);
  for (const column of encoding.columns) {
    const { name, kind } = column;
    const place = `Column ${JSON.stringify(name)}`;
    if (only?.includes(name) && !canBeFilled(column)) {
      throw new InputError(`${place} cannot be filled: its kind is ${kind}. \`kinds\` changes that.`);
    }
    if (!Object.hasOwn(shift, name)) continue;
    if (kind !== 'number') throw new InputError(`${place} cannot be shifted: its kind is ${kind}, not number.`);
    if (!Number.isFinite(shift[name])) throw new InputError(`${place}: the shift must be a number.`);
    if (leave?.includes(name) || only?.includes(name) === false)
      throw new InputError(`${place} is not filled, so it cannot be shifted.`);
  }
}

function shifted(column: ColumnEncoding, by: number): ColumnEncoding {
  if (column.kind !== 'number' || by === 0) return column;
  const decimals = range(16).find((count) => count >= column.decimals && Number(by.toFixed(count)) === by);
  const move = (end: number): number => (decimals === undefined ? end + by : Number((end + by).toFixed(decimals)));
  return {
    ...column,
    min: move(column.min),
    max: move(column.max),
    decimals: decimals ?? Math.max(15, column.decimals),
  };
}

export function planFills(fitted: Fitted, choices: FillChoices): FillPlan {
  const { model, encoding } = fitted;
  checkChoices(encoding, choices);
  const { only, leave = [], mark } = choices;
  const shifts = new Map(Object.entries(choices.shift ?? {}));
  const isChosen = (name: string): boolean => only?.includes(name) ?? !leave.includes(name);
  const { variables } = model.schema;
  const added = variables.map(({ name }) => (isChosen(name) ? (shifts.get(name) ?? 0) : Number.NaN));
  const columns = encoding.columns.map((column): ColumnEncoding => {
    const { name, kind } = column;
    return kind === 'constant' && !isChosen(name) ? { kind: 'ignored', name } : shifted(column, shifts.get(name) ?? 0);
  });
  return {
    encoding: columns.every((column, j) => column === encoding.columns[j]) ? encoding : { ...encoding, columns },
    isChosen,
    adjust: (rows) =>
      added.every((by) => by === 0)
        ? rows
        : { ...rows, values: rows.values.map((value, at) => value + added[at % rows.width]) },
    notesOn: (answers, { names }) =>
      variables.flatMap(({ name }, j) => {
        const notes = names[j] !== undefined && isChosen(name) ? leftBlank(fitted, name) : [];
        return notes.length > 0 && columnOf(answers, j).includes(Number.NaN) ? notes : [];
      }),
    marked(filled, given, { names }): Table {
      if (!mark) return filled;
      const namesHere = new Map(variables.map(({ name }, j) => [name, names[j]]));
      return encoding.columns
        .filter((column) => canBeFilled(column) && isChosen(column.name))
        .map(({ name }) => namesHere.get(name) ?? name)
        .filter((name) => given.columns.includes(name))
        .reduce((table, name) => {
          const differs = range(given.rowCount).map((row) => filled.cell(row, name) !== given.cell(row, name));
          return table.withColumn(`${name}_filled`, differs);
        }, filled);
    },
  };
}
