import { InputError } from '@oade/core';
import { range, startsOf } from '@oade/core/internal';
import type { ExportedHeads } from '@oade/heads';
import type { Block } from '@oade/onnx';
import { expectationLines, interleave } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';
import { byKind } from '../layouts/outputs.js';
import type { Blueprint } from '../scope.js';

/** What a network's output, [outputs, rows], says of the cells. */
export interface ExportedOutputs {
  /** Each cell's log-probability, [columns, rows]. */
  logProbs(parameters: Value, block: Block): Value;
  /** As a `ModelGraph` gives them. */
  expectations(parameters: Value): Value;
}

/** Imports the ONNX form of each kind of head. */
export async function exportOutputs({ schema, outputs }: Blueprint): Promise<ExportedOutputs> {
  const loading = byKind(outputs.heads.map(({ kind }) => kind)).map(async (columns) => {
    const heads = columns.map((column) => outputs.heads[column]);
    const [{ kind, size }] = heads;
    const exporter = await heads[0].loadExporter?.();
    if (!exporter) throw new InputError(`The head "${kind}" has no loadExporter, so it cannot be written as ONNX.`);
    const byColumn = columns.map(outputs.outputsOf);
    const lines = range(size).flatMap((p) => byColumn.map((ofColumn) => ofColumn[p]));
    const read = (parameters: Value): ExportedHeads =>
      exporter(heads, parameters.gather(Value.indices(lines, [size, heads.length])).cast('float64'));
    return { columns, read };
  });
  const kinds = await Promise.all(loading);
  const sizes = schema.variables.map(expectationLines);
  const starts = startsOf(sizes);
  return {
    logProbs: (parameters, { cells }) =>
      interleave(
        kinds.map(({ columns, read }) => ({
          places: columns,
          lines: read(parameters).logProbs(cells.gather(Value.indices(columns))),
        })),
      ),
    expectations: (parameters) =>
      interleave(
        kinds.map(({ columns, read }) => {
          const places = range(sizes[columns[0]]).flatMap((line) => columns.map((column) => starts[column] + line));
          return { places, lines: read(parameters).expectations().reshape(places.length, -1) };
        }),
      ),
  };
}
