import type { NumberVariable, Schema } from '@oade/core';
import { ordinaryPart, startsOf, stateCount } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { Block } from './model-graph.js';

/** One column of a file's input. */
export interface ExportedColumn {
  /** What the metadata says of it. */
  readonly description: object;
  /** Its index in the model's schema, if it is there. */
  readonly variable?: number;
  /** For labels: what each code adds to a row's log-probability. Codes past the variable's last level count as that level. */
  readonly residuals?: readonly number[];
  /** What the code −1 adds, which stands for a new label and is hidden from the model. Without this, −1 is no code. */
  readonly unseen?: number;
  /** For a number's states: the input that stands for each, its point in the schema, and what it adds to the log-probability. */
  readonly states?: readonly { readonly value: number; readonly point: number; readonly residual: number }[];
}

/** The schema's own variables. */
export function columnsOfSchema({ variables }: Schema): ExportedColumn[] {
  return variables.map((column, variable) => {
    const { name, type: kind } = column;
    if (column.type === 'number')
      return { variable, description: { name, kind, min: column.min, max: column.max, step: column.step } };
    return { variable, description: { name, kind, levels: column.levels }, residuals: Array(column.levels).fill(0) };
  });
}

/** Some rows of a file's input. */
interface Reading {
  readonly block: Block;
  /** What each row's labels add to its log-probability, or NaN if it holds an infinity or a wrong code. */
  readonly residual: Value;
  /** The rows, [columns, rows], with each blank taken from the guesses of the schema's variables. */
  fill(guesses: Value): Value;
}

/** The input is [rows, columns]. */
export function readBlock(
  { variables }: Schema,
  columns: readonly ExportedColumn[],
  input: Value,
  rows: number,
): Reading {
  const given = input.transpose(1, 0);
  const low = Value.each(columns, ({ residuals, unseen }) =>
    residuals ? -Number(unseen !== undefined) : -Number.MAX_VALUE,
  );
  const high = Value.each(columns, ({ residuals }) => (residuals ? residuals.length - 1 : Number.MAX_VALUE));
  const isLabel = Value.each(columns, ({ residuals }) => Number(residuals !== undefined), 'bool');
  const present = given.equal(given);
  const allowed = present.choose(isLabel.choose(given.round(), given), 0).clip(low, high);
  const sound = allowed.equal(given);
  const codes = sound.and(isLabel).choose(allowed, -2);

  // Each column has an entry for what is no code, one for −1, and one for each code.
  const tables = columns.map(({ residuals = [], unseen = 0 }) => [0, unseen, ...residuals]);
  const zeroAt = Value.each(startsOf(tables.map(({ length }) => length)).slice(0, -1), (start) => start + 2);
  const residuals = Value.of(tables.flat()).gather(codes.add(zeroAt).cast('int32'));
  let residual = sound.or(present.not()).choose(residuals, Number.NaN).sum();

  // Context has no source, and stays blank.
  const sources = variables.map(() => 0);
  for (const [source, { variable }] of columns.entries()) if (variable !== undefined) sources[variable] = source;
  const hasSource = Value.each(variables, (_, j) => Number(columns[sources[j]].variable === j), 'bool');
  const shown = sound.and(codes.equal(-1).not()).gather(Value.indices(sources)).and(hasSource);
  const [harmless, highest] = [
    Value.each(variables, (column) => (column.type === 'number' ? column.min : 0)),
    Value.each(variables, (column) => (column.type === 'number' ? Infinity : column.levels - 1)),
  ];
  let cells = shown.choose(allowed.gather(Value.indices(sources)).atMost(highest), harmless);
  const stated = columns.flatMap(({ states, variable = 0 }, source) => {
    const only = Value.each(variables, (_, j) => Number(j === variable), 'bool');
    return states ? [{ states, only, source, variable: variables[variable] as NumberVariable }] : [];
  });
  for (const { states, only, source, variable } of stated) {
    const { step, max } = ordinaryPart(variable);
    // A value past the ordinary ones moves on past the states' points, as it does in a table's rows.
    cells = only.and(cells.greater(max + step / 2)).choose(cells.add(stateCount(variable) * step), cells);
    for (const state of states) {
      const isState = given.slice(source, 1).equal(state.value);
      cells = only.and(isState).choose(state.point, cells);
      residual = residual.add(isState.cast('float64').mul(state.residual).sum());
    }
  }
  function fill(guesses: Value): Value {
    // A column that is not modelled gets its commonest label.
    const modelled = Value.each(columns, ({ variable }) => Number(variable !== undefined), 'bool');
    let values = guesses;
    for (const { states, only } of stated) {
      // Of the values that share a point, the first is the commonest.
      for (const { point, value } of states.toReversed()) values = only.and(guesses.equal(point)).choose(value, values);
    }
    const guessed = values.gather(Value.indices(columns.map(({ variable = 0 }) => variable)));
    return present.choose(given, modelled.choose(guessed, 0));
  }
  return { block: { rows, width: variables.length, cells, shown }, residual, fill };
}
