import { range } from '@oade/core';
import { Value } from '@oade/tensor/onnx';
import type { Head } from '../head.js';
import type { MixtureHead } from '../mixture.js';
import type { OutputLayout } from '../outputs.js';
import { logSigmoid } from './kernels.js';
import { mixtureLogProbs } from './mixtures.js';
import { type Block, interleave } from './portable.js';

/** Logits and cells of one shape. */
export const bitLogProbs = (logits: Value, cells: Value): Value => logSigmoid(logits.mul(cells.mul(2).sub(1)));

/** Parameters [size, n, rows] and cells [n, rows] → [n, rows]. */
function logProbsOfKind(heads: readonly Head[], parameters: Value, cells: Value): Value {
  const [{ kind, size }] = heads;
  if ('scale' in heads[0]) return mixtureLogProbs(heads as MixtureHead[], parameters, cells);
  if (kind === 'bernoulli') return bitLogProbs(parameters.sum(), cells);
  if (!kind.startsWith('categorical')) throw new TypeError(`The head "${kind}" cannot be written as ONNX.`);
  return cells
    .equal(Value.of(range(size), [size, 1, 1]))
    .choose(parameters, 0)
    .sum()
    .sub(parameters.logSumExp());
}

/** Each cell's log-probability, [columns, rows], from a network's output [outputs, rows]. Like a query, it uses float64. */
export function cellLogProbs({ heads, outputsOf }: OutputLayout, parameters: Value, { cells }: Block): Value {
  return interleave(
    [...new Set(heads.map(({ kind }) => kind))].map((kind) => {
      const places = range(heads.length).filter((column) => heads[column].kind === kind);
      const [own, outputs] = [places.map((column) => heads[column]), places.map(outputsOf)];
      const lines = range(own[0].size).flatMap((p) => outputs.map((ofColumn) => ofColumn[p]));
      const picked = parameters.gather(Value.indices(lines, [own[0].size, own.length])).cast('float64');
      return { places, lines: logProbsOfKind(own, picked, cells.gather(Value.indices(places))) };
    }),
  );
}
