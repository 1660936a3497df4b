import { logSigmoid } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';
import type { HeadExporter } from '../head.js';

const bitLogProbs = (logits: Value, cells: Value): Value => logSigmoid(logits.mul(cells.mul(2).sub(1)));

export const exportBernoulli: HeadExporter = (_, logits) => ({
  logProbs: (cells) => bitLogProbs(logits.sum(), cells),
  expectations: () => bitLogProbs(logits, Value.of([0, 1], [2, 1, 1])).exp(),
});
