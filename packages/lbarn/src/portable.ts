import { binsOf, logSigmoid, type Portable, startsOf } from '@oade/heads/internal/onnx';
import { fromTensors, toTensor, Value } from '@oade/tensor/internal/onnx';
import type { Forest } from './forest.js';
import { forestGraph } from './graph.js';

/** The trees work on bins in float32. The bins are found, and the answers summed, in float64. */
export const portableForest = (forest: Forest): Portable => ({
  logProbs(block): Value {
    const { schema, histograms, questions } = forest;
    const { codes, within } = binsOf(schema, histograms, block);
    if (questions.length === 0) return within;
    const [reached, logits] = fromTensors(forestGraph(forest, toTensor(codes, [block.width, block.rows])));
    const terms = logSigmoid(logits.cast('float64')).mul(reached.cast('float64'));
    // The questions come column by column, so a column's sum is a difference of running totals.
    const running = Value.concat([terms.slice(0).mul(0), terms]).cumsum();
    const starts = startsOf(histograms.map(({ counts }) => counts.length - 1));
    return running
      .gather(Value.indices(starts.slice(1)))
      .sub(running.gather(Value.indices(starts.slice(0, -1))))
      .add(within);
  },
});
