import { type Ensemble, ensemble, InputError, logProb, type Model, type Rows } from '@oade/core';
import { normalizeLogs, range } from '@oade/core/internal';

const MAX_ITERATIONS = 2000;
const CONVERGED = 1e-7;
// A member with less of the weight would add its whole cost to every query, for next to nothing.
const LEAST_SHARE = 1e-3;

/**
 * The mixture of models under which some rows are likeliest, by expectation-maximisation. The members may be of any
 * families, and must not have trained on these rows. Those that earn no weight are left out.
 */
export async function weighMixture(members: readonly Model[], valid: Rows): Promise<Ensemble> {
  let shares = ensemble(members).shares;
  if (valid.count === 0) throw new InputError('There are no rows to weigh the members on.');
  const scores: Float64Array[] = [];
  for (const member of members) scores.push((await logProb(member, valid)).values);
  const odds = range(valid.count)
    .map((row) => normalizeLogs(scores.map((own) => own[row])))
    .filter((row) => row.every(Number.isFinite));
  for (
    let iteration = 0, change = 1;
    odds.length > 0 && iteration < MAX_ITERATIONS && change > CONVERGED;
    iteration++
  ) {
    const [before, next] = [shares, shares.map(() => 0)];
    for (const row of odds) {
      const total = before.reduce((sum, share, k) => sum + share * row[k], 0);
      for (let k = 0; k < next.length; k++) next[k] += (before[k] * row[k]) / total / odds.length;
    }
    change = Math.max(...next.map((share, k) => Math.abs(share - before[k])));
    shares = next;
  }
  const kept = range(members.length).filter((k) => shares[k] >= LEAST_SHARE / members.length);
  return ensemble(
    kept.map((k) => members[k]),
    kept.map((k) => shares[k]),
  );
}
