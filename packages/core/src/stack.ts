import { range } from './math.js';

const STEPS = 300;

/** Finds the mix of some guesses that errs least in squares. */
export class Stack {
  /** The sums of the products of their errors: [guesses, guesses]. */
  readonly #products: Float64Array;

  constructor(readonly guesses: number) {
    this.#products = new Float64Array(guesses * guesses);
  }

  /** Counts each guess's error in one output. */
  add(errors: ArrayLike<number>): void {
    const { guesses } = this;
    for (let a = 0; a < guesses; a++)
      for (let b = 0; b < guesses; b++) this.#products[a * guesses + b] += errors[a] * errors[b];
  }

  /** Takes off one guess's squared error the part that is noise of its own, which will be averaged away. */
  discount(guess: number, squares: number): void {
    const at = guess * (this.guesses + 1);
    this.#products[at] = Math.max(this.#products[at] / 2, this.#products[at] - squares);
  }

  /** The sum of the squared errors of a mix. */
  errorOf(weights: readonly number[]): number {
    return this.#products.reduce(
      (total, product, at) => total + product * weights[at % this.guesses] * weights[Math.floor(at / this.guesses)],
      0,
    );
  }

  /** Weights that sum to 1, none negative. `doubt` draws them towards equal shares, as a share of the best guess's error. */
  weights(doubt: number): number[] {
    const { guesses } = this;
    const pull = doubt * Math.min(...range(guesses).map((a) => this.#products[a * guesses + a]));
    const weights = range(guesses).map(() => 1 / guesses);
    const product = (a: number, b: number): number => this.#products[a * guesses + b] + (a === b ? pull : 0);
    const slope = (a: number): number => weights.reduce((total, weight, b) => total + weight * product(a, b), 0);
    // Each step moves weight between two guesses, as far as that helps.
    for (let step = 0; guesses > 1 && step < STEPS; step++) {
      const a = step % guesses;
      const b = (a + 1 + (Math.floor(step / guesses) % (guesses - 1))) % guesses;
      const best = (slope(b) - slope(a)) / (product(a, a) + product(b, b) - 2 * product(a, b)) || 0;
      const moved = Math.max(-weights[a], Math.min(weights[b], best));
      weights[a] += moved;
      weights[b] -= moved;
    }
    return weights;
  }
}
