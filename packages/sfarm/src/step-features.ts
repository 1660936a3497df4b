import { add, constant, floor, gather, type Tensor } from '@oade/tensor';

const FREQUENCIES = 8;

/**
 * Sines and cosines of the step, which is the number of elements shown out of `last`: [N] → [N, 16]. The slowest
 * makes a quarter turn over all steps, and each is about twice as fast as the one before.
 */
export function stepFeatures(steps: Tensor, last: number): Tensor {
  const width = 2 * FREQUENCIES;
  const table = new Float32Array((last + 1) * width).map((_, at) => {
    const angle = (Math.PI / 2) * (Math.floor(at / width) / last) * 1.9 ** (at % FREQUENCIES);
    return at % width < FREQUENCIES ? Math.sin(angle) : Math.cos(angle);
  });
  return gather(constant(table, [last + 1, width]), floor(add(steps, 0.5)));
}
