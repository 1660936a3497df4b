import type { Calculation } from '../arithmetic.js';
import type { Probed } from '../column.js';
import { othersOf } from '../expression.js';
import type { Measured } from '../rule.js';
import { proposeElapsed } from './elapsed.js';
import { compare, convinces, passesFor } from './evidence.js';
import { followsFrom } from './implied.js';
import { proposeLines, proposeRemainders } from './offsets.js';
import { proposeProducts, proposeRates } from './products.js';
import { bandOf } from './proposal.js';
import { proposeRuns, proposeSums } from './sums.js';

const TOLERATED = 0.05;
const MOST_FORMULAS = 200;
const MOST_MENDS = 8;
const MOST_PROPOSALS = 2000;

/** Two versions of one formula, such as a total with and without a fee that is seldom charged. */
const areRivals = (a: Calculation, b: Calculation): boolean =>
  a.column === b.column && a.kind === b.kind && othersOf(a).some((name) => othersOf(b).includes(name));

const beats = (a: Measured<Calculation>, b: Measured<Calculation>): boolean => 1 - a.share < (1 - b.share) / 2;

/** Simpler shapes come first, so that what follows from them is left out. */
export function findFormulas(
  columns: readonly Probed[],
  declared: readonly Calculation[],
  rows: number,
): Measured<Calculation>[] {
  const [numbers, dates] = ['number', 'date'].map((wanted) => columns.filter(({ kind }) => kind === wanted));
  const searches = [
    proposeSums(numbers, 1),
    proposeSums(dates, 1),
    proposeRates(numbers),
    proposeSums(numbers, 2),
    proposeSums(dates, 2),
    proposeElapsed(numbers, dates),
    proposeProducts(numbers),
    ...[3, 4, 5].map((size) => proposeSums(numbers, size)),
    proposeRuns(numbers),
    proposeLines(numbers),
    proposeRemainders(numbers),
  ];
  let found: Measured<Calculation>[] = [];
  for (const search of searches) {
    let passes = passesFor(rows);
    let mends = MOST_MENDS;
    let proposals = MOST_PROPOSALS;
    for (const { formula, target, predict, candidates } of search) {
      if (proposals-- === 0 || passes === 0 || found.length === MOST_FORMULAS) break;
      const rivals = found.filter((other) => areRivals(other, formula));
      const follows = followsFrom([...declared, ...found], formula);
      // Only a longer version can mend a formula's misses.
      const mayMend = (rival: Measured<Calculation>): boolean =>
        rival.share < 1 && othersOf(rival).every((name) => othersOf(formula).includes(name));
      if (follows && !(rivals.some(mayMend) && mends-- > 0)) continue;
      passes--;
      const evidence = compare(target.values, predict, bandOf(formula.rounding, target));
      if (!convinces(evidence, candidates, TOLERATED)) continue;
      const measured = { ...formula, share: 1 - evidence.misses / evidence.trials };
      const beaten = rivals.filter((rival) => beats(measured, rival));
      // An age fits any date close to the right one.
      const mustWin = follows || (formula.kind === 'elapsed' && rivals.length > 0);
      if (rivals.some((rival) => beats(rival, measured)) || (mustWin && beaten.length === 0)) continue;
      found = [...found.filter((other) => !beaten.includes(other)), measured];
    }
  }
  return found;
}
