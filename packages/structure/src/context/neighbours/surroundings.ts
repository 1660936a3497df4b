import type { Rows, Schema } from '@oade/core';
import { rowOf } from '@oade/core/internal';
import { type Grid, onGrid } from '../column.js';
import { type Around, aroundIn, type Gap, isEmpty } from './around.js';
import { modeOf, type Tally, tallyOf } from './constants.js';
import { krige } from './kriging.js';
import type { Lineup } from './lineup.js';
import { type Neighbours, neighbourColumns, type Sign, signsOf } from './neighbours.js';
import { seriesOf, termReader, valueOfTerm } from './terms.js';

type Signs = Partial<Record<Sign, number>>;

/** What the rows of one table tell about each other. No row's context depends on its own cells, but for its time. */
export class Surroundings {
  /** The table's cells as they are now known. */
  readonly cells: Rows;
  readonly #series: readonly Float64Array[];
  readonly #tallies = new Map<number, Tally>();

  /** `schema` has the rows' own columns. */
  constructor(
    readonly schema: Schema,
    readonly neighbours: Neighbours,
    readonly lineup: Lineup,
    rows: Rows,
  ) {
    this.cells = { ...rows, values: rows.values.slice() };
    this.#series = neighbours.watches.map((watch) => seriesOf(schema, watch, rows, lineup));
  }

  /** Takes in new cells for some rows, such as drawn ones, or blanks in place of doubtful ones. */
  replace(indices: readonly number[], rows: Rows): void {
    const { cells, lineup, neighbours } = this;
    const readers = neighbours.watches.map((watch) => termReader(this.schema, watch));
    for (const [k, row] of indices.entries()) {
      const [place, own] = [lineup.places[row], rowOf(rows, k).subarray(0, cells.width)];
      cells.values.set(own, row * cells.width);
      for (const [watch, read] of readers.entries())
        this.#series[watch][place] = read(own[neighbours.watches[watch].column], lineup.times[place]);
    }
    this.#tallies.clear();
  }

  /** The value that the other rows of a row's group hold in a constant column, or NaN. */
  constantOf(row: number, column: number): number {
    const { lineup, cells } = this;
    const place = lineup.places[row];
    const key = lineup.starts[place] * cells.width + column;
    const tally = this.#tallies.get(key) ?? tallyOf(lineup, cells, column, lineup.starts[place], lineup.ends[place]);
    this.#tallies.set(key, tally);
    return modeOf(tally, cells.values[row * cells.width + column]);
  }

  /** The level with most of the nearest values' weight. With no order, it is the group's commonest. */
  #vote(column: number, row: number, { places }: Around, weights: readonly number[]): Signs {
    const { cells, lineup } = this;
    const variable = this.schema.variables[column];
    const last = variable.type === 'category' ? variable.levels - 1 : 0;
    if (!lineup.isOrdered) return { vote: Math.min(last, this.constantOf(row, column)), weight: weights[0] };
    const tally: Tally = new Map();
    for (const [k, place] of places.entries()) {
      const level = Math.min(last, cells.values[lineup.rows[place] * cells.width + column]);
      tally.set(level, (tally.get(level) ?? 0) + Math.max(1e-9, weights[k]));
    }
    const vote = modeOf(tally);
    return { vote, weight: tally.get(vote) };
  }

  #signReader(index: number, wanted: readonly Sign[]): (row: number, gap?: Gap) => Signs {
    const { lineup } = this;
    const term = this.neighbours.watches[index];
    const aroundOf = aroundIn(lineup, this.#series[index]);
    const weights: number[] = [];
    return (row, gap) => {
      const place = lineup.places[row];
      const around = aroundOf(place, gap);
      if (isEmpty(around)) return {};
      const { mean, variance } = krige(term.kernel, around, weights);
      if (wanted.includes('vote')) return this.#vote(term.column, row, around, weights);
      let [squares, total] = [0, 0];
      for (const [k, value] of around.values.entries()) {
        const weight = Math.abs(weights[k]) + 0.02;
        squares += weight * (value - mean) ** 2;
        total += weight;
      }
      return {
        near: valueOfTerm(term, mean, lineup.times[place]),
        doubt: Math.log(variance) / 2,
        swing: Math.log(squares / total || 0) / 2,
      };
    };
  }

  /**
   * Some rows with their context after their own cells, and with their groups' values in the blanks of constant columns.
   * `gapsOf` gives each in turn a gap for each column.
   */
  widened(indices: readonly number[], gapsOf?: () => readonly Gap[]): Rows {
    const { schema, neighbours, cells } = this;
    const variables = neighbourColumns(schema, neighbours).map(({ variable }) => variable);
    const watches = neighbours.watches.map((watch, index) => {
      const signs = signsOf(schema, watch);
      return { column: watch.column, signs, read: this.#signReader(index, signs) };
    });
    const width = cells.width + variables.length;
    const values = new Float64Array(indices.length * width);
    for (const [k, row] of indices.entries()) {
      const line = values.subarray(k * width, (k + 1) * width);
      line.set(rowOf(cells, row));
      for (const column of neighbours.constants)
        if (Number.isNaN(line[column])) line[column] = this.constantOf(row, column);
      const gaps = gapsOf?.();
      let added = 0;
      for (const { column, signs, read } of watches) {
        const found = read(row, gaps?.[column]);
        for (const sign of signs) {
          const [value, variable] = [found[sign] ?? Number.NaN, variables[added]];
          line[cells.width + added++] = variable.type === 'number' ? onGrid(variable as Grid, value) : value;
        }
      }
    }
    return { count: indices.length, width, values };
  }
}
