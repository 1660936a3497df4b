const CAPACITY = 24;

/** What a session is made from. */
export interface Source {
  readonly model: Uint8Array;
  /** How many of the first outputs stay on the device. */
  readonly kept: number;
}

interface Entry<Session> {
  source: Source;
  readonly session: Session;
}

function sameSource({ model: a, kept }: Source, { model: b, kept: otherKept }: Source): boolean {
  if (a === b) return true;
  if (kept !== otherKept || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * The most recently used sessions. Their memory is outside the garbage collector's view, so the oldest is released
 * here, and callers have nothing to dispose. Equal graphs, as in an ensemble, share one session.
 */
export class SessionCache<Session extends { release(): Promise<void> }> {
  readonly #entries: Entry<Session>[] = [];

  async get(source: Source, create: () => Promise<Session>): Promise<Session> {
    const entry = this.#take(source) ?? { source, session: await create() };
    entry.source = source;
    this.#entries.unshift(entry);
    if (this.#entries.length > CAPACITY) await this.#entries.pop()?.session.release();
    return entry.session;
  }

  async release(source: Source): Promise<void> {
    await this.#take(source)?.session.release();
  }

  #take(source: Source): Entry<Session> | undefined {
    const index = this.#entries.findIndex((entry) => sameSource(entry.source, source));
    return index < 0 ? undefined : this.#entries.splice(index, 1)[0];
  }
}
