import type { Rule } from '@oade/structure';
import type { Fitted } from './answer.js';

// The rules for a model's own cells are in queries/oddness of @oade/core. They go by windows, in which a cent is lost. So
// the model is asked alone, and the table's rules after it.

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
