import type { CellReader, Condition, Conditioner, Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Place, Rulebook } from '../rulebook.js';
import { Batch } from './batch.js';
import { Restricted } from './restrict.js';

/**
 * Predicts and draws only what the rules allow.
 *
 * A cell with a bound is drawn from the model alone. If it is a result, that draw only guides the model towards inputs
 * which meet the bound, and the cell is then worked out from those.
 */
export function obeying(condition: Condition, anyOrder: boolean, rulebook: Rulebook): Condition {
  const { places, groups } = rulebook;
  const ruled = range(places.length).filter((column) => places[column]);
  const memberAt = ({ group, slot }: Place) => groups[group].members[slot];
  const isDeducible = (column: number): boolean => {
    const { group, slot } = places[column] as Place;
    return groups[group].isEquated[slot] && !('states' in memberAt({ group, slot }).variable);
  };
  const deducible = new Set(ruled.filter(isDeducible));

  return (shown, evidence): Conditioner => {
    const { count, width } = shown;
    const batch = new Batch(rulebook, evidence?.rows ?? shown, evidence?.bounds);
    const bounded = new Set(batch.bounds.map(({ column }) => column));
    const mayDeduce = (column: number): boolean => anyOrder && deducible.has(column) && !bounded.has(column);
    function deduced(row: number, column: number): number {
      const place = places[column] as Place;
      return batch.stateOf(row, place).deduced(place.slot);
    }

    // What follows from the given cells is evidence too.
    const seen = shown.values.slice();
    for (const column of ruled.filter(mayDeduce)) {
      for (let row = 0; row < count; row++)
        if (!batch.isGiven(row, column)) seen[row * width + column] = deduced(row, column);
    }
    const model = condition({ count, width, values: seen });

    async function predict(columns: readonly number[]): Promise<CellReader> {
      const isSettled = (column: number): boolean =>
        mayDeduce(column) &&
        range(count).every((row) => batch.isGiven(row, column) || !Number.isNaN(deduced(row, column)));
      const read = columns.every(isSettled) ? undefined : await model.predict(columns);
      return (row, column, temperature) => {
        const own = () => (read as CellReader)(row, column, temperature);
        const place = places[column];
        if (!place || bounded.has(column) || batch.isGiven(row, column)) return own();
        const state = batch.stateOf(row, place).applying(place.slot);
        return state ? new Restricted(own, state, place.slot) : own();
      };
    }

    /** Gives a drawn cell to the rules, and returns what the model should see of it. */
    function take(row: number, column: number, place: Place, value: number): number {
      const state = batch.stateOf(row, place);
      if (state.isInapplicable(place.slot)) return anyOrder ? Number.NaN : value;
      if (!bounded.has(column)) batch.take(row, place, value);
      else if (!memberAt(place).isResult) batch.take(row, place, state.nearest(place.slot, value));
      return Number.isNaN(seen[row * width + column]) ? value : Number.NaN;
    }

    function show(column: number, values: Float64Array): void {
      const place = places[column];
      const isDrawn = (value: number, row: number): boolean => !Number.isNaN(value) && !batch.isGiven(row, column);
      model.show(
        column,
        place ? values.map((value, row) => (isDrawn(value, row) ? take(row, column, place, value) : value)) : values,
      );
    }

    function finish({ values }: Rows): void {
      const mayChange = (column: number): boolean => {
        const { group, slot } = places[column] as Place;
        return bounded.has(column) || groups[group].guards[slot].length > 0;
      };
      for (const column of ruled.filter(mayChange)) {
        const place = places[column] as Place;
        for (let row = 0, at = column; row < count; row++, at += width) {
          if (batch.isGiven(row, column) || Number.isNaN(values[at])) continue;
          const state = batch.stateOf(row, place);
          if (state.isInapplicable(place.slot)) values[at] = Number.NaN;
          else if (state.isKnown(place.slot)) values[at] = state.known.cells[place.slot];
          else {
            values[at] = state.nearest(place.slot, values[at]);
            batch.take(row, place, values[at]);
          }
        }
      }
    }
    return { predict, show, finish };
  };
}
