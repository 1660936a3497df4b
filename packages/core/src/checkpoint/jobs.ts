import type { Checkpoint, Executor, Work } from '../jobs/task.js';
import { range } from '../math.js';

const POLL_MILLISECONDS = 200;

async function runRest(executor: Executor, checkpoint: Checkpoint, work: Work): Promise<void> {
  const partOf = (index: number): Checkpoint => checkpoint.part(String(index));
  const left = range(work.jobs.length).filter((index) => {
    const { state } = partOf(index);
    if (state) work.onResult(index, state);
    return !state;
  });
  if (left.length === 0) return;

  let unsaved = false;
  let failure: unknown;
  // A result may be followed by a long wait for the next, so it is the clock that saves.
  const timer = setInterval(() => {
    if (!unsaved || !checkpoint.isDue()) return;
    unsaved = false;
    checkpoint.save().catch((error) => {
      failure = error;
    });
  }, POLL_MILLISECONDS);
  try {
    await executor.run({
      ...work,
      jobs: left.map((index) => work.jobs[index]),
      onProgress: (k, fraction) => work.onProgress?.(left[k], fraction),
      onResult(k, result): void {
        if (failure) throw failure;
        // An abort may have cut this job short.
        if (!work.signal?.aborted) partOf(left[k]).set(result);
        unsaved = true;
        work.onResult(left[k], result);
      },
    });
  } finally {
    clearInterval(timer);
    if (unsaved) await checkpoint.save();
  }
}

/** An executor that keeps each job's result, and runs only the jobs that have none. It serves one list of jobs. */
export const keepingResults = (executor: Executor, checkpoint?: Checkpoint): Executor =>
  checkpoint ? { run: (work) => runRest(executor, checkpoint, work) } : executor;
