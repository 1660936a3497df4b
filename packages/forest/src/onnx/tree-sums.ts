// From leaves to outputs. They are added in float32 and tree by tree, as the library adds them, since a sum becomes a code.
import { range, startsOf } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import { joinTrees, type TreeList, valuesOf } from '@oade/trees/internal';
import { descentOf } from './descent.js';

/** Codes [features, rows] → the sum of the trees' outputs, [width, rows], in float64. */
type TreeSums = (codes: Value, rows: number) => Value;

/** The leaves' entries, end to end. */
type Entries = Record<'counts' | 'outputs' | 'values', number[]>;

/** Leaves [trees · rows] → [width, rows]. */
type Adder = (leaves: Value, rows: number) => Value;

const zeros = (lines: number, rows: number): Value =>
  Value.each(range(lines), () => 0).add(Value.of(Array(rows).fill(0)));

/** A leaf's value has 16 bits, so the distinct ones are few, and an index into them is smaller than a float32. */
function byPalette(values: ArrayLike<number>): Value {
  const palette = new Map<number, number>();
  const indices = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    if (!palette.has(values[at])) palette.set(values[at], palette.size);
    indices[at] = palette.get(values[at]) as number;
  }
  return Value.of([...palette.keys()], undefined, 'float32').pick(Value.indices(indices));
}

function entriesOf(list: TreeList, leaves: readonly number[]): Entries {
  const [starts, floats] = [startsOf(Array.from(list.counts)), valuesOf(list)];
  const [outputs, values] = [[] as number[], [] as number[]];
  for (const node of leaves) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      outputs.push(list.entries[2 * entry]);
      values.push(floats[2 * entry + 1]);
    }
  }
  return { counts: leaves.map((node) => list.counts[node]), outputs, values };
}

/** Each leaf has a value for every output. */
function denseAdder({ counts, outputs, values }: Entries, trees: number, width: number): Adder {
  const all = new Float32Array(counts.length * width);
  for (let leaf = 0, entry = 0; leaf < counts.length; leaf++) {
    for (const end = entry + counts[leaf]; entry < end; entry++) all[leaf * width + outputs[entry]] += values[entry];
  }
  const table = byPalette(all);
  return (leaves, rows) =>
    (width === 1 ? table.pick(leaves) : table.reshape(-1, width).gather(leaves))
      .reshape(trees, -1)
      .cumsum()
      .slice(trees - 1)
      .reshape(rows, width)
      .transpose(1, 0);
}

/** Each leaf is filled up to the length of the longest, with an entry that adds nothing. */
function sparseAdder(entries: Entries, trees: number, width: number): Adder {
  const counts = Value.indices(entries.counts);
  const starts = counts.cumsum().sub(counts);
  const [outputs, values] = [Value.indices(entries.outputs.concat(0)), byPalette(entries.values.concat(0))];
  const slots = Value.each(range(entries.counts.reduce((a, b) => Math.max(a, b))), Number, 'int32');
  return (leaves, rows) => {
    const [count, start] = [counts, starts].map((table) => table.pick(leaves).reshape(trees, 1, rows));
    const at = slots.less(count).choose(start.add(slots), entries.values.length).reshape(-1);
    return zeros(width, rows)
      .cast('float32')
      .addAt(outputs.pick(at).reshape(-1, rows), values.pick(at).reshape(-1, rows));
  };
}

export function treeSumsOf(lists: readonly TreeList[], width: number): TreeSums {
  const list = joinTrees(lists);
  if (list.nodes.length === 0) return (_, rows) => zeros(width, rows);
  const { trees, leaves, find } = descentOf(list);
  const entries = entriesOf(list, leaves);
  const isDense = leaves.length * width <= 2 * entries.values.length;
  const add = (isDense ? denseAdder : sparseAdder)(entries, trees, width);
  return (codes, rows) => add(find(codes, rows), rows).cast('float64');
}
