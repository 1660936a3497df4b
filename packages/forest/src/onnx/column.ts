import type { Block } from '@oade/onnx';
import type { Value } from '@oade/tensor/onnx';
import type { Predictor } from '../column/predictor.js';
import type { Question } from './question.js';
import { treeSumsOf } from './tree-sums.js';

/** One column's part of a `ModelGraph`. */
export interface ColumnGraph {
  /** [1, rows], for a block of that column alone. */
  logProbs(question: Question, own: Block): Value;
  expectations(question: Question): Value;
}

/** The base's guess, joined with the average of the folds' trees: [width, rows]. */
export function mixerOf({ trees, target, facts }: Predictor): (question: Question) => Value {
  const sums = treeSumsOf(trees, target.width);
  return ({ guesses, codes, rows }) => guesses.mul(facts.base).add(sums(codes, rows).div(trees.length));
}
