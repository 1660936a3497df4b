// How odd each cell is beside its neighbours.
import { type Accuracy, cellSurprises, type QueryOptions, type Rows, takeRows } from '@oade/core';
import { range, rowOf, within } from '@oade/core/internal';
import { NEAREST, type Surroundings, stuckRuns } from '@oade/structure/internal';
import type { Fitted } from '../answers/answer.js';
import { suspectSurprise } from '../answers/oddness.js';
import { asLearned } from '../held-to-rules.js';
import { narrowed, type View } from './view.js';

/** A cell that does not go with its group, or with the rows before it. */
export interface Breach {
  readonly rule: string;
  /** What its group's other rows hold. */
  readonly expected?: number;
}

export interface Judged extends Accuracy {
  /** In the table's own columns. */
  readonly surprises: Rows;
  /** The view's rows, with their context as it is without the doubtful cells. */
  readonly rows: Rows;
  /** By a cell's place in `surprises`. */
  readonly breaches: ReadonlyMap<number, Breach>;
}

async function surprisesOf(fitted: Fitted, rows: Rows, width: number, query: QueryOptions) {
  const plain = asLearned(fitted, rows);
  const { surprises, ...accuracy } = await cellSurprises(plain.model, plain.rows, query);
  return { surprises: narrowed(surprises, width), ...accuracy };
}

/** The rows of a row's group that are at most so many places away, itself included. */
function rowsNear({ lineup }: Surroundings, row: number, reach: number): number[] {
  const place = lineup.places[row];
  return [
    ...lineup.rows.subarray(
      Math.max(lineup.starts[place], place - reach),
      Math.min(lineup.ends[place], place + reach + 1),
    ),
  ];
}

/** Cells that break their group's constant, and runs of a stuck sensor. */
function breachesIn(
  fitted: Fitted,
  surroundings: Surroundings,
  least: number,
): Map<number, Breach & { surprise: number }> {
  const { cells, lineup, neighbours, schema } = surroundings;
  const { count, width, values } = cells;
  const breaches = new Map<number, Breach & { surprise: number }>();
  for (const column of neighbours.constants) {
    const rule = `${schema.variables[column].name} is the same within each ${neighbours.groupBy}`;
    for (let row = 0; row < count; row++) {
      const expected = surroundings.constantOf(row, column);
      if (Math.abs(values[row * width + column] - expected) > 0)
        breaches.set(row * width + column, {
          rule,
          expected,
          surprise: Math.max(least, Math.log(fitted.trainingRows)),
        });
    }
  }
  const watched = lineup.isOrdered ? neighbours.watches.map(({ column }) => column) : [];
  for (const column of watched.filter((j) => schema.variables[j].type === 'number')) {
    for (const { rows, surprise } of stuckRuns(lineup, cells, column).filter((run) => run.surprise >= least)) {
      for (const row of rows.slice(1))
        breaches.set(row * width + column, { rule: `stuck at one value for ${rows.length} rows`, surprise });
    }
  }
  return breaches;
}

/** `given` has the table's blanks. A wrong cell makes its neighbours look wrong too, so they are judged again without it. */
export async function judge({ fitted, rows, surroundings }: View, given: Rows, query: QueryOptions): Promise<Judged> {
  const { count, width } = given;
  if (!surroundings) return { ...(await surprisesOf(fitted, rows, width, query)), rows, breaches: new Map() };
  const { neighbours, schema } = surroundings;
  const least = suspectSurprise(fitted);
  const { surprises, ...accuracy } = await surprisesOf(fitted, rows, width, within(query, 0, 0.85));
  const { values } = surprises;
  const breaches = breachesIn(fitted, surroundings, least);
  const isSettled = new Set(
    neighbours.constants.flatMap((column) =>
      range(count).flatMap((row) => (Number.isNaN(surroundings.constantOf(row, column)) ? [] : row * width + column)),
    ),
  );

  const isWorstNearby = (at: number): boolean =>
    values[at] >= least &&
    rowsNear(surroundings, Math.floor(at / width), NEAREST).every(
      (row) => !(values[row * width + (at % width)] > values[at]),
    );
  const doubtful = new Set([...breaches.keys(), ...range(values.length).filter(isWorstNearby)]);
  const cleaned = [...new Set([...doubtful].map((at) => Math.floor(at / width)))];
  const without = takeRows(given, cleaned);
  for (const [k, row] of cleaned.entries())
    for (const column of range(width))
      if (doubtful.has(row * width + column)) without.values[k * width + column] = Number.NaN;
  surroundings.replace(cleaned, without);
  const again = [...new Set(cleaned.flatMap((row) => rowsNear(surroundings, row, 2 * NEAREST)))];
  const widened = surroundings.widened(again);
  const latest = { ...rows, values: rows.values.slice() };
  for (const [k, row] of again.entries())
    latest.values.set(rowOf(widened, k).subarray(width), row * rows.width + width);
  const second = await surprisesOf(fitted, takeRows(latest, again), width, within(query, 0.85, 1));
  for (const [k, row] of again.entries()) values.set(rowOf(second.surprises, k), row * width);

  // The keys say where a row stands, so it is the reading that is wrong there.
  const isKey = schema.variables.map(({ name }) => name === neighbours.orderBy || name === neighbours.groupBy);
  for (const at of values.keys()) {
    if (Number.isNaN(given.values[at])) values[at] = Number.NaN;
    else if (isKey[at % width] || isSettled.has(at)) values[at] = Math.min(values[at], -least);
  }
  for (const [at, { surprise }] of breaches) {
    const row = Math.floor(at / width);
    values[at] =
      surprise +
      rowOf(surprises, row).reduce(
        (most, other, column) => (breaches.has(row * width + column) ? most : Math.max(most, other || 0)),
        0,
      );
  }
  return { surprises, ...accuracy, rows: latest, breaches };
}
