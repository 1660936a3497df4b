import { InputError, type ModelState, type Schema, type Weights } from '@oade/core';
import { edgesFit, type Histogram, realNumber, validate, wholeNumber } from '@oade/core/internal';
import { chooseOrder } from '@oade/orderings';
import { positionsIn } from '@oade/orderings/internal';
import * as v from 'valibot';
import { categoryEdges, MAX_BINS } from './bins.js';
import { type LbarnOptions, NAME, RULES } from './options.js';
import { type Question, questionsOf } from './questions.js';
import { checkTrees, FIELDS, join } from './trees.js';

/** All that a fitted LBARN holds. */
export interface Forest {
  readonly schema: Schema;
  readonly options: LbarnOptions;
  readonly order: Int32Array;
  readonly histograms: readonly Histogram[];
  /** Column by column. */
  readonly questions: readonly Question[];
  /** The packed trees of each question. */
  readonly trees: readonly Float32Array[];
}

export function saveForest({ schema, options, order, histograms, trees }: Forest): ModelState {
  const [nodes, counts] = [join(trees), join(histograms.map((own) => Float32Array.from(own.counts)))];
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
  ...RULES,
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

export function loadForest(schema: Schema, { options: data, weights }: ModelState): Forest {
  const { columnOrder, edges: savedEdges, sizes, ...options } = validate(`The ${NAME} option`, SAVED, data);
  const order = chooseOrder(columnOrder, schema.variables.length);
  const edges = schema.variables.map((variable, j) => {
    const own = variable.type === 'category' ? categoryEdges(variable.levels) : (savedEdges[j] ?? []);
    if (!edgesFit(variable, own)) throw new InputError(`The bins of "${variable.name}" do not fit it.`);
    return own;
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
  return { schema, options, order, histograms, questions, trees };
}
