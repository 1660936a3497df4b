import type { CellDistribution, Random } from '@oade/core';
import { logSigmoid } from '@oade/core/internal';
import { mul, sigmoid, softplus, sub, withGradient } from '@oade/tensor';
import { logShares, writeCodes } from '../categorical/head.js';
import type { Head, Score } from '../head.js';

class Bernoulli implements CellDistribution {
  constructor(readonly logit: number) {}

  logProb(value: number): number {
    if (value !== 0 && value !== 1) return -Infinity;
    return logSigmoid(value ? this.logit : -this.logit);
  }

  cdf(value: number): number {
    return value < 0 || value >= 1 ? Number(value >= 1) : 1 / (1 + Math.exp(this.logit));
  }

  quantile(p: number): number {
    return Number(p > this.cdf(0));
  }

  mean(): number {
    return 1 / (1 + Math.exp(-this.logit));
  }

  draw(random: Random): number {
    return this.quantile(random.uniform());
  }
}

/** p(1) = sigmoid(logit). */
export const bernoulliHead: Head = {
  kind: 'bernoulli',
  size: 1,
  targetSize: 1,
  constants: [],
  initialBias(cells: Float64Array): number[] {
    const [zero, one] = logShares(cells, 2);
    return [one - zero];
  },
  writeTargets: writeCodes,
  score(logit, value): Score {
    const logProb = sub(mul(value, logit), softplus(logit));
    return { logProb: withGradient(logProb, logit, (g) => mul(g, sub(value, sigmoid(logit)))) };
  },
  distribution: ({ data, start }, temperature) => new Bernoulli(data[start] / temperature),
  loadExporter: async () => (await import('./onnx.js')).exportBernoulli,
};
