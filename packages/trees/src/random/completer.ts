import { type Kernel, openKernel } from '../kernel.js';

/** Completes rows by normal distributions of an even number of terms. A normal is its mean and then its precision. */
export class Completer {
  /** Takes a row with NaN for each blank, and holds their conditional means after `complete`. */
  readonly row: Float64Array;
  /** Those of the last row's blanks, and 0 for its other terms. */
  readonly variances: Float64Array;
  /** Σ x, and then Σ x xᵀ on and under the diagonal, over the rows that were added. */
  readonly moments: Float64Array;
  readonly #kernel: Kernel<'row' | 'variances' | 'work' | 'moments' | 'normals'>;

  private constructor(
    kernel: Kernel<'row' | 'variances' | 'work' | 'moments' | 'normals'>,
    readonly size: number,
  ) {
    const view = (address: number, length: number): Float64Array =>
      kernel.f64.subarray(address / 8, address / 8 + length);
    this.#kernel = kernel;
    this.row = view(kernel.at.row, size);
    this.variances = view(kernel.at.variances, size);
    this.moments = view(kernel.at.moments, size * (size + 1));
  }

  /** With room for so many normals. */
  static async open(size: number, normals: number): Promise<Completer> {
    const matrix = 8 * size * (size + 2);
    const sizes = { row: 8 * size, variances: 8 * size, work: matrix, moments: matrix, normals: normals * matrix };
    return new Completer(await openKernel(() => sizes), size);
  }

  #addressOf(normal: number): number {
    return this.#kernel.at.normals + 8 * normal * this.size * (this.size + 1);
  }

  /** Sets a normal from its mean and then its covariance. */
  set(normal: number, meanAndCovariance: ArrayLike<number>): void {
    const address = this.#addressOf(normal);
    this.#kernel.f64.set(meanAndCovariance, address / 8);
    this.#kernel.run.invert(address + 8 * this.size, this.size, this.size);
  }

  complete(normal: number): void {
    const { run, at } = this.#kernel;
    run.completeRow(at.row, this.size, this.#addressOf(normal), at.variances, at.work);
  }

  /** Adds the row that was just completed to the moments, with its blanks' covariance. */
  addMoments(): void {
    const { run, at } = this.#kernel;
    run.addMoments(at.row, this.size, at.work, at.moments);
  }
}
