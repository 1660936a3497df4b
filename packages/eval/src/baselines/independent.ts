import { type Autoregressive, type CellDistribution, type Family, InputError, type Schema } from '@oade/core';
import {
  checkFit,
  clamp,
  columnOf,
  edgesFit,
  fitHistogram,
  type Histogram,
  histogramDistribution,
  type OptionRules,
  range,
  realNumber,
  resolveOptions,
  validate,
  wholeNumber,
} from '@oade/core/internal';
import { naturalOrder } from '@oade/orderings';
import * as v from 'valibot';
import { closedForm, readWeights } from './shared.js';

export interface IndependentOptions {
  /** About how many bins a number column gets. 2·∛rows by default. */
  readonly bins: number;
  /** The count added to every level and bin. */
  readonly smoothing: number;
}

const NAME = 'independent';
const RULES: OptionRules<IndependentOptions> = { bins: wholeNumber(1, 10_000), smoothing: realNumber(1e-9, 1e9) };
const STATE = v.object({ ...RULES, edges: v.array(v.array(realNumber())) });

function build(schema: Schema, options: IndependentOptions, histograms: readonly Histogram[]): Autoregressive {
  const at = (temperature: number): CellDistribution[] =>
    histograms.map((histogram, j) => histogramDistribution(schema.variables[j], histogram, temperature));
  const plain = at(1);
  let current = { temperature: 1, cells: plain };
  function cell(column: number, temperature = 1): CellDistribution {
    if (current.temperature !== temperature) current = { temperature, cells: at(temperature) };
    return current.cells[column];
  }
  return {
    family: NAME,
    kind: 'any-order',
    schema,
    orders: [naturalOrder(histograms.length)],
    batchRows: 4096,
    condition: () => ({ predict: async () => (_, column, temperature) => cell(column, temperature), show() {} }),
    async logProbs({ count, width, values }): Promise<Float64Array> {
      const totals = new Float64Array(count);
      for (let i = 0; i < count; i++) {
        for (let j = 0; j < width; j++) totals[i] += plain[j].logProb(values[i * width + j]);
      }
      return totals;
    },
    exporter: { load: async () => (await import('@oade/onnx')).histogramsGraph(schema, histograms) },
    state: () => ({
      // Edges need more digits than weights have.
      options: { ...options, edges: histograms.map(({ edges }) => edges) },
      weights: Object.fromEntries(
        histograms.map(({ counts }, j) => [`counts.${j}`, { shape: [counts.length], data: Float32Array.from(counts) }]),
      ),
    }),
  };
}

/** p(x) = Π p(xⱼ), with a smoothed histogram for each column. */
export const independent: Family<IndependentOptions> = {
  name: NAME,
  async fit(schema, rows, given, control = {}) {
    checkFit(schema, rows, control);
    const defaults = { bins: clamp(Math.round(2 * Math.cbrt(rows.count)), 1, 256), smoothing: 0.5 };
    const options = resolveOptions(NAME, RULES, defaults, given);
    const quantiles = range(options.bins + 1).map((k) => k / options.bins);
    const histograms = schema.variables.map((variable, j) =>
      fitHistogram(variable, columnOf(rows, j), quantiles, options.smoothing),
    );
    return closedForm(build(schema, options, histograms));
  },
  async restore(schema, state) {
    const { edges, ...options } = validate(`The ${NAME} option`, STATE, state.options);
    const histograms = schema.variables.map((variable, j) => {
      if (!edgesFit(variable, edges[j] ?? [])) throw new InputError(`The bins of "${variable.name}" do not fit it.`);
      const counts = readWeights(state.weights, `counts.${j}`, [edges[j].length - 1], (count) => count > 0);
      return { edges: edges[j], counts };
    });
    return build(schema, options, histograms);
  },
};
