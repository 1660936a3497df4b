import { answerParent } from '#threads';
import { InputError } from '../errors.js';
import type { JobRunner, Parcel, Task } from './task.js';

/** A thread's first request also carries what the jobs share. */
export interface Request {
  readonly job: Parcel;
  readonly shared?: Parcel;
}

export type Reply = { readonly result: Parcel } | { readonly fault: string; readonly ofInput: boolean };

/** The whole program of a thread that `Task.startThread` starts. */
export function serveTask(task: Task): void {
  let run: JobRunner;
  answerParent(async ({ job, shared }: Request): Promise<Reply> => {
    try {
      if (shared) run = await task.open(shared);
      return { result: await run(job) };
    } catch (error) {
      return { fault: error instanceof Error ? error.message : String(error), ofInput: error instanceof InputError };
    }
  });
}
