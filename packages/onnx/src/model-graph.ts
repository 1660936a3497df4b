import type { Variable } from '@oade/core';
import { Value } from '@oade/tensor/onnx';

/** A fixed number of rows, as a file's graph holds them. */
export interface Block {
  readonly rows: number;
  readonly width: number;
  /** [columns, rows], in float64. A blank holds some value that its column allows. */
  readonly cells: Value;
  /** [columns, rows]: false for a blank. */
  readonly shown: Value;
}

/** What a family supplies to be written as ONNX. */
export interface ModelGraph {
  /** The most rows in a block, where a row costs so much that a short batch should not be filled up. */
  readonly blockRows?: number;
  /**
   * The log-probability of each cell, given the shown cells before it in `order`: [columns, rows], in float64.
   * That of a blank is ignored. `own` serves the arrays of the model's `Exporter`.
   */
  logProbs(block: Block, order: Value, own: (name: string) => Value): Value;
  /**
   * If it can fill blanks: given all of the shown cells, column by column, a number's mean or the probability of each
   * of a category's levels. A number with states has its ordinary mean times that state's probability, and then the
   * probability of each state, the ordinary one first. [lines, rows], in float64.
   */
  expectations?(block: Block): Value;
}

/** How many lines of `expectations` a column has. */
export function expectationLines(variable: Variable): number {
  if (variable.type === 'category') return variable.levels;
  return variable.states ? 2 + variable.states.length : 1;
}

/** The place of each item in an order of `count` items. */
export const placesIn = (order: Value, count: number): Value => order.cast('float32').argsort(count);

export const logSigmoid = (t: Value): Value => t.atMost(0).sub(t.abs().neg().exp().add(1).log());

/** Joins parts [some, rows] into one matrix, in which each part's lines stand at its `places`. */
export function interleave(parts: readonly { readonly places: readonly number[]; readonly lines: Value }[]): Value {
  const sources: number[] = [];
  for (const [source, place] of parts.flatMap(({ places }) => places).entries()) sources[place] = source;
  return Value.concat(parts.map(({ lines }) => lines)).gather(Value.indices(sources));
}
