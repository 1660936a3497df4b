import { startsOf } from '@oade/core/internal';
import type { ModelGraph } from '@oade/onnx';
import { findBins, logSigmoid } from '@oade/onnx/internal';
import { fromTensors, toTensor, Value } from '@oade/tensor/onnx';
import type { BoostedTrees } from '../saved.js';
import { questionsGraph } from './on-graph.js';

/** The trees work on bins in float32. The bins are found, and the answers summed, in float64. */
export const treesGraph = (boosted: BoostedTrees): ModelGraph => ({
  logProbs(block): Value {
    const { schema, histograms, questions } = boosted;
    const { codes, within } = findBins(schema, histograms, block);
    if (questions.length === 0) return within;
    const [reached, logits] = fromTensors(questionsGraph(boosted, toTensor(codes, [block.width, block.rows])));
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
