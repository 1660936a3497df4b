import type { Random } from '@oade/core';

/** A standard density that is symmetric about 0. */
export interface Kernel {
  logPdf(t: number): number;
  /** Accurate however far below 0 t is. */
  logCdf(t: number): number;
  draw(random: Random): number;
  /** The mass beyond ±reach is negligible for a mean. */
  readonly reach: number;
  /** What a temperature multiplies the scale by. */
  widening(temperature: number): number;
}

export const logSigmoid = (t: number): number => Math.min(t, 0) - Math.log1p(Math.exp(-Math.abs(t)));

export const logistic: Kernel = {
  logPdf: (t) => 2 * logSigmoid(t) - t,
  logCdf: logSigmoid,
  draw(random: Random): number {
    const u = random.uniform();
    return Math.log(u / (1 - u));
  },
  reach: 14,
  widening: (temperature) => temperature,
};

const logPhi = (t: number): number => -0.5 * (t * t + Math.log(2 * Math.PI));

function logNormalCdf(t: number): number {
  if (t > 3) return Math.log1p(-Math.exp(logNormalCdf(-t)));
  if (t < -3) {
    // Laplace's continued fraction: Φ(−x) = φ(x) / (x + 1 / (x + 2 / (x + …))).
    let denominator = -t;
    for (let k = 40; k > 0; k--) denominator = k / denominator - t;
    return logPhi(t) - Math.log(denominator);
  }
  // Φ(t) = ½ + φ(t) · (t + t³/3 + t⁵/15 + …).
  let total = t;
  for (let term = t, k = 3; Math.abs(term) > 1e-16; k += 2) {
    term *= (t * t) / k;
    total += term;
  }
  return Math.log(0.5 + Math.exp(logPhi(t)) * total);
}

export const normal: Kernel = {
  logPdf: logPhi,
  logCdf: logNormalCdf,
  draw: (random) => random.normal(),
  reach: 7,
  widening: Math.sqrt,
};

/** Φ⁻¹(p), by Newton's method on log Φ, which is concave. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  let t = 0;
  for (let i = 0; i < 30; i++) t -= (logNormalCdf(t) - Math.log(p)) * Math.exp(logNormalCdf(t) - logPhi(t));
  return t;
}

/** The log-probability of center ± half. It works in the lower tail, where nothing cancels. */
export function logMass(kernel: Kernel, center: number, half: number): number {
  const below = -Math.abs(center);
  const upper = kernel.logCdf(below + half);
  const gap = kernel.logCdf(below - half) - upper;
  // Where the two ends cannot be told apart, the density is as good as constant between them.
  if (!(gap < 1e-7 * Math.min(upper, -1))) return kernel.logPdf(below) + Math.log(2 * half);
  return upper + Math.log(-Math.expm1(gap));
}
