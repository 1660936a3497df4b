import type { CellDistribution, Random } from '@oade/core';
import { clamp, invertCdf, logSumExp, snapToGrid } from '@oade/core/internal';
import { type Kernel, logMass } from '../kernels/host.js';
import type { Scale } from '../scale/scale.js';

/** A mixture's components, in standard units. `logits` goes on to hold those of the column's point masses. */
export interface Components {
  readonly logits: readonly number[];
  readonly locations: readonly number[];
  readonly scales: readonly number[];
}

export const QUADRATURE_NODES = 32;
const REJECTION_TRIES = 20;

/** Σ weightₖ · kernel((x − locationₖ) / scaleₖ) / scaleₖ, for a continuous column. */
export class DensityMixture implements CellDistribution {
  readonly #logWeights: number[];

  constructor(
    readonly kernel: Kernel,
    readonly scale: Scale,
    readonly parts: Components,
  ) {
    const total = logSumExp(parts.logits);
    this.#logWeights = parts.logits.map((logit) => logit - total);
  }

  logProb(value: number): number {
    const z = this.scale.toStandard(value);
    const { locations, scales } = this.parts;
    const terms = scales.map((s, k) => this.#logWeights[k] + this.kernel.logPdf((z - locations[k]) / s) - Math.log(s));
    return Math.max(-Number.MAX_VALUE, logSumExp(terms) - Math.log(this.scale.profile.spread));
  }

  cdf(value: number): number {
    const z = this.scale.toStandard(value);
    const { locations, scales } = this.parts;
    return scales.reduce(
      (p, s, k) => p + Math.exp(this.#logWeights[k] + this.kernel.logCdf((z - locations[k]) / s)),
      0,
    );
  }

  quantile(p: number): number {
    return invertCdf(this, this.scale.variable, p);
  }

  mean(): number {
    return this.scale.fromStandard(
      this.parts.locations.reduce((z, at, k) => z + Math.exp(this.#logWeights[k]) * at, 0),
    );
  }

  draw(random: Random): number {
    const k = random.pick(this.#logWeights.map(Math.exp));
    return this.scale.fromStandard(this.parts.locations[k] + this.parts.scales[k] * this.kernel.draw(random));
  }
}

/** What all cells of a column on a grid share. */
export interface Grid {
  /** The ends of the range, in standard units. */
  readonly low: number;
  readonly high: number;
  /** The position of each point mass in the profile, by its grid index. */
  readonly atomAt: ReadonlyMap<number, number>;
}

export function gridOf(scale: Scale): Grid {
  const { min, max, step } = scale.variable;
  return {
    low: scale.toStandard(min - step / 2),
    high: scale.toStandard(snapToGrid(scale.variable, max) + step / 2),
    atomAt: new Map(scale.profile.atoms.map((value, atom) => [scale.gridIndex(value), atom])),
  };
}

/**
 * A mixture rounded to a column's grid, with point masses, and held to the column's range. The probabilities of the
 * grid points sum to 1. A value outside the range is scored by the same formula, so that it is unlikely but finite.
 */
export class GridMixture implements CellDistribution {
  #masses?: { readonly within: number[]; readonly logTotal: number };

  constructor(
    readonly kernel: Kernel,
    readonly scale: Scale,
    readonly parts: Components,
    readonly grid: Grid,
  ) {}

  /**
   * The log-probability of each component within the range, then of each point mass, before normalising. A draw needs
   * none of it, and it costs more than the draw.
   */
  #normalizer(): { readonly within: number[]; readonly logTotal: number } {
    if (!this.#masses) {
      const { low, high } = this.grid;
      const smooth = this.#smooth((low + high) / 2, (high - low) / 2);
      const within = smooth.concat(this.parts.logits.slice(smooth.length));
      this.#masses = { within, logTotal: logSumExp(within) };
    }
    return this.#masses;
  }

  get #within(): number[] {
    return this.#normalizer().within;
  }

  get #logTotal(): number {
    return this.#normalizer().logTotal;
  }

  /** Each component's log-probability of middle ± half, before normalising. */
  #smooth(middle: number, half: number): number[] {
    const { logits, locations, scales } = this.parts;
    return scales.map((s, k) => logits[k] + logMass(this.kernel, (middle - locations[k]) / s, half / s));
  }

  #atomShare(atom: number): number {
    return Math.exp(this.#within[this.parts.scales.length + atom] - this.#logTotal);
  }

  logProb(value: number): number {
    const { scale } = this;
    const snapped = snapToGrid(scale.variable, value);
    const terms = this.#smooth(scale.middle(snapped), scale.halfWidth(snapped));
    const atom = this.grid.atomAt.get(scale.gridIndex(value));
    if (atom !== undefined) terms.push(this.#within[terms.length + atom]);
    const logProb = logSumExp(terms) - this.#logTotal;
    return logProb > -Infinity ? Math.min(0, logProb) : -Number.MAX_VALUE;
  }

  cdf(value: number): number {
    const { min, max, step } = this.scale.variable;
    const index = Math.floor((value - min) / step + 1e-6);
    if (index < 0 || index >= this.scale.gridIndex(max)) return Number(index >= 0);
    const edge = this.scale.toStandard(min + (index + 0.5) * step);
    let total = Math.exp(
      logSumExp(this.#smooth((this.grid.low + edge) / 2, (edge - this.grid.low) / 2)) - this.#logTotal,
    );
    for (const [at, atom] of this.grid.atomAt) if (at <= index) total += this.#atomShare(atom);
    return Math.min(1, total);
  }

  quantile(p: number): number {
    return invertCdf(this, this.scale.variable, p);
  }

  /** A sum over a short grid. On a long one, an integral that ignores the rounding. */
  mean(): number {
    const { min, max, step } = this.scale.variable;
    const last = this.scale.gridIndex(max);
    let total = 0;
    if (last < QUADRATURE_NODES) {
      for (let i = 1; i <= last; i++) total += i * step * Math.exp(this.logProb(min + i * step));
    } else {
      for (const [at, atom] of this.grid.atomAt) total += at * step * this.#atomShare(atom);
      for (const k of this.parts.scales.keys()) {
        total += (this.#componentMean(k) - min) * Math.exp(this.#within[k] - this.#logTotal);
      }
    }
    return clamp(min + total, min, max);
  }

  #componentMean(k: number): number {
    const [location, width, { reach }] = [this.parts.locations[k], this.parts.scales[k], this.kernel];
    const [low, high] = [(this.grid.low - location) / width, (this.grid.high - location) / width];
    const peak = clamp(0, low, high);
    const from = Math.max(low, peak - reach);
    const gap = (Math.min(high, peak + reach) - from) / QUADRATURE_NODES;
    const top = this.kernel.logPdf(clamp(peak, from + gap / 2, from + gap * (QUADRATURE_NODES - 0.5)));
    let [mass, moment] = [0, 0];
    for (let node = 0; node < QUADRATURE_NODES; node++) {
      const t = from + (node + 0.5) * gap;
      const weight = Math.exp(this.kernel.logPdf(t) - top);
      mass += weight;
      moment += weight * this.scale.fromStandard(location + width * t);
    }
    return moment / mass;
  }

  draw(random: Random): number {
    const { logits, locations, scales } = this.parts;
    const peak = Math.max(...logits);
    const weights = logits.map((logit) => Math.exp(logit - peak));
    for (let attempt = 0; attempt < REJECTION_TRIES; attempt++) {
      const k = random.pick(weights);
      if (k >= scales.length) return this.scale.profile.atoms[k - scales.length];
      const z = locations[k] + scales[k] * this.kernel.draw(random);
      if (z > this.grid.low && z < this.grid.high) return snapToGrid(this.scale.variable, this.scale.fromStandard(z));
    }
    return this.quantile(random.uniform());
  }
}
