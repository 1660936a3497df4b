/** A multiplier for the learning rate, from the share of training that is done. */
export type Schedule = (fraction: number) => number;

export const constantRate: Schedule = () => 1;

/** Falls in a straight line to 0. */
export const linearDecay: Schedule = (fraction) => 1 - fraction;

/** Falls along half a cosine to 0. */
export const cosineDecay: Schedule = (fraction) => (1 + Math.cos(Math.PI * fraction)) / 2;

/** Rises from near 0 over the first `share` of training, then follows the schedule. */
export function withWarmup(schedule: Schedule, share: number): Schedule {
  if (share === 0) return schedule;
  return (fraction) => Math.min(schedule(fraction), 0.01 + fraction / share);
}
