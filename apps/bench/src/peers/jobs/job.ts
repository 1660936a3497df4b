import { readSync, writeSync } from 'node:fs';
import type { FitControl } from '@oade/core';
import type { Timing } from '../processes.js';

/** Runs a process's job, which comes as one JSON argument, and prints the answer. */
export async function serve<Job>(work: (job: Job) => Promise<object>): Promise<void> {
  console.log(JSON.stringify(await work(JSON.parse(process.argv[2]))));
}

type Train = (control: FitControl) => Promise<unknown>;

/**
 * The seconds a step in each round of training after the first, which warms up, and the last round's mean loss.
 * `between` is called off the clock after each round, and may end the run by returning false.
 */
export async function timeRounds(
  { steps, rounds }: { steps: number; rounds: number },
  train: Train,
  between: (seconds?: number) => boolean = () => true,
): Promise<Timing> {
  const seconds: number[] = [];
  let start: { step: number; time: number } | undefined;
  let losses: number[] = [];
  const stop = new AbortController();
  await train({
    signal: stop.signal,
    onProgress({ step, loss }) {
      if (stop.signal.aborted) return;
      losses.push(loss);
      if (step < (start?.step ?? 0) + steps) return;
      if (start) seconds.push((performance.now() - start.time) / 1000 / (step - start.step));
      if (!between(seconds.at(-1)) || seconds.length === rounds) return stop.abort();
      losses = [];
      start = { step, time: performance.now() };
    },
  });
  return { seconds, loss: losses.reduce((a, b) => a + b) / losses.length };
}

/** Makes this process a `Contestant`. It blocks between rounds, as progress cannot be awaited. */
export async function takeTurns(steps: number, train: Train): Promise<void> {
  await timeRounds({ steps, rounds: Infinity }, train, (seconds) => {
    const { user, system } = process.cpuUsage();
    writeSync(1, `${JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6 })}\n`);
    return readSync(0, Buffer.alloc(1)) > 0;
  });
}
