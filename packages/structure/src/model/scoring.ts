import type { CellDistribution, CellReader, Condition, Conditioner } from '@oade/core';
import { mixture } from '@oade/core/internal';
import { columnsOf } from '../expression.js';
import type { Rulebook } from '../rulebook.js';
import { Batch } from './batch.js';
import { chanceOfObeying, Restricted } from './restrict.js';

/** A cell that does not apply is blank, but for this chance. */
const unlikely = (cell: CellDistribution, chance: number): CellDistribution => ({
  logProb: (value) => Math.log(chance) + cell.logProb(value),
  cdf: (value) => cell.cdf(value),
  quantile: (p) => cell.quantile(p),
  mean: () => cell.mean(),
  draw: (random) => cell.draw(random),
});

/** For each column, the chance that it breaks the least reliable of its rules. */
export function chancesOfBreaking(rulebook: Rulebook): number[] {
  const chances = new Map<string, number>();
  for (const rule of rulebook.structure.rules) {
    for (const name of columnsOf(rule))
      chances.set(name, Math.max(chances.get(name) ?? 0, rulebook.chanceOfBreaking(rule)));
  }
  return rulebook.schema.variables.map(({ name }) => chances.get(name) ?? 0);
}

/**
 * p(cell) = (1 − w) · p(cell | it obeys) + w · p(cell), with w such that a breach has the rule's chance, or the model's
 * own if that is less. Each such step sums to 1, so whole rows do.
 */
export function scoring(condition: Condition, anyOrder: boolean, rulebook: Rulebook): Condition {
  const { places, schema } = rulebook;
  const chances = chancesOfBreaking(rulebook);
  return (shown): Conditioner => {
    const batch = new Batch(rulebook, shown);
    const model = condition(shown);
    return {
      async predict(columns): Promise<CellReader> {
        const read = await model.predict(columns);
        return (row, column, temperature) => {
          const [cell, place, chance] = [read(row, column, temperature), places[column], chances[column]];
          if (!place) return cell;
          const state = batch.stateOf(row, place).applying(place.slot);
          if (!state) return anyOrder ? unlikely(cell, chance) : cell;
          const weight = chance / Math.max(chance, 1 - chanceOfObeying(cell, state, place.slot));
          if (weight === 1) return cell;
          const parts = [cell, new Restricted(() => cell, state, place.slot)];
          return mixture(schema.variables[column], parts, [weight, 1 - weight]);
        };
      },
      show(column, values): void {
        const place = places[column];
        if (place) for (const [row, value] of values.entries()) if (!Number.isNaN(value)) batch.take(row, place, value);
        model.show(column, values);
      },
    };
  };
}
