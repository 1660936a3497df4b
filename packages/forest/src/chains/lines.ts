import type { Predictor } from '../column/predictor.js';
import type { Layout } from '../layout.js';

/** A batch of rows as a chain reads them. A column's features are 0 until it is shown, and its terms at their means. */
export class ChainLines {
  readonly codes: Uint8Array;
  readonly terms: Float64Array;
  #shown: number[] = [];

  constructor(
    readonly layout: Layout,
    readonly count: number,
  ) {
    this.codes = new Uint8Array(count * layout.stride);
    this.terms = new Float64Array(count * layout.size);
  }

  /** The terms that have been shown. */
  get shown(): readonly number[] {
    return this.#shown;
  }

  show(column: number, values: Float64Array): void {
    const { layout, codes, terms, count } = this;
    const { size, stride, at } = layout;
    const [first, end] = [layout.starts[column], layout.starts[column + 1]];
    const [write, wide] = [layout.writers[column], layout.wide.indexOf(column)];
    for (let row = 0; row < count; row++) {
      write(values[row], terms, row * size + first);
      for (let term = first; term < end; term++) {
        if (Number.isNaN(terms[row * size + term])) terms[row * size + term] = 0;
        else codes[row * stride + term] = layout.codeOf(term, terms[row * size + term]);
      }
      if (wide >= 0) codes[row * stride + at.levels + wide] = Math.min(255, 1 + values[row]);
    }
    for (let term = first; term < end; term++) this.#shown.push(term);
  }

  /** Writes the features of the next column, and returns the linear guesses of its first term. */
  aimAt({ target: { column }, sums }: Predictor, slopes: Float32Array): Float64Array {
    const { layout, codes, terms, count } = this;
    const { size, stride, at } = layout;
    const [own, shown] = [layout.starts[column], this.#shown];
    const guesses = new Float64Array(count);
    for (let row = 0; row < count; row++) {
      let guess = 0;
      for (let k = 0; k < shown.length; k++) guess += slopes[shown[k]] * terms[row * size + shown[k]];
      guesses[row] = guess;
      codes[row * stride + at.guess] = layout.codeOf(own, guess);
      for (let k = 0; k < sums.length; k++) {
        const level = 2 * codes[row * stride + at.levels + k];
        codes[row * stride + at.means + k] =
          sums[k][level + 1] > 0 ? layout.codeOf(own, sums[k][level] / sums[k][level + 1]) : 0;
      }
    }
    return guesses;
  }
}
