import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Noise {
  draw(distribution: 'uniform' | 'normal', count: number): Float32Array;
  state(): readonly number[];
}

/** Random numbers are drawn on the host, because each runtime's own generator gives a different sequence. */
export function seededNoise(seed: number, state?: readonly number[]): Noise {
  // The generator reads only 32 bits of a seed, so the rest are folded in.
  const generator = state
    ? xoroshiro128plusFromState(state)
    : xoroshiro128plus(seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b9));
  // Neighbouring seeds start alike; a jump takes them apart.
  if (!state) generator.jump();
  // 23 bits, so that rounding to float32 never reaches 0 or 1.
  const uniform = (): number => ((generator.next() >>> 9) + 0.5) / 2 ** 23;
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return {
    state: () => generator.getState(),
    draw(distribution, count): Float32Array {
      const next = distribution === 'uniform' ? uniform : normal;
      const values = new Float32Array(count);
      for (let i = 0; i < count; i++) values[i] = next();
      return values;
    },
  };
}
