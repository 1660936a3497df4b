import type { CellDistribution, Random } from '@oade/core';
import { logSumExp, range } from '@oade/core/internal';
import { constant, equal, logSumExp as graphLogSumExp, mul, sub, sum, type Tensor } from '@oade/tensor';
import { type Head, PARAMETERS } from '../head.js';

class Categorical implements CellDistribution {
  readonly #total: number;

  constructor(readonly logits: readonly number[]) {
    this.#total = logSumExp(logits);
  }

  logProb(value: number): number {
    return (this.logits[value] ?? -Infinity) - this.#total;
  }

  cdf(value: number): number {
    if (value >= this.logits.length - 1) return 1;
    let total = 0;
    for (let code = 0; code <= value; code++) total += Math.exp(this.logProb(code));
    return total;
  }

  quantile(p: number): number {
    let total = 0;
    for (let code = 0; code < this.logits.length - 1; code++) {
      total += Math.exp(this.logProb(code));
      if (total >= p) return code;
    }
    return this.logits.length - 1;
  }

  mean(): number {
    return this.logits.reduce((total, _, code) => total + code * Math.exp(this.logProb(code)), 0);
  }

  draw(random: Random): number {
    return this.quantile(random.uniform());
  }
}

/** The logarithm of each code's share of the cells, with half a count added so that none is impossible. */
export function logShares(cells: Float64Array, levels: number): number[] {
  const counts = new Float64Array(levels).fill(0.5);
  for (let i = 0; i < cells.length; i++) if (cells[i] >= 0) counts[cells[i]]++;
  const total = counts.reduce((a, b) => a + b);
  return Array.from(counts, (count) => Math.log(count / total));
}

export function writeCodes(cells: Float64Array, targets: Float32Array, start: number): void {
  for (let i = 0; i < cells.length; i++) targets[start + i] = cells[i] | 0;
}

/** The logit that each code names, or 0 for a code that names none. */
export function pickLogit(logits: Tensor, codes: Tensor): Tensor {
  const levels = logits.shape.at(PARAMETERS) as number;
  return sum(mul(logits, equal(codes, constant(range(levels), [levels, 1, 1]))), PARAMETERS);
}

/** p(code) = softmax(logits)[code]. */
export function categoricalHead(levels: number): Head {
  return {
    kind: `categorical ${levels}`,
    size: levels,
    targetSize: 1,
    constants: [],
    initialBias: (cells) => logShares(cells, levels).map((logShare) => logShare + Math.log(levels)),
    writeTargets: writeCodes,
    score: (logits, codes) => ({ logProb: sub(pickLogit(logits, codes), graphLogSumExp(logits, PARAMETERS)) }),
    distribution({ data, start, stride }, temperature): CellDistribution {
      const logits: number[] = [];
      for (let code = 0; code < levels; code++) logits.push(data[start + code * stride] / temperature);
      return new Categorical(logits);
    },
    loadExporter: async () => (await import('./onnx.js')).exportCategorical,
  };
}
