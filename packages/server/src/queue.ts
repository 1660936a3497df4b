import { Refusal } from './refusal.js';

/** So many bodies of the largest size may be held at once. */
const BODIES = 8;

/** Bounds the requests that are under way, and runs the long ones in turn. */
export class Queue {
  #requests = 0;
  #bytes = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(readonly limits: { readonly maxQueue: number; readonly maxBody: number }) {}

  /** Takes a place for a request before its body is read, and gives the function that frees it. */
  admit(bytes: number): () => void {
    const { maxQueue, maxBody } = this.limits;
    if (this.#requests >= maxQueue || this.#bytes + bytes > BODIES * maxBody)
      throw new Refusal(503, 'Too many requests are under way. Try again in a moment.');
    this.#requests++;
    this.#bytes += bytes;
    return () => {
      this.#requests--;
      this.#bytes -= bytes;
    };
  }

  /** A long query lets others in every 80 ms. Several at once would each take their 80 ms first. */
  inTurn<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(() => {
      signal.throwIfAborted();
      return work();
    });
    this.#last = result.then(
      () => {},
      () => {},
    );
    return result;
  }
}
