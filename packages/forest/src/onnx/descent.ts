// From lines of codes to leaves.
import { range } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import { rootsOf, type TreeList } from '@oade/trees/internal';

/** No code is greater, so a row stays at a node with this limit. */
const LEAF = 255;
/** Trees this shallow descend apart from the others, as boosted ones are many and need few steps. */
const SHALLOW = 7;

interface Descent {
  readonly trees: number;
  /** Each leaf's node in the list. */
  readonly leaves: readonly number[];
  /** Codes [features, rows] → indices into `leaves`, [trees · rows]. */
  find(codes: Value, rows: number): Value;
}

/**
 * Lists the nodes level by level, all roots first. The children of the kth split then lie at trees + 2k, so the file needs
 * no jumps. A code that is greater than a split's limit goes to the second child.
 */
function byLevel(list: TreeList): Record<'limits' | 'features' | 'leaves' | 'depths', number[]> {
  const queue = rootsOf(list);
  const treeOf = range(queue.length);
  const levels = queue.map(() => 0);
  const [limits, features, leaves, depths] = [[] as number[], [] as number[], [] as number[], [...levels]];
  for (let at = 0; at < queue.length; at++) {
    const node = list.nodes[queue[at]];
    depths[treeOf[at]] = levels[at];
    if (node === 0) {
      limits.push(LEAF);
      leaves.push(queue[at]);
      continue;
    }
    limits.push(((node >> 8) & 255) - 1);
    features.push(node & 255);
    queue.push(queue[at] + 1, queue[at] + (node >>> 16));
    treeOf.push(treeOf[at], treeOf[at]);
    levels.push(levels[at] + 1, levels[at] + 1);
  }
  return { limits, features, leaves, depths };
}

export function descentOf(list: TreeList): Descent {
  const { leaves, depths, ...nodes } = byLevel(list);
  const trees = depths.length;
  // These depend on no row, so a runtime works them out when it opens the file.
  const limits = Value.indices(nodes.limits);
  const isLeaf = limits.equal(LEAF);
  const [leavesSoFar, splitsSoFar] = [isLeaf, isLeaf.not()].map((flags) => flags.cast('int32').cumsum());
  const leafIndices = leavesSoFar.sub(1);
  const features = Value.indices([0].concat(nodes.features)).pick(splitsSoFar);
  const firstChildren = isLeaf.choose(leafIndices.add(splitsSoFar), splitsSoFar.mul(2).add(trees - 2));

  const groups = [true, false]
    .map((isShallow) => range(trees).filter((tree) => depths[tree] <= SHALLOW === isShallow))
    .filter((group) => group.length > 0);
  const places: number[] = [];
  for (const [place, tree] of groups.flat().entries()) places[tree] = place;

  function find(codes: Value, rows: number): Value {
    const reached = groups.map((group) => {
      const roots = Value.each(group, Number, 'int32').add(Value.indices(Array(rows).fill(0)));
      const steps = group.reduce((most, tree) => Math.max(most, depths[tree]), 1);
      return Value.repeat(steps, roots.reshape(-1), (_, at) => {
        const read = codes.pick(features.pick(at).reshape(-1, rows)).reshape(-1);
        return firstChildren.pick(at).add(read.greater(limits.pick(at)).cast('int32'));
      }).reshape(-1, rows);
    });
    return leafIndices.pick(Value.concat(reached).gather(Value.indices(places)).reshape(-1));
  }
  return { trees, leaves, find };
}
