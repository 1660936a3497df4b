import type { Random } from '@oade/core';
import { logNormalCdf, logNormalPdf, logSigmoid } from '@oade/core/internal';
import { type ComponentScore, logisticDensity, logisticMass, normalDensity } from './training.js';

/** A standard density that is symmetric about 0. */
export interface Kernel {
  readonly name: 'logistic' | 'normal';
  /** Its training form, on a grid and in a continuous column. */
  readonly scores: Readonly<Record<'grid' | 'continuous', ComponentScore>>;
  logPdf(t: number): number;
  /** Accurate however far below 0 t is. */
  logCdf(t: number): number;
  draw(random: Random): number;
  /** The mass beyond ±reach is negligible for a mean. */
  readonly reach: number;
  /** What a temperature multiplies the scale by. */
  widening(temperature: number): number;
}

export const logistic: Kernel = {
  name: 'logistic',
  scores: { grid: logisticMass, continuous: logisticDensity },
  logPdf: (t) => 2 * logSigmoid(t) - t,
  logCdf: logSigmoid,
  draw(random: Random): number {
    const u = random.uniform();
    return Math.log(u / (1 - u));
  },
  reach: 14,
  widening: (temperature) => temperature,
};

export const normal: Kernel = {
  name: 'normal',
  scores: { grid: normalDensity, continuous: normalDensity },
  logPdf: logNormalPdf,
  logCdf: logNormalCdf,
  draw: (random) => random.normal(),
  reach: 7,
  widening: Math.sqrt,
};

/** The log-probability of center ± half. It works in the lower tail, where nothing cancels. */
export function logMass(kernel: Kernel, center: number, half: number): number {
  const below = -Math.abs(center);
  const upper = kernel.logCdf(below + half);
  const gap = kernel.logCdf(below - half) - upper;
  // Where the two ends cannot be told apart, the density is as good as constant between them.
  if (!(gap < 1e-7 * Math.min(upper, -1))) return kernel.logPdf(below) + Math.log(2 * half);
  return upper + Math.log(-Math.expm1(gap));
}
