import type { Redis } from 'ioredis';
import { ClusterError } from './connection.js';
import { KEYS } from './protocol.js';

export interface Patience {
  /** How long a run that has begun waits for Redis, or for a worker, to come back. 300 by default. */
  readonly patienceSeconds?: number;
  /** Told when Redis or the workers have gone, and when they are back. */
  readonly onWarning?: (message: string) => void;
}

const TICK_MILLISECONDS = 250;
const NOTICE_SECONDS = 3;

/** Watches Redis and the workers' heartbeat. Each wait on Redis races against this, or a lost server would hang it. */
export class Watch {
  #sawWorker = false;
  /** Runs that wait together give one warning. */
  #warned = false;

  constructor(
    readonly redis: Redis,
    readonly address: string,
    readonly patience: Patience,
  ) {}

  async during<T>(work: Promise<T>, needsWorker: boolean): Promise<T> {
    const { patienceSeconds = 300, onWarning } = this.patience;
    // Ticks are counted, not timed, so that a long pause of this process is not blamed on others.
    let [silent, alone, asking, warned] = [0, 0, false, false];
    let timer: NodeJS.Timeout | undefined;
    const tick = (): void => {
      silent += TICK_MILLISECONDS / 1000;
      if (!asking) {
        asking = true;
        const hear = (beats: number): void => {
          this.#sawWorker ||= beats > 0;
          [asking, silent, alone] = [false, 0, beats > 0 || !needsWorker ? 0 : alone + TICK_MILLISECONDS / 1000];
        };
        // A server that is still loading answers with an error.
        this.redis.exists(KEYS.heartbeat).then(hear, () => (asking = false));
      }
      if (alone >= NOTICE_SECONDS && !this.#sawWorker) {
        throw new ClusterError(`No worker serves ${this.address}.\nStart one with: oade worker --redis URL`);
      }
      const [gone, fault] =
        silent > alone
          ? [silent, `Redis at ${this.address} does not answer`]
          : [alone, `No worker serves ${this.address}`];
      if (gone >= patienceSeconds)
        throw new ClusterError(`${fault}.\nRun this again to resume from the finished jobs.`);
      if (warned === gone >= NOTICE_SECONDS) return;
      warned = !warned;
      if (this.#warned === warned) return;
      this.#warned = warned;
      onWarning?.(warned ? `${fault}. Waiting for up to ${patienceSeconds} s.` : 'The cluster is back.');
    };
    const lost = new Promise<never>((_, reject) => {
      timer = setInterval(() => {
        try {
          tick();
        } catch (error) {
          reject(error);
        }
      }, TICK_MILLISECONDS);
    });
    try {
      return await Promise.race([work, lost]);
    } finally {
      clearInterval(timer);
    }
  }
}
