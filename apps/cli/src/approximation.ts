import type { Answer } from '@oade/auto';
import type { Messages } from './terminal/messages.js';
import { plural } from './terminal/text.js';

/** Counts the answers that took importance sampling, to say so once at the end. */
export class Approximation {
  #count = 0;
  #total = 0;
  #least = Infinity;

  constructor(readonly noun: string) {}

  add({ effectiveSampleSizes }: Answer): this {
    for (const size of effectiveSampleSizes.filter(Number.isFinite)) {
      this.#count++;
      this.#total += size;
      this.#least = Math.min(this.#least, size);
    }
    return this;
  }

  report(messages: Messages): void {
    if (this.#count === 0) return;
    messages.say(
      `note: Approximate in ${plural(this.#count, this.noun)}, by importance sampling: the effective sample size is ` +
        `${(this.#total / this.#count).toFixed(1)} on average and ${this.#least.toFixed(1)} at least. [--particles]`,
    );
  }
}
