/** The shape of a generalised Pareto tail. It is on the safe side of most real columns, which on a log scale have 0. */
const SHAPE = 0.2;
const NEAR = 4;

/** A column's values beyond a quantile, as the values inside it foretell them. */
export class Tail {
  readonly #scale: number;
  readonly #logScale: number;

  /** The share beyond `inner` is `ratio` times that beyond `edge`. `side` is 1 above and −1 below. */
  constructor(
    readonly edge: number,
    readonly inner: number,
    ratio: number,
    readonly side: number,
    leastScale: number,
  ) {
    this.#scale = Math.max(leastScale, Math.abs(edge - inner) / Math.log(ratio));
    this.#logScale = Math.abs(Math.log(edge / inner)) / Math.log(ratio);
  }

  holds(value: number): boolean {
    return this.side * (value - this.edge) > 0;
  }

  /** Whether a value of the tail lies where most of them do. */
  isNear(value: number): boolean {
    return Math.abs(value - this.edge) <= NEAR * this.#scale;
  }

  /** p(value | it lies in the tail): the larger of what a linear and a logarithmic scale give. */
  density(value: number): number {
    const pareto = (excess: number, scale: number): number =>
      (1 + (SHAPE * excess) / scale) ** (-1 - 1 / SHAPE) / scale;
    const linear = pareto(Math.abs(value - this.edge), this.#scale);
    const logarithmic = pareto(Math.abs(Math.log(value / this.edge)), this.#logScale) / Math.abs(value);
    return Math.max(linear, logarithmic || 0);
  }
}
