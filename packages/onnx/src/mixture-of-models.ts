import { type Autoregressive, type Exporter, InputError, type Model } from '@oade/core';
import { type Component, partsOf } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { Block, ModelGraph } from './model-graph.js';

/** Components that differ only in their orders and their exporters' own arrays, and so share one graph. */
export interface SharedGraph {
  readonly graph: ModelGraph;
  readonly anyOrder: boolean;
  readonly components: readonly (Component & Pick<Exporter, 'own'>)[];
}

/** Throws if the model has none. */
export function exporterOf(model: Autoregressive): Exporter {
  const exporter = model.exporter ?? model.condition.exporter;
  if (!exporter) throw new InputError(`A model of the family ${model.family} cannot be written as ONNX.`);
  return exporter;
}

/** Every component of a model, with its share of the whole. */
export async function sharedGraphsOf(whole: Model): Promise<SharedGraph[]> {
  const groups = new Map<Exporter['load'], SharedGraph['components'][number][]>();
  for (const part of partsOf(whole)) {
    for (const { model, order, share } of part.components) {
      const exporter = exporterOf(model);
      const group = groups.get(exporter.load) ?? [];
      group.push({ model, order, share: share * part.share, own: exporter.own });
      groups.set(exporter.load, group);
    }
  }
  return Promise.all(
    [...groups].map(async ([load, components]) => ({
      graph: (await load()) as ModelGraph,
      anyOrder: components[0].model.kind === 'any-order',
      components,
    })),
  );
}

/** 0 for a row whose blanks all come last in the order, and NaN for any other. */
function unlessEvidenceIsLate({ shown, width }: Block, order: Value): Value {
  const inOrder = shown.gather(order).cast('float64');
  return inOrder
    .slice(1, width - 1)
    .sub(inOrder.slice(0, width - 1))
    .max()
    .greater(0)
    .choose(Number.NaN, 0);
}

/** Each component's share times its probability of each row, as logarithms: [components, rows]. */
function weightedLogProbs({ graph, anyOrder, components }: SharedGraph, block: Block): Value {
  function score(pick: (stack: Value) => Value): Value {
    const field = (
      read: (component: SharedGraph['components'][number]) => ArrayLike<number>,
      type: Value['type'],
    ): Value => {
      const stack = components.flatMap((component) => Array.from(read(component)));
      return pick(Value.of(stack, [components.length, stack.length / components.length], type));
    };
    const order = field((component) => component.order, 'int32');
    const cells = graph.logProbs(block, order, (name) => field((component) => component.own?.[name] ?? [], 'float32'));
    const total = block.shown
      .choose(cells, 0)
      .sum()
      .add(field(({ share }) => [Math.log(share)], 'float64'));
    return anyOrder || block.width === 1 ? total : total.add(unlessEvidenceIsLate(block, order));
  }
  if (components.length === 1) return score((stack) => stack.reshape(-1)).reshape(1, -1);
  return Value.loop(components.length, [], (k) => [score((stack) => stack.gather(k))]);
}

/** log Σ shareₖ · pₖ(the shown cells), for each row. */
export const mixedLogProbs = (graphs: readonly SharedGraph[], block: Block): Value =>
  Value.concat(graphs.map((shared) => weightedLogProbs(shared, block))).logSumExp();
