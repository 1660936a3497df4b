import type { Calculation } from '../arithmetic.js';
import type { Probed } from '../column.js';
import type { Rounding } from '../rule.js';
import { type Band, isHopeless, isWithin } from './evidence.js';

/** A formula that has passed its probes. */
export interface Proposal {
  readonly formula: Calculation;
  readonly target: Probed;
  /** Its value in a row, before rounding. */
  readonly predict: (row: number) => number;
  /** How many formulas of its shape were tried. */
  readonly candidates: number;
}

/** What rounding can do to a value of this column. A tie may go either way. */
export function bandOf({ unit, mode }: Rounding, { values, probes }: Probed): Band {
  const noise = unit * 1e-6 + Math.abs(values[probes[0]] ?? 0) * (unit > 0 ? 1e-14 : 1e-9);
  return mode === 'down' ? { low: noise - unit, high: noise } : { low: -unit / 2 - noise, high: unit / 2 + noise };
}

/** The share of a column's probes that a prediction hits, or 0 once it is hopeless. */
export function probeShare({ values, probes }: Probed, predict: (row: number) => number, band: Band): number {
  let hits = 0;
  let misses = 0;
  for (const row of probes) {
    const gap = values[row] - predict(row);
    if (!Number.isFinite(gap)) continue;
    if (isWithin(gap, band)) hits++;
    else if (isHopeless(hits, ++misses)) return 0;
  }
  return hits > 4 * misses ? hits / (hits + misses) : 0;
}

/** The formula that hits the most probes, if any is worth a pass. Of equals, the first. */
export function bestOf(proposals: readonly Proposal[]): Proposal[] {
  const shares = proposals.map(({ formula, target, predict }) =>
    probeShare(target, predict, bandOf(formula.rounding, target)),
  );
  const best = Math.max(0, ...shares);
  return best > 0 ? [proposals[shares.indexOf(best)]] : [];
}
