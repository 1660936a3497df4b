import { normalizeLogs, range } from '@oade/core/internal';
import { logistic } from '../kernels/host.js';
import type { Scale } from '../scale/scale.js';
import type { MixtureShape } from './layout.js';

/** A mixture's components, in standard units. */
export interface Start {
  /** They sum to 1. */
  readonly shares: number[];
  readonly locations: number[];
  readonly logScales: number[];
}

const POINTS = 256;
const ROUNDS = 12;
const FEWEST_CELLS = 20;
// The scale of a logistic whose deviation is 1.
const UNIT_SCALE = Math.sqrt(3) / Math.PI;
const LEAST_DEVIATION = 0.05;
const EVEN_LOG_SCALE = { logistic: -1, normal: -0.3 };

/**
 * Logistics fitted to some values by EM, from equal slices of them. A fit that stops early, as that of a small noisy table
 * does, then still has each column's own shape. `resolution` is the least deviation that the values can show.
 */
export function fitComponents(count: number, values: Float64Array, resolution: number): Start | undefined {
  if (values.length < Math.max(FEWEST_CELLS, count) || count > POINTS) return undefined;
  const sorted = values.toSorted();
  const size = Math.min(POINTS, sorted.length);
  const points = range(size).map((i) => sorted[Math.floor(((i + 0.5) * sorted.length) / size)]);
  let claims: Float64Array[] = points.map((_, i) =>
    Float64Array.from(range(count), (k) => Number(k === Math.floor((i * count) / size))),
  );
  for (let round = 0; ; round++) {
    const { shares, locations, logScales }: Start = { shares: [], locations: [], logScales: [] };
    for (let k = 0; k < count; k++) {
      const total = (of: (x: number) => number): number => points.reduce((sum, x, i) => sum + claims[i][k] * of(x), 0);
      // The small terms leave a component that claims nothing finite.
      const weight = total(() => 1) + 1e-3;
      locations[k] = total((x) => x) / weight;
      const variance = (total((x) => (x - locations[k]) ** 2) + 1e-3) / weight;
      shares[k] = (weight + 1) / (size + count);
      logScales[k] = Math.log(UNIT_SCALE * Math.hypot(Math.sqrt(variance), resolution, LEAST_DEVIATION));
    }
    if (round === ROUNDS) return { shares, locations, logScales };
    claims = points.map((x) =>
      normalizeLogs(
        Float64Array.from(
          shares,
          (share, k) => Math.log(share) + logistic.logPdf((x - locations[k]) / Math.exp(logScales[k])) - logScales[k],
        ),
      ),
    );
  }
}

/** Logistics on a grid are fitted to the values. Any other components are equal, and evenly spread over the usual range. */
export function startComponents(
  { kernel, components: count }: MixtureShape,
  scale: Scale,
  values: Float64Array,
): Start {
  const isFitted = kernel === logistic && scale.variable.step > 0;
  const fitted = isFitted ? fitComponents(count, values, scale.halfWidth(scale.profile.center)) : undefined;
  return (
    fitted ?? {
      shares: range(count).map(() => 1 / count),
      locations: range(count).map((k) => (count > 1 ? (2 * k) / (count - 1) - 1 : 0)),
      logScales: range(count).map(() => EVEN_LOG_SCALE[kernel.name]),
    }
  );
}
