import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

// An integer hash, so that neighbouring seeds start far apart.
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return second ^ (second >>> 15);
}

/** A seeded stream of random numbers. */
export class Random {
  #generator: RandomGenerator;

  /** Each list of whole numbers names its own stream: `new Random(seed, row)` does not depend on any other row. */
  constructor(...keys: readonly number[]) {
    const state = [1, 2, 3, 4].map((lane) =>
      keys.reduce(
        (word, key) => scramble(scramble(word + (key | 0)) + Math.floor(key / 2 ** 32) + lane),
        scramble(lane),
      ),
    );
    this.#generator = xoroshiro128plusFromState(state);
  }

  /** Where the stream stands, as plain data for `restore`. */
  state(): readonly number[] {
    return this.#generator.getState();
  }

  restore(state: readonly number[]): void {
    this.#generator = xoroshiro128plusFromState(state);
  }

  /** A new stream, seeded from this one. */
  fork(): Random {
    return new Random(this.#generator.next(), this.#generator.next());
  }

  /** Uniform on the open interval (0, 1). */
  uniform(): number {
    return ((this.#generator.next() >>> 0) + 0.5) / 2 ** 32;
  }

  /** Uniform on 0 … count − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Standard normal, by Box and Muller's transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** An index drawn in proportion to its weight. */
  pick(weights: ArrayLike<number>): number {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i];
    let rest = this.uniform() * total;
    for (let i = 0; i < weights.length - 1; i++) {
      rest -= weights[i];
      if (rest < 0) return i;
    }
    return weights.length - 1;
  }

  /** The numbers 0 … count − 1 in a uniformly random order. */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 1; i < count; i++) {
      const j = this.integer(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
