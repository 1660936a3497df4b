import type { Fitted } from './answer.js';

// The rules for a model's own cells are in queries/oddness of @oade/core.

/** Without `top`, a row's worst cell is listed from this surprise up: about 20 times the usual odds of a mistake. */
export const SUSPECT_SURPRISE = 3;

/**
 * The surprise of a cell that the model cannot read: a stray word, a wild value or an unseen category. Something new comes about once
 * in n + 1 rows, and is then one of as many possibilities.
 */
export const straySurprise = ({ trainingRows }: Fitted): number => 2 * Math.log(trainingRows + 1);
