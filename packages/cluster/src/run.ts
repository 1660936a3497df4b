import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@oade/core';
import { clamp } from '@oade/core/internal';
import type { Work } from '@oade/core/jobs';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { getBlob, putBlob, putBlobInTurn, releaseBlobs } from './blobs.js';
import { ClusterError } from './connection.js';
import { decodeParcel, encodeParcel } from './parcel.js';
import { hashOf, KEEP_SECONDS, KEYS, REFUSAL, type Ticket, VERSION } from './protocol.js';

const POLL_MILLISECONDS = 40;
// A long run asks less often, which delays its end by at most this share of its time.
const POLL_SHARE = 0.01;
const CHECK_MILLISECONDS = 500;
const JOBS_AT_ONCE = 64;
const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: true,
  removeOnFail: { age: KEEP_SECONDS },
};

/** One piece of work on the cluster. It is named by its contents, so the same work finds its earlier results. */
export class Run {
  readonly id: string;
  readonly #sharedHash: string;
  readonly #jobHashes: string[];
  readonly #pending: Set<number>;
  /** How much of the list of results has been read. */
  #read = 0;
  /** Whether Redis may lack some of the pending jobs. */
  #unsure = true;

  constructor(
    readonly redis: Redis,
    readonly queue: Queue<Ticket>,
    readonly work: Work,
  ) {
    this.#sharedHash = hashOf(encodeParcel(work.shared));
    this.#jobHashes = work.jobs.map((job) => hashOf(encodeParcel(job)));
    this.#pending = new Set(work.jobs.keys());
    this.id = hashOf(JSON.stringify([VERSION, work.task.name, this.#sharedHash, this.#jobHashes]));
  }

  get finished(): boolean {
    return this.#pending.size === 0;
  }

  #idOf(index: number): string {
    return `${this.id}-${index}`;
  }

  /** BullMQ ignores a job whose id it has, so this is safe to repeat. */
  async #submit(): Promise<void> {
    const { redis, id: run, work } = this;
    await putBlobInTurn(redis, run, this.#sharedHash, () => encodeParcel(work.shared));
    const indices = [...this.#pending];
    for (let start = 0; start < indices.length; start += JOBS_AT_ONCE) {
      const jobs = indices.slice(start, start + JOBS_AT_ONCE).map(async (index) => {
        const job = this.#jobHashes[index];
        await putBlob(redis, run, job, () => encodeParcel(work.jobs[index]));
        const data = { version: VERSION, task: work.task.name, run, index, shared: this.#sharedHash, job };
        return { name: data.task, data, opts: { ...JOB_OPTIONS, jobId: this.#idOf(index) } };
      });
      await this.queue.addBulk(await Promise.all(jobs));
    }
    await redis.multi().hset(KEYS.progress(run), 'submitted', '').expire(KEYS.progress(run), KEEP_SECONDS).exec();
  }

  async #collect(live: () => boolean): Promise<void> {
    const lines = await this.redis.lrange(KEYS.results(this.id), this.#read, -1);
    this.#read += lines.length;
    for (const [text, hash] of lines.map((line) => line.split(' '))) {
      const index = Number(text);
      if (!this.#pending.has(index)) continue;
      const bytes = await getBlob(this.redis, hash);
      if (!live()) return;
      this.#unsure ||= !bytes;
      if (bytes && this.#pending.delete(index)) this.work.onResult(index, decodeParcel(bytes));
    }
  }

  async #failedIds(): Promise<string[]> {
    return (await this.queue.getRanges(['failed'], 0, -1)).filter((id) => id.startsWith(this.id));
  }

  async #check(): Promise<void> {
    const { submitted, ...fractions } = await this.redis.hgetall(KEYS.progress(this.id));
    // Another client with the same work has finished it and cleaned up.
    if (submitted === undefined) [this.#unsure, this.#read] = [true, 0];
    for (const [index, fraction] of Object.entries(fractions)) {
      if (this.#pending.has(Number(index))) this.work.onProgress?.(Number(index), Number(fraction));
    }
    for (const id of await this.#failedIds()) {
      const job = await this.queue.getJob(id);
      if (!job || !this.#pending.has(job.data.index)) continue;
      const { failedReason: cause = 'no cause was given', data } = job;
      if (cause.startsWith(REFUSAL)) throw new InputError(cause.slice(REFUSAL.length));
      throw new ClusterError(
        `Job ${data.index + 1} of ${this.work.jobs.length} (${data.task}) failed on the workers: ${cause}`,
      );
    }
  }

  /** Hands over results as they come, until all have come or `live` turns false. */
  async follow(live: () => boolean): Promise<void> {
    // A restart of Redis may have lost jobs, or results that were already read.
    const doubt = (): void => {
      [this.#unsure, this.#read] = [true, 0];
    };
    const started = performance.now();
    const pause = (): Promise<void> =>
      sleep(clamp(POLL_SHARE * (performance.now() - started), POLL_MILLISECONDS, CHECK_MILLISECONDS));
    this.redis.on('ready', doubt);
    try {
      for (const id of await this.#failedIds()) await this.queue.remove(id);
      for (let checked = started; live(); await pause()) {
        await this.#collect(live);
        if (this.finished || !live()) return;
        if (this.#unsure) {
          this.#unsure = false;
          await this.#submit();
        } else if (performance.now() - checked > CHECK_MILLISECONDS) {
          await this.#check();
          checked = performance.now();
        }
      }
    } finally {
      this.redis.off('ready', doubt);
    }
  }

  /** Takes back the jobs that no worker has started. Of a finished run, it drops what the jobs read. */
  async withdraw(): Promise<void> {
    await Promise.all([...this.#pending].map((index) => this.queue.remove(this.#idOf(index))));
    if (this.finished) await releaseBlobs(this.redis, this.id, this.#jobHashes);
  }

  /** Returns what removes the rest of this run from Redis. It holds on to none of the run's data. */
  remover(): () => Promise<void> {
    return removerOf(this.redis, this.id, this.#sharedHash);
  }
}

function removerOf(redis: Redis, run: string, shared: string): () => Promise<void> {
  return async () => {
    const lines = await redis.lrange(KEYS.results(run), 0, -1);
    await redis.unlink(KEYS.results(run), KEYS.progress(run));
    await releaseBlobs(redis, run, [shared, ...lines.map((line) => line.split(' ')[1])]);
  };
}
