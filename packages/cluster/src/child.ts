import { InputError } from '@oade/core';
import { validate } from '@oade/core/internal';
import type { JobRunner, Parcel, Task } from '@oade/core/jobs';
import type { Redis } from 'ioredis';
import { getBlob, putBlob } from './blobs.js';
import { connect } from './connection.js';
import { decodeParcel, encodeParcel } from './parcel.js';
import { hashOf, KEEP_SECONDS, KEYS, REFUSAL, TICKET, type Ticket, VERSION } from './protocol.js';
import type { ChildSettings } from './worker.js';

const PROGRESS_MILLISECONDS = 500;

const settings: ChildSettings = JSON.parse(process.env.OADE_WORKER ?? '{}');
let redis: Redis | undefined;
let tasks: readonly Task[] | undefined;
// The jobs of a run come one after another, so what they share is fetched and opened once.
let opened: { readonly key: string; readonly run: JobRunner } | undefined;

// An open connection would keep this process alive after its worker was killed.
process.on('disconnect', () => process.exit());

/** BullMQ tries no job again after an error of this name. */
const final = (message: string): Error => Object.assign(new Error(message), { name: 'UnrecoverableError' });

async function fetchParcel(from: Redis, hash: string): Promise<Parcel> {
  const bytes = await getBlob(from, hash);
  if (bytes) return decodeParcel(bytes);
  throw new Error('Its data is missing from Redis. Check that maxmemory-policy is noeviction.');
}

async function perform(from: Redis, ticket: Ticket): Promise<void> {
  const [progress, results] = [KEYS.progress(ticket.run), KEYS.results(ticket.run)];
  tasks ??= (await (await import(settings.tasks)).default(settings.context)) as Task[];
  const task = tasks.find(({ name }) => name === ticket.task);
  if (!task) throw final(`This worker has no task "${ticket.task}".`);
  const job = await fetchParcel(from, ticket.job);
  const key = `${task.name} ${ticket.shared}`;
  if (opened?.key !== key) {
    opened = undefined;
    opened = { key, run: await task.open(await fetchParcel(from, ticket.shared)) };
  }
  let told = performance.now();
  function onProgress(fraction: number): void {
    if (performance.now() - told < PROGRESS_MILLISECONDS || from.status !== 'ready') return;
    told = performance.now();
    from
      .multi()
      .hset(progress, ticket.index, fraction)
      .expire(progress, KEEP_SECONDS)
      .exec()
      .catch(() => {});
  }
  const result = encodeParcel(await opened.run(job, { onProgress }));
  const hash = hashOf(result);
  await putBlob(from, ticket.run, hash, () => result);
  await from.rpush(results, `${ticket.index} ${hash}`);
  await from.expire(results, KEEP_SECONDS);
}

/** What BullMQ calls for each job, in a child process. */
export default async function work({ data }: { readonly data: Partial<Ticket> | null }): Promise<void> {
  if (data?.version !== VERSION) {
    throw final(`The worker has oade ${VERSION}, and the client has ${data?.version}. Install one version on both.`);
  }
  redis ??= await connect(settings.url);
  try {
    await perform(redis, validate('The ticket', TICKET, data));
  } catch (error) {
    throw error instanceof InputError ? final(REFUSAL + error.message) : error;
  }
}
