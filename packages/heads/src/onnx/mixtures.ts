import { range, snapToGrid } from '@oade/core';
import { Value } from '@oade/tensor/onnx';
import type { MixtureHead } from '../mixture.js';
import { LOG_SCALE } from '../mixture-graph.js';
import type { Scale } from '../scale.js';
import { KERNELS, logMass } from './kernels.js';
import { type Interval, Scales } from './scales.js';

// Below any log-probability, and still finite.
const ABSENT = -1e305;

/** The range of a column's grid, in standard units. */
function endsOf(scale: Scale): [low: number, high: number] {
  const { min, max, step } = scale.variable;
  return [scale.toStandard(min - step / 2), scale.toStandard(snapToGrid(scale.variable, max) + step / 2)];
}

/** The `logProb` of a `DensityMixture` or a `GridMixture`: parameters [size, n, rows] and cells [n, rows] → [n, rows]. */
export function mixtureLogProbs(heads: readonly MixtureHead[], parameters: Value, cells: Value): Value {
  const { kernel: name, components: K, atomSlots: A } = heads[0].shape;
  const [kernel, columns] = [KERNELS[name], new Scales(heads.map(({ scale }) => scale))];
  const logits = parameters.slice(0, K);
  const locations = parameters.slice(K + A, K).add(parameters.slice(3 * K + A));
  const logScales = parameters.slice(2 * K + A, K).clip(LOG_SCALE.low, LOG_SCALE.high);
  const scales = logScales.exp();
  if (heads[0].scale.variable.step === 0) {
    const terms = logits.add(kernel.logPdf(columns.toStandard(cells).sub(locations).div(scales))).sub(logScales);
    return terms
      .logSumExp()
      .sub(logits.logSumExp())
      .sub(columns.each(({ profile }) => Math.log(profile.spread)));
  }

  const [min, step] = [columns.each(({ variable }) => variable.min), columns.each(({ variable }) => variable.step)];
  const index = cells.sub(min).div(step).round();
  // The grid index of each point mass, or NaN for an unused slot, which equals nothing.
  const atoms = range(A).flatMap((atom) => columns.scales.map((scale) => scale.gridIndex(scale.profile.atoms[atom])));
  const atomIndices = Value.of(atoms, [A, heads.length, 1]);
  function logTotal({ middle, half }: Interval, counted: Value): Value {
    const smooth = logits.add(logMass(kernel, middle.sub(locations).div(scales), half.div(scales)));
    return Value.concat(
      A > 0 ? [smooth, atomIndices.equal(counted).choose(parameters.slice(K, A), ABSENT)] : [smooth],
    ).logSumExp();
  }
  const [low, high] = [0, 1].map((end) => columns.each((scale) => endsOf(scale)[end]));
  const whole = logTotal({ middle: low.add(high).div(2), half: high.sub(low).div(2) }, atomIndices);
  return logTotal(columns.around(index.mul(step).add(min)), index)
    .sub(whole)
    .atMost(0);
}
