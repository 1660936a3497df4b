import type { CategoryVariable } from '@oade/core';
import type { ModelGraph } from '@oade/onnx';
import { Value } from '@oade/tensor/onnx';
import type { Forest } from '../conditioner.js';
import { baseOf } from './base.js';
import { categoryGraph } from './category.js';
import { numberGraph } from './number.js';
import { questionOf } from './question.js';

/** The whole forest: the trees of every fold, on the last of `normals`, which is that of all rows. */
export function forestGraph({ layout, predictors, folds }: Forest, normals: Float32Array): ModelGraph {
  const base = baseOf(layout, normals.subarray((folds * normals.length) / (folds + 1)));
  const columns = predictors.map((predictor, j) =>
    predictor.ranks
      ? numberGraph(predictor, predictor.ranks)
      : categoryGraph(predictor, layout.schema.variables[j] as CategoryVariable),
  );
  return {
    logProbs: (block, order) =>
      Value.concat(
        base.inOrder(block, order).map((evidence, j) => {
          const own = { rows: block.rows, width: 1, cells: block.cells.slice(j), shown: block.shown.slice(j) };
          return columns[j].logProbs(questionOf(predictors[j], block, evidence), own);
        }),
      ),
    expectations(block): Value {
      const evidence = base.givenAll(block);
      return Value.concat(columns.map((column, j) => column.expectations(questionOf(predictors[j], block, evidence))));
    },
  };
}
