import type { Autoregressive, Exporter, Schema } from '@oade/core';
import type { ModelGraph } from '@oade/onnx';
import { expectationLines, exporterOf } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';

interface WeightedLeaf {
  readonly model: Autoregressive;
  /** Its weight in each column. */
  readonly ofColumn: readonly number[];
}

/** Mixes the leaves' graphs cell by cell. It can fill blanks if they all can. */
export async function blendGraph({ variables }: Schema, leaves: readonly WeightedLeaf[]): Promise<ModelGraph> {
  const loaded = new Map<Exporter['load'], Promise<object>>();
  const parts = await Promise.all(
    leaves
      .filter(({ ofColumn }) => ofColumn.some((weight) => weight > 0))
      .map(async ({ model, ofColumn }) => {
        const { load, own } = exporterOf(model);
        if (!loaded.has(load)) loaded.set(load, load());
        const arrayOf = (name: string): Value => Value.of(own?.[name] ?? [], undefined, 'float32');
        return { graph: (await loaded.get(load)) as ModelGraph, arrayOf, ofColumn };
      }),
  );

  const logProbs: ModelGraph['logProbs'] = (block, order) =>
    Value.concat(
      parts.map(({ graph, arrayOf, ofColumn }) =>
        graph.logProbs(block, order, arrayOf).add(Value.each(ofColumn, Math.log)).reshape(1, block.width, block.rows),
      ),
    ).logSumExp();

  const columnOfLine = variables.flatMap((variable, column) => Array<number>(expectationLines(variable)).fill(column));
  const expectations: ModelGraph['expectations'] = (block) =>
    parts
      .flatMap(
        ({ graph, ofColumn }) => graph.expectations?.(block).mul(Value.each(columnOfLine, (j) => ofColumn[j])) ?? [],
      )
      .reduce((total, part) => total.add(part));

  return {
    blockRows: Math.min(...parts.map(({ graph }) => graph.blockRows ?? Infinity)),
    logProbs,
    ...(parts.every(({ graph }) => graph.expectations) && { expectations }),
  };
}
