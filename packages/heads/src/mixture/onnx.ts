import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { HeadExporter } from '../head.js';
import { type GraphKernel, KERNELS, logMass } from '../kernels/onnx.js';
import { LOG_SCALE } from '../kernels/training.js';
import { type Interval, Scales } from '../scale/onnx.js';
import type { Scale } from '../scale/scale.js';
import { gridOf, QUADRATURE_NODES } from './distribution.js';
import { type MixtureHead, mixtureLayout } from './layout.js';

// Below any log-probability, and still finite.
const ABSENT = -1e305;

const lastIndexOf = (scale: Scale): number => scale.gridIndex(scale.variable.max);

/** The `DensityMixture` or `GridMixture` of n columns with heads of one kind. Cells and answers are [n, rows]. */
class Mixtures {
  readonly #kernel: GraphKernel;
  readonly #columns: Scales;
  readonly #continuous: boolean;
  /** These four are [components, n, rows]. */
  readonly #logits: Value;
  readonly #locations: Value;
  readonly #logScales: Value;
  readonly #scales: Value;
  /** The logits of the point masses, and their grid indices. An unused slot's is NaN, which equals nothing. */
  readonly #atoms?: { readonly logits: Value; readonly indices: Value };

  /** The parameters are [head size, n, rows]. */
  constructor(
    readonly heads: readonly MixtureHead[],
    readonly parameters: Value,
  ) {
    const { kernel, components: K, atomSlots: A } = heads[0].shape;
    const at = mixtureLayout(heads[0].shape);
    this.#kernel = KERNELS[kernel.name];
    this.#columns = new Scales(heads.map(({ scale }) => scale));
    this.#continuous = heads[0].scale.variable.step === 0;
    this.#logits = parameters.slice(at.logits, K);
    this.#locations = parameters.slice(at.locations, K).add(parameters.slice(at.shift));
    this.#logScales = parameters.slice(at.logScales, K).clip(LOG_SCALE.low, LOG_SCALE.high);
    this.#scales = this.#logScales.exp();
    const indices = range(A).flatMap((atom) => heads.map(({ scale }) => scale.gridIndex(scale.profile.atoms[atom])));
    if (A > 0)
      this.#atoms = { logits: parameters.slice(at.atomLogits, A), indices: Value.of(indices, [A, heads.length, 1]) };
  }

  #toUnits(standard: Value): Value {
    return standard.sub(this.#locations).div(this.#scales);
  }

  /** The ends of each column's grid, in standard units. */
  #ends(): Value[] {
    return (['low', 'high'] as const).map((end) => this.#columns.each((scale) => gridOf(scale)[end]));
  }

  /** Before normalising: each component's log-probability of an interval, then each point mass's at `index`, or at all. */
  #terms({ middle, half }: Interval, index?: Value): Value {
    const smooth = this.#logits.add(logMass(this.#kernel, this.#toUnits(middle), half.div(this.#scales)));
    if (!this.#atoms) return smooth;
    const { logits, indices } = this.#atoms;
    return Value.concat([smooth, indices.equal(index ?? indices).choose(logits, ABSENT)]);
  }

  #withinRange(): Value {
    const [low, high] = this.#ends();
    return this.#terms({ middle: low.add(high).div(2), half: high.sub(low).div(2) });
  }

  logProbs(cells: Value): Value {
    const columns = this.#columns;
    if (this.#continuous) {
      const densities = this.#kernel.logPdf(this.#toUnits(columns.toStandard(cells))).sub(this.#logScales);
      const standard = this.#logits.add(densities).logSumExp().sub(this.#logits.logSumExp());
      return standard.sub(columns.each(({ profile }) => Math.log(profile.spread)));
    }
    const index = cells.sub(columns.min).div(columns.step).round();
    const terms = this.#terms(columns.around(index.mul(columns.step).add(columns.min)), index);
    return terms.logSumExp().sub(this.#withinRange().logSumExp()).atMost(0);
  }

  expectations(): Value {
    const [columns, { heads }] = [this.#columns, this];
    if (this.#continuous) return columns.fromStandard(this.#logits.softmax().mul(this.#locations).sum());
    const isShort = heads.map(({ scale }) => lastIndexOf(scale) < QUADRATURE_NODES);
    const points = Math.max(...heads.map(({ scale }, i) => (isShort[i] ? lastIndexOf(scale) + 1 : 1)));
    const above = Value.each(isShort, Number, 'bool').choose(this.#summedOverGrid(points), this.#integrated());
    return above.add(columns.min).clip(
      columns.min,
      columns.each(({ variable }) => variable.max),
    );
  }

  /** The mean less the minimum, for a grid of at most so many points. */
  #summedOverGrid(points: number): Value {
    const slots = range(points).flatMap((index) => this.heads.map((head, column) => ({ head, column, index })));
    const repeated = this.parameters.transpose(1, 0, 2).gather(Value.indices(slots.map(({ column }) => column)));
    const all = new Mixtures(
      slots.map(({ head }) => head),
      repeated.transpose(1, 0, 2),
    );
    const above = Value.each(slots, ({ head: { scale }, index }) =>
      index > lastIndexOf(scale) ? 0 : index * scale.variable.step,
    );
    return all.logProbs(above.add(all.#columns.min)).exp().mul(above).reshape(points, this.heads.length, -1).sum();
  }

  /** The same for a long grid, by an integral that ignores the rounding. */
  #integrated(): Value {
    const columns = this.#columns;
    const { reach, logPdf } = this.#kernel;
    const { components: K, atomSlots: A } = this.heads[0].shape;
    const [low, high] = this.#ends().map((end) => this.#toUnits(end));
    const peak = low.atLeast(0).atMost(high);
    const from = low.atLeast(peak.sub(reach));
    const parts = Value.of(
      range(QUADRATURE_NODES).map((node) => (node + 0.5) / QUADRATURE_NODES),
      [QUADRATURE_NODES, 1, 1, 1],
    );
    const t = high.atMost(peak.add(reach)).sub(from).mul(parts).add(from);
    const above = columns.fromStandard(t.mul(this.#scales).add(this.#locations)).sub(columns.min);
    const shares = this.#withinRange().softmax();
    const smooth = logPdf(t).softmax().mul(above).sum().mul(shares.slice(0, K)).sum();
    if (!this.#atoms) return smooth;
    const { indices } = this.#atoms;
    return smooth.add(indices.equal(indices).choose(indices, 0).mul(shares.slice(K, A)).sum().mul(columns.step));
  }
}

export const exportMixtures: HeadExporter = (heads, parameters) => new Mixtures(heads as MixtureHead[], parameters);
