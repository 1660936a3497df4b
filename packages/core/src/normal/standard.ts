export const logNormalPdf = (t: number): number => -0.5 * (t * t + Math.log(2 * Math.PI));

/** log Φ(t), which is accurate however far below 0 t is. */
export function logNormalCdf(t: number): number {
  if (t > 3) return Math.log1p(-Math.exp(logNormalCdf(-t)));
  if (t < -3) {
    // Laplace's continued fraction: Φ(−x) = φ(x) / (x + 1 / (x + 2 / (x + …))).
    let denominator = -t;
    for (let k = 40; k > 0; k--) denominator = k / denominator - t;
    return logNormalPdf(t) - Math.log(denominator);
  }
  // Φ(t) = ½ + φ(t) · (t + t³/3 + t⁵/15 + …).
  let total = t;
  for (let term = t, k = 3; Math.abs(term) > 1e-16; k += 2) {
    term *= (t * t) / k;
    total += term;
  }
  return Math.log(0.5 + Math.exp(logNormalPdf(t)) * total);
}

/** Φ⁻¹(p), by Newton's method on log Φ, which is concave. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  let t = 0;
  for (let i = 0; i < 30; i++) t -= (logNormalCdf(t) - Math.log(p)) * Math.exp(logNormalCdf(t) - logNormalPdf(t));
  return t;
}
