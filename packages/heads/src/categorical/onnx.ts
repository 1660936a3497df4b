import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { HeadExporter } from '../head.js';

export const exportCategorical: HeadExporter = ([{ size }], logits) => ({
  logProbs: (cells) =>
    cells
      .equal(Value.of(range(size), [size, 1, 1]))
      .choose(logits, 0)
      .sum()
      .sub(logits.logSumExp()),
  expectations: () => logits.softmax(),
});
