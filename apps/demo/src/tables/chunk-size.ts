const TARGET_MILLISECONDS = 200;
const [FEWEST, MOST] = [16, 4096];

/** Sizes the chunks of a long job so that each is brief, and other questions get their turn between them. */
export class ChunkSize {
  rows = FEWEST;

  async time<T>(work: () => Promise<T>): Promise<T> {
    const started = performance.now();
    const result = await work();
    const taken = performance.now() - started;
    // The networks pad a batch to a power of 4.
    if (taken < TARGET_MILLISECONDS / 3) this.rows = Math.min(MOST, 4 * this.rows);
    else if (taken > 2 * TARGET_MILLISECONDS) this.rows = Math.max(FEWEST, this.rows / 4);
    return result;
  }
}
