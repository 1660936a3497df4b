// What `Layout` and `Target` write for one column: its line of codes, and the base's guess.
import { range } from '@oade/core/internal';
import type { Block } from '@oade/onnx';
import { Value } from '@oade/tensor/onnx';
import type { Predictor } from '../column/predictor.js';
import { LEAST_ODDS, SHRINKAGE, type Target } from '../column/target.js';
import type { Warp } from '../terms.js';
import type { Evidence } from './base.js';

export interface Question {
  readonly rows: number;
  /** [features, rows] */
  readonly codes: Value;
  /** [width, rows] */
  readonly guesses: Value;
}

/** The library holds guesses in float32. */
const rounded = (value: Value): Value => value.cast('float32').cast('float64');

function lineOf({ target, sums }: Predictor, { cells }: Block, { visible, completed, variances }: Evidence): Value {
  const { layout, column } = target;
  const { starts, wide, columns } = layout;
  const [own, ownCount] = [starts[column], starts[column + 1] - starts[column]];
  const [offsets, slopes] = [layout.offsets, layout.slopes].map((array) => Value.of(array, [array.length, 1]));
  const codeOf = (scaled: Value): Value => scaled.clip(1, 255).cast('int32');

  const terms = codeOf(completed.mul(slopes).add(offsets));
  const doubt = variances.slice(own, ownCount).sum().div(ownCount).log().mul(20).add(250.5).clip(0, 255);
  const levels = wide.map((j) => visible.slice(j).choose(cells.slice(j).add(1).atMost(255), 0).cast('int32'));
  const means = levels.map((level, k) => {
    const { levels: count } = layout.schema.variables[wide[k]] as { levels: number };
    const table = Value.of(sums[k].subarray(0, 2 * (1 + count)), undefined, 'float32').cast('float64');
    const [sum, weight] = [level.mul(2), level.mul(2).add(1)].map((at) => table.gather(at));
    const mean = sum.add(completed.slice(own).mul(SHRINKAGE)).div(weight.add(SHRINKAGE));
    return codeOf(mean.mul(slopes.slice(own)).add(offsets.slice(own)));
  });
  const isNumber = Value.each(columns, ({ warp }) => Number(warp !== undefined), 'bool');
  const shown = visible.choose(isNumber.choose(terms.gather(Value.indices(starts.slice(0, -1))), 255), 0);
  return Value.concat([terms, doubt.cast('int32').reshape(1, -1), terms.slice(own), ...levels, ...means, shown]);
}

function unwarped(term: Value, { origin, power, centre, scale }: Warp): Value {
  const x = term.mul(scale).add(centre);
  return (power === 1 ? x : power === 0 ? x.exp() : x.atLeast(0).mul(x)).add(origin);
}

function guessesOf(target: Target, { completed, variances }: Evidence): Value {
  const { layout, column, outline, marks, unmarked } = target;
  const { warp, shares } = layout.columns[column];
  const own = layout.starts[column];
  if (warp) {
    const [term, deviation] = [completed.slice(own), variances.slice(own).sqrt()];
    const [low, high] = [term.sub(deviation), term.add(deviation)].map((end) => unwarped(end, warp).div(2));
    return rounded(low.add(high).sub(outline.centre).div(outline.scale).clip(target.low, target.high));
  }
  const ofMarks = completed
    .slice(own, shares.length)
    .mul(Value.each(shares, (share) => Math.sqrt(share * (1 - share))))
    .add(Value.each(shares, Number));
  const labels = range(target.width);
  const chances = Value.each(labels, (label) => Number(marks[label] < 0), 'bool').choose(
    ofMarks
      .sum()
      .neg()
      .add(1)
      .mul(Value.each(labels, (label) => unmarked[label])),
    ofMarks.gather(Value.indices(marks.map((mark) => Math.max(0, mark)))),
  );
  const floored = rounded(chances.atLeast(Value.each(outline.prior, (share) => LEAST_ODDS * share)));
  return rounded(floored.div(floored.sum()));
}

export const questionOf = (predictor: Predictor, block: Block, evidence: Evidence): Question => ({
  rows: block.rows,
  codes: lineOf(predictor, block, evidence),
  guesses: guessesOf(predictor.target, evidence),
});
