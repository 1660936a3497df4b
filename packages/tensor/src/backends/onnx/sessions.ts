import type { InferenceSession } from 'onnxruntime-web';

const CAPACITY = 24;

interface Entry {
  model: Uint8Array;
  readonly session: InferenceSession;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * The most recently used sessions. Their memory is outside the garbage collector's view, so the oldest is released
 * here, and callers have nothing to dispose. Equal graphs, as in an ensemble, share one session.
 */
export class SessionCache {
  readonly #create: (model: Uint8Array) => Promise<InferenceSession>;
  readonly #entries: Entry[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(create: (model: Uint8Array) => Promise<InferenceSession>) {
    this.#create = create;
  }

  use<T>(model: Uint8Array, work: (session: InferenceSession) => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      const entry = this.#take(model) ?? { model, session: await this.#create(model) };
      entry.model = model;
      this.#entries.unshift(entry);
      if (this.#entries.length > CAPACITY) await this.#entries.pop()?.session.release();
      return work(entry.session);
    });
  }

  release(model: Uint8Array): Promise<void> {
    return this.#inTurn(async () => this.#take(model)?.session.release());
  }

  #take(model: Uint8Array): Entry | undefined {
    const index = this.#entries.findIndex((entry) => sameBytes(entry.model, model));
    return index < 0 ? undefined : this.#entries.splice(index, 1)[0];
  }

  // onnxruntime-web allows one run at a time, and no session may be released in the middle of one.
  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
