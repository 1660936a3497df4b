import type { Model, Rows } from '@oade/core';
import type { Rule } from '@oade/structure';
import type { Fitted } from './answer.js';

// The rules for a model's own cells are in queries/oddness of @oade/core.

/** Without `top`, a row's worst cell is listed from this surprise up: about 20 times the usual odds of a mistake. */
export const SUSPECT_SURPRISE = 3;

/**
 * The surprise of a cell that the model cannot read: a stray word, a wild value or an unseen category. Something new comes about once
 * in n + 1 rows, and is then one of as many possibilities.
 */
export const straySurprise = ({ trainingRows }: Fitted): number => 2 * Math.log(trainingRows + 1);

/** The surprise of breaking some rules with one mistake. It is always enough to be suspect. */
export function breachSurprise({ rulebook }: Fitted, broken: readonly Rule[]): number {
  const surprises = broken.map((rule) => -Math.log(rulebook.chanceOfBreaking(rule)));
  return broken.length > 0 ? Math.max(SUSPECT_SURPRISE, ...surprises) : 0;
}

/** Oddness is measured over windows, in which a cent is lost. So the model is asked alone, and the rules after it. */
export function asLearned({ learned: { model }, model: ruled }: Fitted, rows: Rows): { model: Model; rows: Rows } {
  if (model === ruled) return { model, rows };
  const last = model.schema.variables.map((variable) =>
    variable.type === 'category' ? variable.levels - 1 : Infinity,
  );
  return { model, rows: { ...rows, values: rows.values.map((value, at) => Math.min(value, last[at % rows.width])) } };
}
