import { ownWidth } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import type { Fitted } from './answer.js';

// The rules for a model's own cells are in queries/oddness of @oade/core. They go by windows, in which a cent is lost. So
// the model is asked alone, and the table's rules after it.

/**
 * Without `top`, a row's worst cell is listed from this surprise up. 3 is about 20 times the usual odds of a mistake. Where
 * no cell can vouch for itself, each column is one more chance of a false alarm.
 */
export const suspectSurprise = ({ model }: Fitted): number =>
  Math.max(3, model.folds ? 2 + Math.log(ownWidth(model.schema)) : 0);

/**
 * The surprise of a cell that the model cannot read: a stray word, a wild value or an unseen category. Something new comes about once
 * in n + 1 rows, and is then one of as many possibilities.
 */
export const straySurprise = ({ trainingRows }: Fitted): number => 2 * Math.log(trainingRows + 1);

/** The surprise of breaking some rules with one mistake. It is always enough to be suspect. */
export function breachSurprise(fitted: Fitted, broken: readonly Rule[]): number {
  const surprises = broken.map((rule) => -Math.log(fitted.rulebook.chanceOfBreaking(rule)));
  return broken.length > 0 ? Math.max(suspectSurprise(fitted), ...surprises) : 0;
}
