import type { Checkpoint } from './task.js';

// In less time a member barely starts to learn, so fewer members make the better model.
const LEAST_SECONDS = 0.5;

/** The time that an ensemble's members share. */
export interface TimeBudget {
  /** What each member may train for. It does not depend on the clock, so a fit that is run again has the same jobs. */
  readonly each?: number;
  /** Counts one more finished member, and says whether the time is too short for another. */
  isSpent(): boolean;
}

interface Spent {
  readonly members: number;
  readonly seconds: number;
}

/** A member also takes time to set up and to validate, so its share alone does not bound the whole. */
export function timeBudget(seconds: number, count: number, checkpoint?: Checkpoint): TimeBudget {
  if (seconds === Infinity) return { isSpent: () => false };
  const earlier = (checkpoint?.state?.data ?? { members: 0, seconds: 0 }) as Spent;
  const started = performance.now() - 1000 * earlier.seconds;
  let members = 0;
  return {
    each: Math.max(seconds / count, Math.min(seconds, LEAST_SECONDS)),
    isSpent(): boolean {
      // A checkpoint gives back its members at once, though they took their time.
      if (++members < earlier.members) return false;
      const elapsed = members > earlier.members ? (performance.now() - started) / 1000 : earlier.seconds;
      checkpoint?.set({ data: { members, seconds: elapsed } satisfies Spent, arrays: {} });
      // Another is worth starting if that ends nearer to the budget than stopping does.
      return elapsed + elapsed / members / 2 > seconds;
    },
  };
}
