// Next month's file has dates that training never saw, and they are no mistakes.
import { quote, rowOf } from '@oade/core/internal';
import type { EncodedTable, Note } from '@oade/tables';
import { isTimeOnly, modelledColumns } from '@oade/tables/internal';
import type { Fitted } from './answer.js';

const TWO_YEARS = 2 * 365 * 86_400;

export const timeMovesOn = (name: string): Note => ({
  level: 'note',
  message: `Column ${quote(name)} has later dates, which is taken for time moving on.`,
});

/** Whether each ordering of a column has about its usual gap in a row. A wrong year in one of two dates does not. */
function keepsItsGaps({ rulebook, encoding }: Fitted, name: string): (cells: Float64Array) => boolean {
  const names = modelledColumns(encoding).map((column) => column.name);
  const orderings = rulebook.structure.rules.flatMap((rule) =>
    rule.kind === 'ordering' && rule.gaps && [rule.column, rule.least].includes(name)
      ? { upper: names.indexOf(rule.column), lower: names.indexOf(rule.least), gaps: rule.gaps }
      : [],
  );
  return (cells) =>
    !orderings.some(
      ({ upper, lower, gaps: [low, high] }) => Math.abs(cells[upper] - cells[lower] - (low + high) / 2) > high - low,
    );
}

/** The cells, by their place in the rows, whose date is past training's last by at most its whole span, or two years. */
export function laterDates(fitted: Fitted, { rows }: EncodedTable): { places: Set<number>; notes: Note[] } {
  const places = new Set<number>();
  const notes: Note[] = [];
  for (const [j, column] of modelledColumns(fitted.encoding).entries()) {
    const variable = fitted.model.schema.variables[j];
    if (column.kind !== 'date' || isTimeOnly(column.notation) || variable.type !== 'number') continue;
    // The variable's own end is past the points of any states.
    const [last, reach] = [variable.max + variable.step / 2, Math.max(column.max - column.min, TWO_YEARS)];
    const [isInStep, before] = [keepsItsGaps(fitted, column.name), places.size];
    for (let row = 0; row < rows.count; row++) {
      const date = rows.values[row * rows.width + j];
      if (date > last && date <= last + reach && isInStep(rowOf(rows, row))) places.add(row * rows.width + j);
    }
    if (places.size > before) notes.push(timeMovesOn(column.name));
  }
  return { places, notes };
}
