import { Random } from '@oade/core';

/** Where a supply of batches stands: the random state from which its order was drawn, and its place in that order. */
export interface Position {
  readonly shuffledFrom?: readonly number[];
  readonly next: number;
}

/** An endless supply of batches of the indices, which goes through all of them before it repeats one. */
export class ShuffledBatches {
  #order: Int32Array = new Int32Array(0);
  #shuffledFrom?: readonly number[];
  #next = 0;

  constructor(
    readonly indices: Int32Array,
    readonly size: number,
    readonly random: Random,
  ) {}

  next(): Int32Array {
    const batch = new Int32Array(this.size);
    for (let i = 0; i < batch.length; i++) {
      if (this.#next === this.#order.length) this.#shuffle(this.random);
      batch[i] = this.indices[this.#order[this.#next++]];
    }
    return batch;
  }

  position(): Position {
    return { shuffledFrom: this.#shuffledFrom, next: this.#next };
  }

  moveTo({ shuffledFrom, next }: Position): void {
    if (!shuffledFrom) return;
    const then = new Random();
    then.restore(shuffledFrom);
    this.#shuffle(then);
    this.#next = next;
  }

  #shuffle(random: Random): void {
    this.#shuffledFrom = random.state();
    this.#order = random.permutation(this.indices.length);
    this.#next = 0;
  }
}
