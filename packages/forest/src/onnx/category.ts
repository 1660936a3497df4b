import type { CategoryVariable } from '@oade/core';
import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { Predictor } from '../column/predictor.js';
import { type ColumnGraph, mixerOf } from './column.js';
import type { Question } from './question.js';
import { treeSumsOf } from './tree-sums.js';

const normalised = (weights: Value): Value => weights.div(weights.sum());

export function categoryGraph(predictor: Predictor, { levels }: CategoryVariable): ColumnGraph {
  const { facts, scores, target } = predictor;
  const [mix, scoreSums] = [mixerOf(predictor), treeSumsOf(scores, target.width)];
  const prior = Value.each(facts.prior, Number);
  const last = target.width - 1;

  /** [classes, rows]. The last has the chance of each one of the levels that it stands for. */
  function chancesOf(question: Question): Value {
    let chances = mix(question);
    if (facts.boosted > 0) {
      const odds = scoreSums(question.codes, question.rows).div(scores.length).clip(-80, 80).exp().mul(prior);
      chances = chances.add(normalised(odds).mul(facts.boosted));
    }
    return normalised(chances.atLeast(1e-30).log().mul(facts.power).exp())
      .mul(1 - facts.priorShare)
      .add(prior.mul(facts.priorShare))
      .div(Value.each(facts.prior, (_, label) => (label === last ? levels - last : 1)));
  }

  return {
    logProbs: (question, { cells }) => chancesOf(question).pick(cells.atMost(last).cast('int32')).log(),
    expectations: (question) =>
      chancesOf(question).gather(Value.indices(range(levels).map((code) => Math.min(code, last)))),
  };
}
