import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { chargeChild } from '../cpu-time.js';
import { median } from './trial.js';

/** What a contestant says once it has warmed up. */
export interface Introduction {
  readonly version?: string;
  /** Of the matrix products in a step. */
  readonly flops?: number;
  readonly firstLoss?: number;
}

/** A process that has warmed up, and times one round of its work for each line that it is sent. */
export interface Contestant extends Introduction {
  /** The seconds that a step took. */
  round(): Promise<number>;
  end(): Promise<void>;
}

// Threads spin for a while after their last work, and would take a core from the next contestant.
const REST_MILLISECONDS = 250;
const WARM_UP_MILLISECONDS = 300_000;

export async function startContestant(
  command: string,
  args: readonly string[],
  env = process.env,
): Promise<Contestant> {
  const child = spawn(command, args, { env });
  const [closed, complaints] = [once(child, 'close'), text(child.stderr)];
  const kill = (): boolean => child.kill();
  process.on('exit', kill);
  child.on('close', () => process.off('exit', kill));
  child.stdin.on('error', () => {});
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  let cpuSeconds = 0;
  async function hear(): Promise<Introduction & { seconds: number }> {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${args[0]} ended early:\n${(await complaints).trim()}`);
    const answer = JSON.parse(value);
    cpuSeconds = answer.cpuSeconds;
    await setTimeout(REST_MILLISECONDS);
    return answer;
  }
  const deadline = globalThis.setTimeout(kill, WARM_UP_MILLISECONDS);
  return {
    ...(await hear().finally(() => clearTimeout(deadline))),
    async round(): Promise<number> {
      child.stdin.write('\n');
      return (await hear()).seconds;
    },
    async end(): Promise<void> {
      child.stdin.end();
      await closed;
      chargeChild(cpuSeconds);
    },
  };
}

/** Each contestant's median over rounds that they take in turn, so that a drift in the machine's speed meets all alike. */
export async function alternate(contestants: readonly Contestant[], rounds: number): Promise<number[]> {
  const times = contestants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [k, contestant] of contestants.entries()) times[k].push(await contestant.round());
  }
  return times.map(median);
}
