// A node is 12 bytes: its column (0, i32; −1 at a root), its value (4, f32), and as u8 the leaf that it splits (8), the
// lowest code that moves (9) and how many more do (10). Node k of a tree makes leaf k.
const NODE: u32 = 12;

/** The leaves of 16 rows after one more split. The new leaf's number is above every other. */
function route(leaves: v128, codes: v128, parent: v128, low: v128, span: v128, leaf: v128): v128 {
  const offset = i8x16.sub(codes, low);
  const moves = v128.and(i8x16.eq(leaves, parent), i8x16.eq(i8x16.min_u(offset, span), offset));
  return i8x16.max_u(leaves, v128.and(moves, leaf));
}

/** Adds the values of trees to the f64 `logits` of 64 rows, whose codes lie column by column, 64 bytes each. */
export function addTrees(nodes: usize, count: u32, codes: usize, scratch: usize, logits: usize): void {
  const end = nodes + count * NODE;
  const one = i8x16.splat(1);
  let node = nodes;
  while (node < end) {
    const root = node;
    let leaf = i8x16.splat(0);
    let a = leaf;
    let b = leaf;
    let c = leaf;
    let d = leaf;
    for (node += NODE; node < end && load<i32>(node) >= 0; node += NODE) {
      const column = codes + (load<u32>(node) << 6);
      const parent = v128.load8_splat(node, 8);
      const low = v128.load8_splat(node, 9);
      const span = v128.load8_splat(node, 10);
      leaf = i8x16.add(leaf, one);
      a = inline.always(route(a, v128.load(column), parent, low, span, leaf));
      b = inline.always(route(b, v128.load(column, 16), parent, low, span, leaf));
      c = inline.always(route(c, v128.load(column, 32), parent, low, span, leaf));
      d = inline.always(route(d, v128.load(column, 48), parent, low, span, leaf));
    }
    v128.store(scratch, a);
    v128.store(scratch, b, 16);
    v128.store(scratch, c, 32);
    v128.store(scratch, d, 48);
    for (let row: u32 = 0; row < 64; row += 2) {
      const first = v128.load32_zero(root + u32(load<u8>(scratch + row)) * NODE, 4);
      const both = v128.load32_lane(root + u32(load<u8>(scratch + row, 1)) * NODE, first, 1, 4);
      const at = logits + (row << 3);
      v128.store(at, f64x2.add(v128.load(at), f64x2.promote_low_f32x4(both)));
    }
  }
}
