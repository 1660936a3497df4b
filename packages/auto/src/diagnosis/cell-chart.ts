import { blankRows, type CellDistribution, type NumberVariable, predict } from '@oade/core';
import { byState, intervalAround, ordinaryCells, pointMass, range, rowOf } from '@oade/core/internal';
import { decodeValue, type Encoding, encodeRows, type TableLike, toTable } from '@oade/tables';
import { targetIndex } from '../answers/rows.js';
import { viewOf } from '../context/view.js';
import { readingBlanks } from '../held-to-rules.js';
import { describeCell } from '../prediction.js';
import { TableModel } from '../table-model.js';

export interface CategoryChart {
  readonly kind: 'category';
  /** The likeliest values, best first. */
  readonly chances: readonly (readonly [label: string, probability: number])[];
  readonly unlisted: number;
}

export interface NumberChart {
  readonly kind: 'number';
  /** The ends of the central 90%, and of the axis. */
  readonly interval: readonly [string, string];
  readonly axis: readonly [string, string];
  /** Each bar's share, given the row and given nothing. */
  readonly given: readonly number[];
  readonly overall: readonly number[];
  /** Where the cell's own value lies along the axis, from 0 to 1. */
  readonly own?: number;
}

/** The distribution of one cell, ready to draw. */
export type CellChart = (CategoryChart | NumberChart) & { readonly best: string; readonly approximate: boolean };

type Quantiles = Pick<CellDistribution, 'quantile'>;

const QUANTILES = 300;
const MOST_BARS = 36;
const MOST_CHANCES = 7;

/** Evenly spaced quantiles. Each stands for an equal share of the probability. */
const pointsOf = (cell: Quantiles): number[] => range(QUANTILES).map((k) => cell.quantile((k + 0.5) / QUANTILES));

/** `value` is the cell's own, or NaN. */
function barsOf(
  encoding: Encoding,
  variable: NumberVariable,
  cell: Quantiles,
  marginal: Quantiles,
  value: number,
): Omit<NumberChart, 'interval'> {
  const [given, overall] = [cell, marginal].map(pointsOf);
  // The farthest points of a long tail would squeeze all the others into one bar.
  const shown = [...given.slice(2, -2), ...overall.slice(2, -2), ...(Number.isNaN(value) ? [] : [value])];
  const [min, max] = [Math.min(...shown), Math.max(...shown)];
  const step = variable.step || (max - min) / 1e6 || 1;
  // Every bar spans the same number of the grid's points, or the bars would be jagged.
  const stepsTo = (point: number): number => Math.round((point - min) / step);
  const perBar = Math.ceil((stepsTo(max) + 1) / MOST_BARS);
  const barOf = (point: number): number => Math.floor(stepsTo(point) / perBar);
  const bars = range(barOf(max) + 1);
  const shares = (points: number[]): number[] =>
    bars.map((bar) => points.filter((point) => barOf(point) === bar).length / QUANTILES);
  const spell = (point: number): string =>
    String(decodeValue(encoding, variable.name, point, { round: point !== value }));
  return {
    kind: 'number',
    axis: [spell(min), spell(max)],
    given: shares(given),
    overall: shares(overall),
    own: Number.isNaN(value) ? undefined : (stepsTo(value) + 0.5) / (perBar * bars.length),
  };
}

/** What the rest of a row, and any neighbours, say of one column, beside what the model says with nothing given. */
export async function chartCell(tableModel: TableModel, table: TableLike, name: string, row = 0): Promise<CellChart> {
  const fitted = TableModel.fittedOf(tableModel);
  const { encoding } = fitted;
  const column = targetIndex(fitted, name);
  const whole = toTable(table);
  const [asked, index] = fitted.learned.context?.neighbours ? [whole, row] : [whole.slice(row, row + 1), 0];
  const values = rowOf(encodeRows(encoding, whole.slice(row, row + 1)).rows, 0);
  const encoded = encodeRows(encoding, asked, name);
  const view = viewOf(fitted, asked, encoded, name);
  const { model } = readingBlanks(view.fitted, encoded, { asked: name });
  // The row without this cell, and then a blank row.
  const rows = blankRows(2, view.rows.width);
  rows.values.set(rowOf(view.rows, index));
  const settled = rows.values[column];
  rows.values[column] = Number.NaN;
  const { at: predicted, effectiveSampleSizes } = await predict(model, rows, { columns: [column] });
  const at = (k: number, j: number): CellDistribution =>
    k === 0 && !Number.isNaN(settled) ? pointMass(settled) : predicted(k, j);
  const variable = model.schema.variables[column];
  const prediction = describeCell(encoding, variable, at(0, column));
  const shared = { best: String(prediction.value), approximate: effectiveSampleSizes[0] < Infinity };
  if (prediction.kind !== 'category' && prediction.state !== undefined) {
    const chances = [...(prediction.states ?? [])].slice(0, MOST_CHANCES);
    const ordinary = ['Any other value', 1 - chances.reduce((total, [, chance]) => total + chance, 0)] as const;
    return { ...shared, kind: 'category', best: prediction.state, chances: [...chances, ordinary], unlisted: 0 };
  }
  if (prediction.kind !== 'category') {
    const [given, overall] = [0, 1].map((row) => byState(variable as NumberVariable, at(row, column)));
    const [own] = ordinaryCells(variable, values.subarray(column, column + 1));
    const ends = intervalAround(variable as NumberVariable, at(0, column), given.mean(), 0.9);
    const [low, high] = ends.map((end) => String(decodeValue(encoding, column, end)));
    return {
      ...shared,
      ...barsOf(encoding, variable as NumberVariable, given, overall, own),
      interval: [low, high],
    };
  }
  const chances = [...prediction.probabilities].slice(0, MOST_CHANCES);
  return { ...shared, kind: 'category', chances, unlisted: prediction.probabilities.size - chances.length };
}
