import { type Candidate, type Difference, percent } from './finding.js';
import type { Samples } from './samples.js';
import { logPOfShares, type Sides, shareOf, sharesDiffer, type Tally } from './tests.js';

interface ShareTest extends Omit<Difference, 'message'> {
  readonly tallies: Sides<Tally>;
  /** How many tests of its kind are made. */
  readonly among: number;
  /** Set where a fall is good news. */
  readonly onlyUp?: boolean;
  /** Where the old share is from, if it was not counted in the old rows. */
  readonly against?: string;
  /** The message up to the old share, given the new one. */
  says(share: string): string;
}

/** A candidate, if a share has moved by enough to matter. */
export function testShare(
  samples: Samples,
  { kind, column, tallies, among, onlyUp, against = samples.before, says }: ShareTest,
): Candidate[] {
  const [old, now] = [shareOf(tallies.old), shareOf(tallies.new)];
  if (tallies.old.of === 0 || tallies.new.of === 0 || !sharesDiffer(tallies) || (onlyUp && now < old)) return [];
  const message = `${says(percent(now))}, against ${percent(old)} ${against}.`;
  return [{ kind, column, message, logP: logPOfShares(samples.tallies(tallies)) + Math.log(among) }];
}
