import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';

/** A client and its workers must have one version, or their results could differ. */
export const VERSION: string = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;

export const QUEUE = { name: 'jobs', prefix: 'oade' } as const;

/** What a run leaves behind expires after this, if nobody resumes it. */
export const KEEP_SECONDS = 7 * 24 * 3600;

export const KEYS = {
  /** Set, and renewed, by every live worker. */
  heartbeat: 'oade:heartbeat',
  /** A hash of the chunks 0, 1, …, then `chunks`. Each run that needs it has a field there too. */
  blob: (hash: string): string => `oade:blob:${hash}`,
  /** A list of "INDEX HASH", in the order that jobs finished. */
  results: (run: string): string => `oade:run:${run}:results`,
  /** A hash of each job's share that is done. Its field `submitted` says that Redis still knows the run. */
  progress: (run: string): string => `oade:run:${run}:progress`,
};

export const hashOf = (bytes: Uint8Array | string): string => createHash('sha256').update(bytes).digest('hex');

const HASH = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));

/** All that BullMQ holds of a job. */
export const TICKET = v.object({
  version: v.string(),
  task: v.string(),
  run: HASH,
  index: wholeNumber(0, 2 ** 31),
  shared: HASH,
  job: HASH,
});

export type Ticket = v.InferOutput<typeof TICKET>;

/** Marks a failure that is the user's to mend, and that no retry would. */
export const REFUSAL = 'Refused: ';
