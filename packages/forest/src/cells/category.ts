import type { CellDistribution, Random } from '@oade/core';

/** Chances in proportion to these to the power 1 / temperature. */
export function tempered(chances: ArrayLike<number>, temperature: number): Float64Array {
  const all = Float64Array.from(chances);
  const peak = all.reduce((a, b) => Math.max(a, b));
  const weights = all.map((chance) => (chance / peak) ** (1 / temperature));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** The levels that the last class stands for share its chance. */
export function unfolded(chances: Float64Array, levels: number): Float64Array {
  if (levels === chances.length) return chances;
  const last = chances.length - 1;
  const all = new Float64Array(levels).fill(chances[last] / (levels - last));
  all.set(chances.subarray(0, last));
  return all;
}

/** A category's distribution, from chances that sum to 1. */
export class CategoryCell implements CellDistribution {
  constructor(readonly chances: Float64Array) {}

  logProb(code: number): number {
    return Math.log(this.chances[code] ?? 0);
  }

  cdf(value: number): number {
    let total = 0;
    for (let code = 0; code <= value && code < this.chances.length; code++) total += this.chances[code];
    return Math.min(1, total);
  }

  quantile(p: number): number {
    let code = 0;
    for (let left = p - this.chances[0]; left > 0 && code < this.chances.length - 1; left -= this.chances[code]) code++;
    return code;
  }

  mean(): number {
    return this.chances.reduce((total, chance, code) => total + chance * code, 0);
  }

  draw(random: Random): number {
    return this.quantile(random.uniform());
  }
}
