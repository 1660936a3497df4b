import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { withCluster } from '@oade/cluster';
import { encodeModel } from '@oade/core';
import { type Executor, localExecutor, type Parcel, type Work } from '@oade/core/jobs';
import { type LbarnOptions, lbarn } from '@oade/lbarn';
import { type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { ROOT } from '../../settings.js';
import { digest } from '../../store.js';
import { duration, megabytes } from '../../table.js';
import { estimateSeconds } from './estimate.js';
import { endWithUs, hasRedis, kill, startRedis, untilPrinted } from './redis.js';

const bytesOf = ({ arrays }: Parcel): number => Object.values(arrays).reduce((total, own) => total + own.byteLength, 0);

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** Notes what passes through an executor. If that runs one job at a time, `longest` is the longest job. */
function recorded(inner: Executor) {
  const seen = { jobs: 0, work: 0, longest: 0, sent: 0, returned: 0 };
  async function run(work: Work): Promise<void> {
    const started = performance.now();
    let last = started;
    function onResult(index: number, result: Parcel): void {
      seen.longest = Math.max(seen.longest, secondsSince(last));
      seen.returned += bytesOf(result);
      seen.jobs++;
      last = performance.now();
      work.onResult(index, result);
    }
    await inner.run({ ...work, onResult });
    seen.sent += bytesOf(work.shared);
    seen.work += secondsSince(started);
  }
  return { run, seen };
}

function startWorker(url: string): ChildProcess {
  const flags = ['--redis', url, '--threads', '1', '--jobs', '1'];
  return endWithUs(spawn(process.execPath, [join(ROOT, 'apps/cli/bin/oade.js'), 'worker', ...flags]));
}

/** One LBARN fit: on this thread, on one worker, and on two. */
export const clusterTrial = (
  dataset: string,
  options: Pick<LbarnOptions, 'preset' | 'leaves' | 'rounds' | 'shrinkage'>,
): Trial => ({
  name: `LBARN on ${dataset}: ${options.leaves} leaves, ${options.rounds} rounds`,
  spec: { dataset, ...options },
  async run({ load, scratch }) {
    if (!hasRedis()) throw new Unavailable('it needs redis-server.');
    const { schema, train, valid } = await load(dataset, 0);
    async function fitOn(inner: Executor, rounds = options.rounds) {
      const [executor, started] = [recorded(inner), performance.now()];
      const { model } = await lbarn.fit(schema, train, { ...options, rounds }, { valid, executor });
      return { ...executor.seen, seconds: secondsSince(started), file: digest(encodeModel(model)) };
    }

    const here = localExecutor({ threads: 1 });
    await fitOn(here, 1);
    const { seconds: local, file, ...jobs } = await fitOn(here);
    const figures: Record<string, number> = { local, client: local - jobs.work, ...jobs };
    const [redis, workers] = [await startRedis(scratch()), [] as ChildProcess[]];
    const onCluster = (rounds?: number) => withCluster(redis, (executor) => fitOn(executor, rounds));
    try {
      for (const name of ['one', 'two']) {
        workers.push(startWorker(redis.url));
        await untilPrinted(workers[workers.length - 1], /Serving/);
        // Workers run for days, so their start is not timed.
        await onCluster(1);
        figures.transfer ??= (await onCluster(0)).work;
        const fitted = await onCluster();
        if (fitted.file !== file) throw new Error("The cluster's model differs from the local one.");
        figures[name] = fitted.seconds;
      }
    } finally {
      await Promise.all([...workers.map(kill), redis.kill()]);
    }
    return { figures };
  },
  columns({ figures, cost: { shared } }) {
    const { local, one, two, jobs, client, transfer, work, longest, sent, returned } = figures;
    const measured = { client, transfer, work, longest, sent, returned };
    const mark = shared ? ' (shared)' : '';
    const times = (...all: number[]): string => all.map((seconds) => duration(seconds, false)).join(', ') + mark;
    return [
      times(local, one, two),
      (one / local).toFixed(2) + mark,
      (one / two).toFixed(2) + mark,
      `${jobs}: ${times(work, longest)}`,
      times(client, transfer),
      `${megabytes(sent)}, ${megabytes(returned)}`,
      times(...[2, 10, 100].map((workers) => estimateSeconds(measured, workers))),
    ];
  },
});

const CLUSTER: PeerSuite = {
  name: 'cluster',
  head: [
    'Fit',
    'One thread, one worker, two workers',
    'One worker ÷ one thread',
    'One worker ÷ two',
    'Jobs: all (W), longest (L)',
    'Client (C), transfer (X)',
    'Sent (S), returned (R)',
    'Estimate, not measured: 2, 10, 100 workers',
  ],
  trials: [clusterTrial('ocr-letters', { preset: 'paper', leaves: 64, rounds: 300, shrinkage: 0.1 })],
};

export const CLUSTER_STUDIES: readonly PeerSuite[] = [CLUSTER];
