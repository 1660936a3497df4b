import { InputError, type ModelState, type Schema, type Weights } from '@oade/core';
import { concatenate, edgesFit, type Histogram, realNumber, validate, wholeNumber } from '@oade/core/internal';
import { chooseOrder, positionsIn } from '@oade/orderings';
import * as v from 'valibot';
import { categoryEdges, MAX_BINS } from './binning/bins.js';
import { type Question, questionsOf } from './binning/questions.js';
import { checkTrees, FIELDS } from './tree.js';

/** Trees for each question of each column, which read the columns before it in an order. */
export interface BoostedTrees {
  readonly schema: Schema;
  readonly order: Int32Array;
  readonly histograms: readonly Histogram[];
  /** Column by column. */
  readonly questions: readonly Question[];
  /** The packed trees of each question. */
  readonly trees: readonly Float32Array[];
}

/** What a model file keeps of them, beside a family's own options. */
export function saveTrees({ schema, order, histograms, trees }: BoostedTrees, options: object): ModelState {
  const [nodes, counts] = [
    concatenate(trees),
    concatenate(histograms.map((histogram) => Float32Array.from(histogram.counts))),
  ];
  return {
    // Edges need more digits than weights have.
    options: {
      ...options,
      columnOrder: [...order],
      edges: histograms.map(({ edges }, j) => (schema.variables[j].type === 'number' ? edges : null)),
      sizes: trees.map(({ length }) => length / FIELDS),
    },
    weights: {
      nodes: { shape: [nodes.length / FIELDS, FIELDS], data: nodes },
      counts: { shape: [counts.length], data: counts },
    },
  };
}

const COUNTS = v.array(wholeNumber(0, 2 ** 31));
const SAVED = v.object({
  columnOrder: COUNTS,
  edges: v.array(v.nullable(v.pipe(v.array(realNumber()), v.maxLength(MAX_BINS + 1)))),
  sizes: COUNTS,
});

/** Cuts a saved array into parts of these lengths. */
function partsOf(weights: Weights, name: string, lengths: readonly number[]): Float32Array[] {
  const [data, total] = [weights[name]?.data, lengths.reduce((a, b) => a + b, 0)];
  if (data?.length !== total)
    throw new InputError(`The parameter "${name}" has ${data?.length ?? 'no'} values, not ${total}.`);
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return data.subarray(end - length, end);
  });
}

export function loadTrees(schema: Schema, { options, weights }: ModelState): BoostedTrees {
  const { columnOrder, edges: savedEdges, sizes } = validate('The option', SAVED, options);
  const order = chooseOrder(columnOrder, schema.variables.length);
  const edges = schema.variables.map((variable, j) => {
    const ofColumn = variable.type === 'category' ? categoryEdges(variable.levels) : (savedEdges[j] ?? []);
    if (!edgesFit(variable, ofColumn)) throw new InputError(`The bins of "${variable.name}" do not fit it.`);
    return ofColumn;
  });
  const lengths = edges.map(({ length }) => length - 1);
  const histograms = partsOf(weights, 'counts', lengths).map((counts, j) => ({ edges: edges[j], counts }));
  const questions = histograms.flatMap(questionsOf);
  if (sizes.length !== questions.length)
    throw new InputError(`It has trees for ${sizes.length} questions, not ${questions.length}.`);
  const trees = partsOf(
    weights,
    'nodes',
    sizes.map((size) => size * FIELDS),
  );
  const places = positionsIn(order);
  for (const [q, { column }] of questions.entries()) checkTrees(trees[q], (other) => places[other] < places[column]);
  return { schema, order, histograms, questions, trees };
}
