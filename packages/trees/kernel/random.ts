// Four xorshift streams, side by side.

let state = i32x4(1, 2, 3, 4);

function scramble(word: u32): u32 {
  const first = (word ^ (word >> 16)) * 0x21f0aaad;
  const second = (first ^ (first >> 15)) * 0x735a2d97;
  return (second ^ (second >> 15)) | 1;
}

export function seedRandom(seed: u32): void {
  state = i32x4(scramble(seed), scramble(seed + 0x9e3779b9), scramble(seed + 0x3c6ef372), scramble(seed + 0xdaa66d2b));
}

export function randomBits(): v128 {
  let bits = state;
  bits = v128.xor(bits, i32x4.shl(bits, 13));
  bits = v128.xor(bits, i32x4.shr_u(bits, 17));
  bits = v128.xor(bits, i32x4.shl(bits, 5));
  state = bits;
  return bits;
}

/**
 * Takes each of some rows with the chance `share` / 65,536, and then one of its `copies` examples, which lie side by
 * side. The first copy has an extra chance of `first` / 65,536. Keeps their order, and returns how many it took.
 */
export function drawExamples(rows: usize, count: u32, copies: u32, share: u32, first: u32, examples: usize): u32 {
  let next = examples;
  for (let at = rows, end = rows + (count << 2); at < end; at += 4) {
    const bits = inline.always(randomBits());
    const copy = (u32(i16x8.extract_lane_u(bits, 1)) * copies) >> 16;
    store<u32>(next, load<u32>(at) * copies + select<u32>(0, copy, u32(i16x8.extract_lane_u(bits, 3)) < first));
    next += u32(u32(i16x8.extract_lane_u(bits, 5)) < share) << 2;
  }
  return u32(next - examples) >> 2;
}
