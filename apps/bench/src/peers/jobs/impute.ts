import { fit, readTable, writeTable } from '@oade/auto';
import type { Effort } from '@oade/core';
import { serve } from './job.js';

interface Job {
  readonly input: string;
  readonly output: string;
  readonly effort: Effort;
  readonly threads: number;
  /** Where to write the same model's intervals, after the job that is timed. */
  readonly intervals?: string;
}

// What `oade impute INPUT --no-round` does. The command could not give intervals without timing them, or fitting twice.
await serve(async ({ input, output, effort, threads, intervals }: Job) => {
  const table = await readTable(input);
  const model = await fit(table, { effort, threads, evaluate: false });
  await writeTable((await model.impute(table, { round: false })).table, output);
  const finished = performance.now();
  if (intervals) await writeTable((await model.impute(table, { intervals: true })).table, intervals);
  return { extraSeconds: (performance.now() - finished) / 1000 };
});
