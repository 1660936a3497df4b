import type { CellDistribution } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { logShares } from '../categorical/head.js';
import { LOG_SCALE } from '../kernels/training.js';
import type { Scale } from '../scale/scale.js';
import { DensityMixture, GridMixture, gridOf } from './distribution.js';
import { type MixtureHead, type MixtureShape, mixtureLayout } from './layout.js';
import { startComponents } from './start.js';
import { ABSENT, scoreMixture } from './training.js';

// Keeps a wild cell's loss within float32.
const FARTHEST = 1e3;
const NARROWEST = 1e-12;
const LEAST_SMOOTH_SHARE = 0.2;

/** A mixture of logistics or Gaussians, with a point mass on each of the column's often repeated values. */
export function mixtureHead(scale: Scale, shape: MixtureShape): MixtureHead {
  const { kernel, components: K, atomSlots: A } = shape;
  const continuous = scale.variable.step === 0;
  const { atoms } = scale.profile;
  const grid = gridOf(scale);
  const atomOf = (value: number): number => (atoms.length > 0 ? (grid.atomAt.get(scale.gridIndex(value)) ?? -1) : -1);
  const component = kernel.scores[continuous ? 'continuous' : 'grid'];
  const at = mixtureLayout(shape);
  const absent = range(K + A).map((k) => (k < K + atoms.length ? 0 : ABSENT));
  const positions = range(A).map((atom) => (atom < atoms.length ? scale.middle(atoms[atom]) : 0));

  return {
    scale,
    shape,
    locationScale: {
      locations: range(K).map((k) => at.locations + k),
      logScales: range(K).map((k) => at.logScales + k),
      shift: at.shift,
    },
    kind: `${kernel.name} ${K} ${A} ${continuous}`,
    size: at.end,
    targetSize: 3,
    constants: A > 0 ? [...absent, ...positions] : [],
    initialBias(cells: Float64Array): number[] {
      const codes = cells.map((value) => (Number.isNaN(value) ? value : atomOf(value) + 1));
      const [ofRest, ...ofAtoms] = logShares(codes, A + 1);
      const rest = cells
        .filter((_, i) => codes[i] === 0)
        .map((value) => clamp(scale.middle(value), -FARTHEST, FARTHEST));
      const { shares, locations, logScales } = startComponents(shape, scale, rest);
      // The components start with some probability, so that they learn even where the point masses cover every cell.
      const offset = Math.log(K) - Math.max(ofRest, Math.log(LEAST_SMOOTH_SHARE));
      const bias = Array<number>(at.end).fill(0);
      for (const [atom, share] of ofAtoms.entries()) bias[at.atomLogits + atom] = share + offset;
      for (let k = 0; k < K; k++) {
        bias[at.logits + k] = Math.log(K * shares[k]);
        bias[at.locations + k] = locations[k];
        bias[at.logScales + k] = logScales[k];
      }
      return bias;
    },
    writeTargets(cells, targets, start, stride): void {
      for (let i = 0; i < cells.length; i++) {
        const value = Number.isNaN(cells[i]) ? scale.profile.center : cells[i];
        targets[start + i] = clamp(scale.middle(value), -FARTHEST, FARTHEST);
        targets[start + stride + i] = clamp(scale.halfWidth(value), NARROWEST, FARTHEST);
        targets[start + 2 * stride + i] = atomOf(value);
      }
    },
    score: (parameters, targets, constants) => scoreMixture(component, shape, parameters, targets, constants),
    distribution({ data, start, stride }, temperature): CellDistribution {
      const [logits, locations, scales]: number[][] = [[], [], []];
      for (let k = 0; k < K + atoms.length; k++) logits.push(data[start + (at.logits + k) * stride] / temperature);
      for (let k = 0; k < K; k++) {
        locations.push(data[start + (at.locations + k) * stride] + data[start + at.shift * stride]);
        const logScale = clamp(data[start + (at.logScales + k) * stride], LOG_SCALE.low, LOG_SCALE.high);
        scales.push(Math.exp(logScale) * kernel.widening(temperature));
      }
      const parts = { logits, locations, scales };
      return continuous ? new DensityMixture(kernel, scale, parts) : new GridMixture(kernel, scale, parts, grid);
    },
    loadExporter: async () => (await import('./onnx.js')).exportMixtures,
  };
}
