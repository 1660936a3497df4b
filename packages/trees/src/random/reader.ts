import { startsOf } from '@oade/core/internal';
import { type Kernel, openKernel } from '../kernel.js';
import { rootsOf, type TreeList } from './tree-list.js';

type Region = 'nodes' | 'starts' | 'entries' | 'codes' | 'leaves' | 'outputs';

/** Lists of trees, in the kernel's memory, ready to be asked about a batch of lines. */
export class TreeReader {
  /** The batch's lines, for the caller to fill. */
  readonly codes: Uint8Array;
  readonly #kernel: Kernel<Region>;
  readonly #roots = new Map<TreeList, number[]>();

  private constructor(
    kernel: Kernel<Region>,
    lists: readonly TreeList[],
    readonly stride: number,
    lines: number,
  ) {
    const { at, i32, u8 } = kernel;
    this.#kernel = kernel;
    this.codes = u8.subarray(at.codes, at.codes + lines * stride);
    const firsts = startsOf(lists.map(({ nodes }) => nodes.length));
    let entry = 0;
    for (const [k, list] of lists.entries()) {
      i32.set(list.nodes, at.nodes / 4 + firsts[k]);
      i32.set(list.entries, at.entries / 4 + 2 * entry);
      for (let node = 0, to = at.starts / 4 + firsts[k] + 1; node < list.counts.length; node++) {
        entry += list.counts[node];
        i32[to + node] = entry;
      }
      this.#roots.set(
        list,
        rootsOf(list).map((root) => at.nodes + 4 * (firsts[k] + root)),
      );
    }
  }

  /** A batch has up to so many `lines` of `stride` codes, and a list up to `width` outputs. */
  static async open(
    lists: readonly TreeList[],
    { lines, stride, width }: Record<'lines' | 'stride' | 'width', number>,
  ): Promise<TreeReader> {
    const total = (field: keyof TreeList): number => 4 * lists.reduce((sum, list) => sum + list[field].length, 1);
    const kernel = await openKernel(() => ({
      nodes: total('nodes'),
      starts: total('nodes'),
      entries: total('entries'),
      codes: (lines + 4) * stride + 256,
      leaves: 4 * (lines + 4),
      outputs: 4 * lines * width,
    }));
    return new TreeReader(kernel, lists, stride, lines);
  }

  /** The leaf of a list's first tree for each of the first `count` lines. */
  leaves(list: TreeList, count: number): Int32Array {
    const { run, at, i32 } = this.#kernel;
    run.findLeaves((this.#roots.get(list) as number[])[0], at.nodes, at.codes, this.stride, count, at.leaves);
    return i32.slice(at.leaves / 4, at.leaves / 4 + count);
  }

  /** The output at which a leaf's values, added up in turn, pass `share`. */
  outputAt(leaf: number, share: number): number {
    const { at, i32, f32 } = this.#kernel;
    const last = at.entries / 4 + 2 * i32[at.starts / 4 + leaf + 1] - 2;
    let entry = at.entries / 4 + 2 * i32[at.starts / 4 + leaf];
    for (let left = share - f32[entry + 1]; left > 0 && entry < last; left -= f32[entry + 1]) entry += 2;
    return i32[entry];
  }

  /** All of a leaf's outputs. */
  outputsOf(leaf: number, width: number): Float32Array {
    const { at, i32, f32 } = this.#kernel;
    const outputs = new Float32Array(width);
    for (let k = i32[at.starts / 4 + leaf]; k < i32[at.starts / 4 + leaf + 1]; k++) {
      outputs[i32[at.entries / 4 + 2 * k]] = f32[at.entries / 4 + 2 * k + 1];
    }
    return outputs;
  }

  /** The sum of some lists' outputs for the first `count` lines: [count, width]. It is overwritten by the next call. */
  sum(lists: readonly TreeList[], count: number, width: number): Float32Array {
    const { run, at, f32 } = this.#kernel;
    const outputs = f32.subarray(at.outputs / 4, at.outputs / 4 + count * width).fill(0);
    for (const list of lists) {
      for (const root of this.#roots.get(list) as number[]) {
        run.findLeaves(root, at.nodes, at.codes, this.stride, count, at.leaves);
        run.addEntries(at.leaves, count, at.starts, at.entries, at.outputs, width);
      }
    }
    return outputs;
  }
}
