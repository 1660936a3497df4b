import { type Completion, type Intervals, type Rows, takeRows } from '@oade/core';
import { narrowed, type View } from './view.js';

const FIELDS = ['low', 'high', 'probability'] as const;

/**
 * Best guesses, in the table's own columns. `given` has its blanks. A constant that a group's other rows hold is certain, and
 * one that none holds is guessed once, for the group's first row.
 */
export async function guessesIn<Answer extends Completion & Partial<Intervals>>(
  { fitted, rows, surroundings }: View,
  given: Rows,
  ask: (rows: Rows, isWhole: boolean) => Promise<Answer>,
): Promise<Answer> {
  if (!surroundings) return ask(rows, true);
  const { lineup, neighbours } = surroundings;
  const { width } = rows;
  const isUnknown = (row: number, column: number): boolean => Number.isNaN(rows.values[row * width + column]);
  const leaders = lineup
    .firsts()
    .filter((first) => neighbours.constants.some((column) => isUnknown(lineup.rows[first], column)));
  const led = await ask(
    takeRows(
      rows,
      leaders.map((first) => lineup.rows[first]),
    ),
    false,
  );
  const leaderOf = new Map(leaders.map((first, k) => [first, k]));

  /** Calls `use` for each blank of a constant column, with the place of its group's guess in `led`, if it needs one. */
  function forEachBlank(use: (at: number, column: number, guessed?: number) => void): void {
    for (const [place, row] of lineup.rows.entries()) {
      for (const column of neighbours.constants) {
        if (!Number.isNaN(given.values[row * given.width + column])) continue;
        const leader = isUnknown(row, column) ? leaderOf.get(lineup.starts[place]) : undefined;
        use(row * width + column, column, leader === undefined ? undefined : leader * width + column);
      }
    }
  }
  const values = rows.values.slice();
  forEachBlank((at, _, guessed) => {
    if (guessed !== undefined) values[at] = led.rows.values[guessed];
  });
  const answer = await ask({ ...rows, values }, true);
  forEachBlank((at, column, guessed) => {
    const isCategory = fitted.model.schema.variables[column].type === 'category';
    for (const field of isCategory ? FIELDS.slice(2) : FIELDS.slice(0, 2)) {
      const [ends, certain] = [answer[field]?.values, isCategory ? 1 : values[at]];
      if (ends && !Number.isNaN(values[at]))
        ends[at] = guessed === undefined ? certain : (led[field] as Rows).values[guessed];
    }
  });
  const fields = (['rows', ...FIELDS] as const).flatMap((field) =>
    answer[field] ? [[field, narrowed(answer[field], given.width)]] : [],
  );
  return { ...answer, ...Object.fromEntries(fields) };
}
