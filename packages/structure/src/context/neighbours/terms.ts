// A term is a column as a series of about unit variance, with its cycles taken off.
import type { Rows, Schema } from '@oade/core';
import { clamp, columnOf, momentsOf, ORDINARY, ordinaryCells, range, stateReader } from '@oade/core/internal';
import { type Cycle, cyclesAt } from './cycles.js';
import type { Lineup } from './lineup.js';

/** (x − centre) / spread − cycles, where x is a number, its logarithm, or whether a category holds a level. */
export interface Term {
  readonly column: number;
  readonly level?: number;
  readonly log?: boolean;
  readonly centre: number;
  readonly spread: number;
  readonly cycles: readonly Cycle[];
}

const MOST_TERMS = 64;
const MOST_LEVELS = 3;
/** Positive numbers with this much skew vary by factors. */
const LOG_FROM_SKEW = 1;
/** A wild value pulls its neighbours no further. */
const LARGEST = 12;

/** The terms of some columns, without cycles. Every column has its first before any has more. */
export function termsOf({ variables }: Schema, rows: Rows, columns: readonly number[]): Term[] {
  const ofColumns = columns.map((column): Term[] => {
    const variable = variables[column];
    const cells = ordinaryCells(variable, columnOf(rows, column)).filter((cell) => !Number.isNaN(cell));
    function term(values: Float64Array, kind: Pick<Term, 'level' | 'log'>): Term {
      const { centre, scale: spread } = momentsOf(values);
      return { column, ...kind, centre, spread, cycles: [] };
    }
    if (variable.type === 'category') {
      const levels = variable.levels === 2 ? [1] : range(Math.min(MOST_LEVELS, variable.levels - 1));
      return levels.map((level) =>
        term(
          cells.map((code) => Number(code === level)),
          { level },
        ),
      );
    }
    const isLog = variable.min > 0 && momentsOf(cells).skew > LOG_FROM_SKEW;
    return [isLog ? term(cells.map(Math.log), { log: true }) : term(cells, {})];
  });
  return [...ofColumns.flatMap((terms) => terms.slice(0, 1)), ...ofColumns.flatMap((terms) => terms.slice(1))].slice(
    0,
    MOST_TERMS,
  );
}

/** Gives a cell's term, which is NaN for a blank or a state. */
export function termReader(
  { variables }: Schema,
  { column, level, log, centre, spread, cycles }: Term,
): (cell: number, time: number) => number {
  const stateOf = stateReader(variables[column]);
  return (cell, time) => {
    if (Number.isNaN(cell) || stateOf(cell) !== ORDINARY) return Number.NaN;
    const x = level !== undefined ? Number(cell === level) : log ? Math.log(cell) : cell;
    return clamp((x - centre) / spread, -LARGEST, LARGEST) - cyclesAt(cycles, time);
  };
}

export function valueOfTerm({ log, centre, spread, cycles }: Term, term: number, time: number): number {
  const x = centre + spread * (term + cyclesAt(cycles, time));
  return log ? Math.exp(x) : x;
}

/** A term at each place. */
export function seriesOf(schema: Schema, term: Term, { width, values }: Rows, lineup: Lineup): Float64Array {
  const read = termReader(schema, term);
  return lineup.times.map((time, place) => read(values[lineup.rows[place] * width + term.column], time));
}
