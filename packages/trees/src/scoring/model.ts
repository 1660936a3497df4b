import type { Autoregressive, Conditioner, Rows } from '@oade/core';
import { histogramDistribution, range, startsOf } from '@oade/core/internal';
import type { BackendOptions } from '@oade/tensor';
import { codersOf } from '../binning/bins.js';
import { codeLogProb } from '../binning/questions.js';
import type { BoostedTrees } from '../saved.js';
import { blockedCodes, openScorer } from './on-kernel.js';

const BATCH_ROWS = 512;
// Keeps every value's score finite.
const LEAST_PROBABILITY = 1e-300;

/** With `graphOn`, complete rows are scored by a tensor graph on that back end, and not by the kernel. */
export async function treesModel(
  boosted: BoostedTrees,
  graphOn?: BackendOptions,
): Promise<Omit<Autoregressive, 'family' | 'state'>> {
  const { schema, histograms, order } = boosted;
  const coders = codersOf(schema, histograms);
  const firsts = startsOf(histograms.map(({ counts }) => counts.length - 1));
  const questions = histograms.map((_, j) => boosted.questions.slice(firsts[j], firsts[j + 1]));
  const score = await openScorer(boosted, BATCH_ROWS);

  // With equal counts, a histogram's log-probability is that of a value within its bin, less the log of their number.
  const withinBins = histograms.map(({ edges }, j) => {
    const even = histogramDistribution(schema.variables[j], { edges, counts: Array(edges.length - 1).fill(1) });
    const whole = schema.variables[j].type === 'category' && edges.at(-1) === edges.length - 1;
    return (value: number): number => (whole ? 0 : even.logProb(value) + Math.log(edges.length - 1));
  });

  function condition(shown: Rows): Conditioner {
    const { count } = shown;
    const codes = blockedCodes(coders, shown);
    return {
      show(column, values): void {
        for (let i = 0; i < count; i++) if (!Number.isNaN(values[i])) codes.set(i, column, values[i]);
      },
      async predict(columns) {
        const logits = new Map(columns.map((j) => [j, score(codes, firsts[j], firsts[j + 1])]));
        return (row, column, temperature) => {
          const [ofColumn, { edges }] = [logits.get(column) as Float64Array, histograms[column]];
          const counts = range(edges.length - 1).map((code) =>
            Math.max(
              LEAST_PROBABILITY,
              Math.exp(codeLogProb(questions[column], code, (q) => ofColumn[q * count + row])),
            ),
          );
          return histogramDistribution(schema.variables[column], { edges, counts }, temperature);
        };
      },
    };
  }

  async function kernelScorer(rows: Rows): Promise<Float64Array> {
    const { count, width, values } = rows;
    const [codes, totals] = [blockedCodes(coders, rows), new Float64Array(count)];
    for (let j = 0; j < width; j++) {
      const logits = score(codes, firsts[j], firsts[j + 1]);
      for (let i = 0; i < count; i++) {
        totals[i] += codeLogProb(questions[j], coders[j](values[i * width + j]), (q) => logits[q * count + i]);
      }
    }
    return totals;
  }

  const scoreBins = graphOn
    ? await (await import('./on-graph.js')).graphScorer(boosted, coders, graphOn)
    : kernelScorer;

  async function logProbs(rows: Rows): Promise<Float64Array> {
    const { count, width, values } = rows;
    const totals = await scoreBins(rows);
    for (let j = 0; j < width; j++) for (let i = 0; i < count; i++) totals[i] += withinBins[j](values[i * width + j]);
    return totals;
  }

  return {
    kind: 'fixed-order',
    schema,
    orders: [order],
    batchRows: BATCH_ROWS,
    condition,
    logProbs,
    exporter: { load: async () => (await import('./onnx.js')).treesGraph(boosted) },
  };
}
