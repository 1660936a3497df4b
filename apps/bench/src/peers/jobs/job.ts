import type { FitControl } from '@oade/core';
import type { Timing } from '../processes.js';

/** Runs a process's job, which comes as one JSON argument, and prints the answer. */
export async function serve<Job>(work: (job: Job) => Promise<object>): Promise<void> {
  console.log(JSON.stringify(await work(JSON.parse(process.argv[2]))));
}

/** The seconds a step in each round of training after the first, which warms up, and the last round's mean loss. */
export async function timeRounds(
  { steps, rounds }: { steps: number; rounds: number },
  train: (control: FitControl) => Promise<unknown>,
): Promise<Timing> {
  const marks: { step: number; time: number; loss: number }[] = [];
  let losses: number[] = [];
  const stop = new AbortController();
  await train({
    signal: stop.signal,
    onProgress({ step, loss }) {
      losses.push(loss);
      if (step < (marks.length + 1) * steps || stop.signal.aborted) return;
      marks.push({ step, time: performance.now() / 1000, loss: losses.reduce((a, b) => a + b) / losses.length });
      losses = [];
      if (marks.length > rounds) stop.abort();
    },
  });
  return {
    seconds: marks.slice(1).map(({ step, time }, i) => (time - marks[i].time) / (step - marks[i].step)),
    loss: marks[rounds].loss,
  };
}
