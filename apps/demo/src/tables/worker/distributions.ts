import type { DatePrediction, NumberPrediction, Row, TableModel } from '@oade/auto';
import { range } from '@oade/core/internal';
import { decodeValue, type Encoding, encodeValue, schemaOf } from '@oade/tables';
import type { Bars, Distribution } from '../types.js';

const QUANTILES = 300;
const MOST_BARS = 36;
const MOST_CHANCES = 7;

/** Turns the model's predictions into what the page draws. */
export class Distributions {
  readonly #overall = new Map<string, Promise<number[]>>();

  constructor(
    readonly model: TableModel,
    readonly encoding: Encoding,
  ) {}

  /** `own` is the cell's encoded value, or NaN. */
  async of(row: Row, column: string, own = Number.NaN): Promise<Distribution> {
    const prediction = await this.model.predict(row, column);
    const shared = { best: String(prediction.value), approximate: prediction.approximate };
    if (prediction.kind !== 'category') return { ...shared, ...(await this.#bars(prediction, column, own)) };
    const chances = [...prediction.probabilities].slice(0, MOST_CHANCES);
    return { ...shared, kind: 'category', chances, unlisted: prediction.probabilities.size - chances.length };
  }

  /** The width of a column's central 90% when nothing else is known. */
  async usualWidth(column: string): Promise<number> {
    const points = await this.#overallPoints(column);
    return points[0.95 * QUANTILES] - points[0.05 * QUANTILES];
  }

  /** Evenly spaced quantiles. Each stands for an equal share of the probability. */
  #points({ quantile }: NumberPrediction | DatePrediction, column: string): number[] {
    return range(QUANTILES).map((k) => encodeValue(this.encoding, column, quantile((k + 0.5) / QUANTILES)));
  }

  #overallPoints(column: string): Promise<number[]> {
    const points =
      this.#overall.get(column) ??
      this.model.predict({}, column).then((found) => (found.kind === 'category' ? [] : this.#points(found, column)));
    this.#overall.set(column, points);
    return points;
  }

  async #bars(prediction: NumberPrediction | DatePrediction, column: string, own: number): Promise<Bars> {
    const [given, overall] = [this.#points(prediction, column), await this.#overallPoints(column)];
    // The farthest points of a long tail would squeeze all the others into one bar.
    const shown = [...given.slice(2, -2), ...overall.slice(2, -2), ...(Number.isNaN(own) ? [] : [own])];
    const [min, max] = [Math.min(...shown), Math.max(...shown)];
    const variable = schemaOf(this.encoding).variables.find(({ name }) => name === column);
    const step = (variable?.type === 'number' && variable.step) || (max - min) / 1e6 || 1;
    // Every bar spans the same number of the grid's points, or the bars would be jagged.
    const stepsTo = (value: number): number => Math.round((value - min) / step);
    const perBar = Math.ceil((stepsTo(max) + 1) / MOST_BARS);
    const barOf = (value: number): number => Math.floor(stepsTo(value) / perBar);
    const bars = range(barOf(max) + 1);
    const shares = (points: number[]): number[] =>
      bars.map((bar) => points.filter((point) => barOf(point) === bar).length / QUANTILES);
    const spell = (value: number): string =>
      String(value === own && prediction.kind === 'number' ? own : decodeValue(this.encoding, column, value));
    return {
      kind: 'number',
      interval: [String(prediction.quantile(0.05)), String(prediction.quantile(0.95))],
      axis: [spell(min), spell(max)],
      given: shares(given),
      overall: shares(overall),
      own: Number.isNaN(own) ? undefined : (stepsTo(own) + 0.5) / (perBar * bars.length),
    };
  }
}
