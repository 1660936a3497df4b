import type { CellDistribution } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { logShares } from './categorical.js';
import type { Head } from './head.js';
import { logistic, normal } from './kernels.js';
import { DensityMixture, GridMixture, gridOf } from './mixture-distribution.js';
import { ABSENT, LOG_SCALE, logisticDensity, logisticMass, normalDensity, scoreMixture } from './mixture-graph.js';
import { fitComponents, spreadComponents } from './mixture-start.js';
import type { Scale } from './scale.js';

export interface MixtureShape {
  readonly kernel: 'logistic' | 'normal';
  readonly components: number;
  /** Room for point masses. Columns with fewer leave some unused, and can then share a graph. */
  readonly atomSlots: number;
}

export interface MixtureHead extends Head {
  readonly scale: Scale;
  readonly shape: MixtureShape;
  /** Where these stand among its parameters. */
  readonly places: { readonly locations: number[]; readonly logScales: number[]; readonly shift: number };
}

// Keeps a wild cell's loss within float32.
const FARTHEST = 1e3;
const NARROWEST = 1e-12;
const LEAST_SMOOTH_SHARE = 0.2;

/** A mixture of logistics or Gaussians, with a point mass on each of the column's often repeated values. */
export function mixtureHead(scale: Scale, shape: MixtureShape): MixtureHead {
  const { kernel: name, components: K, atomSlots: A } = shape;
  const continuous = scale.variable.step === 0;
  const { atoms } = scale.profile;
  const grid = gridOf(scale);
  const atomOf = (value: number): number => (atoms.length > 0 ? (grid.atomAt.get(scale.gridIndex(value)) ?? -1) : -1);
  const kernel = name === 'normal' ? normal : logistic;
  const logisticScore = continuous ? logisticDensity : logisticMass;
  const component = name === 'normal' ? normalDensity : logisticScore;
  const absent = range(K + A).map((k) => (k < K + atoms.length ? 0 : ABSENT));
  const positions = range(A).map((atom) => (atom < atoms.length ? scale.middle(atoms[atom]) : 0));

  return {
    scale,
    shape,
    places: {
      locations: range(K).map((k) => K + A + k),
      logScales: range(K).map((k) => 2 * K + A + k),
      shift: 3 * K + A,
    },
    kind: `${name} ${K} ${A} ${continuous}`,
    size: 3 * K + A + 1,
    targetSize: 3,
    constants: A > 0 ? [...absent, ...positions] : [],
    initialBias(cells: Float64Array): number[] {
      const codes = cells.map((value) => (Number.isNaN(value) ? value : atomOf(value) + 1));
      const [ofRest, ...ofAtoms] = logShares(codes, A + 1);
      const rest = cells
        .filter((_, i) => codes[i] === 0)
        .map((value) => clamp(scale.middle(value), -FARTHEST, FARTHEST));
      const isFitted = name === 'logistic' && !continuous;
      const { shares, locations, logScales } =
        (isFitted && fitComponents(K, rest, scale.halfWidth(scale.profile.center))) ||
        spreadComponents(K, name === 'normal' ? -0.3 : -1);
      // The components start with some probability, so that they learn even where the point masses cover every cell.
      const offset = Math.log(K) - Math.max(ofRest, Math.log(LEAST_SMOOTH_SHARE));
      return [
        ...shares.map((share) => Math.log(K * share)),
        ...ofAtoms.map((share) => share + offset),
        ...locations,
        ...logScales,
        0,
      ];
    },
    writeTargets(cells, targets, start, stride): void {
      for (let i = 0; i < cells.length; i++) {
        const value = Number.isNaN(cells[i]) ? scale.profile.center : cells[i];
        targets[start + i] = clamp(scale.middle(value), -FARTHEST, FARTHEST);
        targets[start + stride + i] = clamp(scale.halfWidth(value), NARROWEST, FARTHEST);
        targets[start + 2 * stride + i] = atomOf(value);
      }
    },
    score: (parameters, targets, constants) => scoreMixture(component, [K, A], parameters, targets, constants),
    distribution({ data, start, stride }, temperature): CellDistribution {
      const [logits, locations, scales]: number[][] = [[], [], []];
      for (let k = 0; k < K + atoms.length; k++) logits.push(data[start + k * stride] / temperature);
      for (let k = 0, at = start + (K + A) * stride; k < K; k++, at += stride) {
        locations.push(data[at] + data[start + (3 * K + A) * stride]);
        const logScale = clamp(data[at + K * stride], LOG_SCALE.low, LOG_SCALE.high);
        scales.push(Math.exp(logScale) * kernel.widening(temperature));
      }
      const parts = { logits, locations, scales };
      return continuous ? new DensityMixture(kernel, scale, parts) : new GridMixture(kernel, scale, parts, grid);
    },
  };
}
