import type { Schema } from '@oade/core';
import {
  byState,
  type Histogram,
  histogramDistribution,
  range,
  startsOf,
  stateCount,
  tailsOf,
} from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { Block, ModelGraph } from './model-graph.js';

/** Where the cells of a block fall. Each value is [columns, rows]. */
interface Bins {
  /** Each cell's bin in its column's histogram. */
  readonly codes: Value;
  /** The log-probability of the cell, given its bin. */
  readonly within: Value;
  /** A number of each cell's bin. */
  lookUp(read: (bin: number, column: number) => number): Value;
}

/** `positionOf` and `binOf` for every column at once. */
export function findBins({ variables }: Schema, histograms: readonly Histogram[], { cells }: Block): Bins {
  const grids = variables.map((variable) => (variable.type === 'number' ? variable : { min: 0, step: 1 }));
  const counts = histograms.map(({ edges }) => edges.length - 1);
  const steps = cells
    .sub(Value.each(grids, ({ min }) => min))
    .div(Value.each(grids, ({ step }) => step || 1))
    .round();
  const lastPoint = Value.each(histograms, ({ edges }, j) => edges[counts[j]] - 1);
  const isPast = steps.greater(lastPoint);
  const onGrid = isPast.choose(lastPoint.sub(Value.each(variables, stateCount)), steps.atLeast(0));
  const tails = variables.map(tailsOf);
  const pastTheEnds = isPast
    .choose(cells.sub(Value.each(tails, ({ max }) => max)), Value.each(tails, ({ min }) => min).sub(cells))
    .atLeast(0)
    .div(Value.each(tails, ({ scale }) => scale));
  const positions = Value.each(grids, ({ step }) => Number(step > 0), 'bool').choose(onGrid, cells);

  // The bins of all columns lie end to end, and a binary search finds each cell's.
  const tableOf = (read: (bin: number, column: number) => number): Value =>
    Value.of(counts.flatMap((count, j) => range(count).map((bin) => read(bin, j))));
  const starts = startsOf(counts);
  const [first, last] = [
    Value.each(counts, (_, j) => starts[j], 'int32'),
    Value.each(counts, (_, j) => starts[j + 1] - 1, 'int32'),
  ];
  const lowerEdges = tableOf((bin, j) => histograms[j].edges[bin]);
  let found = first;
  const most = counts.reduce((a, b) => Math.max(a, b), 2);
  for (let jump = 2 ** Math.floor(Math.log2(most - 1)); jump >= 1; jump /= 2) {
    const probe = found.add(jump).atMost(last);
    found = positions.less(lowerEdges.gather(probe)).choose(found, probe);
  }

  const lookUp: Bins['lookUp'] = (read) => tableOf(read).gather(found);
  const widthOf = (bin: number, j: number): number => histograms[j].edges[bin + 1] - histograms[j].edges[bin];
  const isTail = (bin: number, j: number): boolean => grids[j].step === 0 && (bin === 0 || bin === counts[j] - 1);
  const even = lookUp((bin, j) => -Math.log(widthOf(bin, j))).sub(pastTheEnds);
  const depth = positions
    .sub(lookUp((bin, j) => histograms[j].edges[bin || 1]))
    .abs()
    .div(lookUp((bin, j) => (isTail(bin, j) ? widthOf(bin, j) : Infinity)));
  return { codes: found.sub(first), within: grids.some(({ step }) => step === 0) ? even.sub(depth) : even, lookUp };
}

/** Independent columns. */
export function histogramsGraph(schema: Schema, histograms: readonly Histogram[]): ModelGraph {
  const totals = histograms.map(({ counts }) => Array.from(counts).reduce((a, b) => a + b));
  return {
    logProbs(block): Value {
      const { within, lookUp } = findBins(schema, histograms, block);
      return lookUp((bin, j) => Math.log(histograms[j].counts[bin] / totals[j])).add(within);
    },
    expectations({ rows }): Value {
      const lines = schema.variables.flatMap((variable, j) => {
        const cell = histogramDistribution(variable, histograms[j]);
        if (variable.type === 'category') return range(variable.levels).map((code) => Math.exp(cell.logProb(code)));
        const { mean, ordinaryChance, chances } = byState(variable, cell);
        return variable.states ? [ordinaryChance * mean(), ordinaryChance, ...chances] : mean();
      });
      return Value.each(lines, Number).add(Value.of(Array(rows).fill(0)));
    },
  };
}
