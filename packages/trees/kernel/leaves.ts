// From examples to leaves, and from leaves to outputs. random-trees.ts has the format of a tree.

function next(at: usize, node: u32, line: usize): usize {
  const jumps = u32(load<u8>(line + (node & 255))) >= ((node >> 8) & 255);
  return at + (select<u32>(node >> 16, 1, jumps) << 2);
}

/**
 * Writes the index of each example's leaf, counted from `base`. Four descend together, so that none waits for its
 * last step. It may read and write three examples past the end.
 */
export function findLeaves(tree: usize, base: usize, codes: usize, stride: u32, count: u32, leaves: usize): void {
  for (let to = leaves, end = leaves + (count << 2), line = codes; to < end; to += 16, line += stride << 2) {
    let a = tree;
    let b = tree;
    let c = tree;
    let d = tree;
    for (let p = load<u32>(a), q = p, r = p, s = p; p | q | r | s; ) {
      a = inline.always(next(a, p, line));
      b = inline.always(next(b, q, line + stride));
      c = inline.always(next(c, r, line + 2 * stride));
      d = inline.always(next(d, s, line + 3 * stride));
      p = load<u32>(a);
      q = load<u32>(b);
      r = load<u32>(c);
      s = load<u32>(d);
    }
    v128.store(to, i32x4.shr_u(i32x4.sub(i32x4(i32(a), i32(b), i32(c), i32(d)), i32x4.splat(i32(base))), 2));
  }
}

/** Node k has the entries `starts[k]` … `starts[k + 1]` − 1, each an output (u32) and what to add to it (f32). */
export function addEntries(leaves: usize, count: u32, starts: usize, entries: usize, outputs: usize, width: u32): void {
  for (let at = leaves, end = leaves + (count << 2), line = outputs; at < end; at += 4, line += width << 2) {
    const start = starts + (load<u32>(at) << 2);
    for (
      let from = entries + (load<u32>(start) << 3), last = entries + (load<u32>(start, 4) << 3);
      from < last;
      from += 8
    ) {
      const output = line + (load<u32>(from) << 2);
      store<f32>(output, load<f32>(output) + load<f32>(from, 4));
    }
  }
}

/** Writes the entries of a tree just grown: a leaf's sum over (its count + `damping`), times `scale`. Returns how many. */
export function meanEntries(
  tree: usize,
  nodeCount: u32,
  sizes: usize,
  examples: usize,
  targets: usize,
  damping: f32,
  scale: f32,
  starts: usize,
  entries: usize,
): u32 {
  let count: u32 = 0;
  let at = examples;
  for (let node: u32 = 0; node < nodeCount << 2; node += 4) {
    store<u32>(starts + node, count);
    if (load<u32>(tree + node)) continue;
    const size = load<u32>(sizes + node);
    let total: f32 = 0;
    for (const end = at + (size << 2); at < end; at += 4) total += load<f32>(targets + (load<u32>(at) << 2));
    store<u32>(entries + (count << 3), 0);
    store<f32>(entries + (count++ << 3), size ? (scale * total) / (f32(size) + damping) : 0, 4);
  }
  store<u32>(starts + (nodeCount << 2), count);
  return count;
}

/** As `meanEntries`, with each class's share of a leaf. The examples of a leaf come class by class. */
export function shareEntries(
  tree: usize,
  nodeCount: u32,
  sizes: usize,
  examples: usize,
  classes: usize,
  starts: usize,
  entries: usize,
): u32 {
  let count: u32 = 0;
  let at = examples;
  for (let node: u32 = 0; node < nodeCount << 2; node += 4) {
    store<u32>(starts + node, count);
    if (load<u32>(tree + node)) continue;
    const size = load<u32>(sizes + node);
    for (const end = at + (size << 2); at < end; count++) {
      const start = at;
      const label = load<f32>(classes + (load<u32>(at) << 2));
      while (at < end && load<f32>(classes + (load<u32>(at) << 2)) === label) at += 4;
      store<u32>(entries + (count << 3), u32(label));
      store<f32>(entries + (count << 3), f32(u32(at - start) >> 2) / f32(size), 4);
    }
  }
  store<u32>(starts + (nodeCount << 2), count);
  return count;
}
