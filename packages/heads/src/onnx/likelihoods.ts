import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/internal/onnx';
import type { Head } from '../head.js';
import type { MixtureHead } from '../mixture.js';
import type { OutputLayout } from '../outputs.js';
import { logSigmoid } from './kernels.js';
import { Mixtures } from './mixtures.js';
import { type Block, interleave, startsOf } from './portable.js';

/** Logits and cells of one shape. */
export const bitLogProbs = (logits: Value, cells: Value): Value => logSigmoid(logits.mul(cells.mul(2).sub(1)));

/** The distributions of n columns with heads of one kind. Like a query, they work in float64. */
interface Distributions {
  readonly columns: readonly number[];
  /** [n, rows] → [n, rows]. */
  logProbs(cells: Value): Value;
  /** How many lines each column has in `expectations`, which is [lines · n, rows]. */
  readonly lines: number;
  expectations(): Value;
}

function distributionsOf(heads: readonly Head[], parameters: Value): Omit<Distributions, 'columns'> {
  const [{ kind, size }] = heads;
  if ('scale' in heads[0]) {
    const mixtures = new Mixtures(heads as MixtureHead[], parameters);
    return { logProbs: (cells) => mixtures.logProbs(cells), lines: 1, expectations: () => mixtures.means() };
  }
  const lines = kind === 'bernoulli' ? 2 : size;
  const codes = Value.of(range(lines), [lines, 1, 1]);
  const flat = (byCode: Value): Value => byCode.reshape(lines * heads.length, -1);
  if (kind === 'bernoulli') {
    return {
      logProbs: (cells) => bitLogProbs(parameters.sum(), cells),
      lines,
      expectations: () => flat(bitLogProbs(parameters, codes).exp()),
    };
  }
  if (!kind.startsWith('categorical')) throw new TypeError(`The head "${kind}" cannot be written as ONNX.`);
  return {
    logProbs: (cells) => cells.equal(codes).choose(parameters, 0).sum().sub(parameters.logSumExp()),
    lines,
    expectations: () => flat(parameters.softmax()),
  };
}

function byKind({ heads, outputsOf }: OutputLayout, parameters: Value): Distributions[] {
  return [...new Set(heads.map(({ kind }) => kind))].map((kind) => {
    const columns = range(heads.length).filter((column) => heads[column].kind === kind);
    const [own, outputs] = [columns.map((column) => heads[column]), columns.map(outputsOf)];
    const lines = range(own[0].size).flatMap((p) => outputs.map((ofColumn) => ofColumn[p]));
    const picked = parameters.gather(Value.indices(lines, [own[0].size, own.length]));
    return { columns, ...distributionsOf(own, picked.cast('float64')) };
  });
}

/** Each cell's log-probability, [columns, rows], from a network's output [outputs, rows]. */
export function cellLogProbs(outputs: OutputLayout, parameters: Value, { cells }: Block): Value {
  return interleave(
    byKind(outputs, parameters).map(({ columns, logProbs }) => ({
      places: columns,
      lines: logProbs(cells.gather(Value.indices(columns))),
    })),
  );
}

/** A `Portable`'s `expectations`, from a network's output. */
export function expectationsOf(outputs: OutputLayout, parameters: Value): Value {
  const kinds = byKind(outputs, parameters);
  const sizes: number[] = [];
  for (const { columns, lines } of kinds) for (const column of columns) sizes[column] = lines;
  const starts = startsOf(sizes);
  return interleave(
    kinds.map(({ columns, lines, expectations }) => ({
      places: range(lines).flatMap((line) => columns.map((column) => starts[column] + line)),
      lines: expectations(),
    })),
  );
}
