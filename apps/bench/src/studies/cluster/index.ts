import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { withCluster } from '@oade/cluster';
import { encodeModel } from '@oade/core';
import { type Executor, localExecutor, type Parcel } from '@oade/core/jobs';
import { lbarn } from '@oade/lbarn';
import { chargeProcess } from '../../machine.js';
import { type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { ROOT } from '../../settings.js';
import { digest } from '../../store.js';
import { duration, megabytes, verdict } from '../../table.js';
import { hasRedis, kill, startRedis, untilPrinted } from './redis.js';

const OPTIONS = { preset: 'paper', leaves: 64, rounds: 150, shrinkage: 0.1 } as const;

const bytesOf = ({ arrays }: Parcel): number => Object.values(arrays).reduce((total, own) => total + own.byteLength, 0);

/** Runs jobs on this thread, and notes their sizes and the longest one's time. */
function recorder(figures: Record<string, number>): Executor {
  return {
    run(work) {
      Object.assign(figures, { jobs: work.jobs.length, sharedBytes: bytesOf(work.shared), resultBytes: 0, longest: 0 });
      let last = performance.now();
      function onResult(index: number, result: Parcel): void {
        figures.longest = Math.max(figures.longest, (performance.now() - last) / 1000);
        figures.resultBytes += bytesOf(result);
        last = performance.now();
        work.onResult(index, result);
      }
      return localExecutor({ threads: 1 }).run({ ...work, onResult });
    },
  };
}

const trial: Trial = {
  name: `LBARN on ocr-letters: ${OPTIONS.leaves} leaves, ${OPTIONS.rounds} rounds`,
  spec: { dataset: 'ocr-letters', ...OPTIONS },
  async run({ load, scratch }) {
    if (!hasRedis()) throw new Unavailable('it needs redis-server.');
    const { schema, train, valid } = await load('ocr-letters', 0);
    const files = new Set<string>();
    async function secondsOf(executor: Executor, rounds: number = OPTIONS.rounds): Promise<number> {
      const started = performance.now();
      const { model } = await lbarn.fit(schema, train, { ...OPTIONS, rounds }, { valid, executor });
      const seconds = (performance.now() - started) / 1000;
      if (rounds === OPTIONS.rounds) files.add(digest(encodeModel(model)));
      return seconds;
    }

    const figures: Record<string, number> = {};
    await secondsOf(localExecutor({ threads: 1 }), 1);
    figures.local = await secondsOf(recorder(figures));
    const [redis, workers] = [await startRedis(scratch()), [] as ChildProcess[]];
    const onCluster = (rounds?: number): Promise<number> =>
      withCluster(redis, (executor) => secondsOf(executor, rounds));
    try {
      for (const name of ['one', 'two']) {
        const args = [
          join(ROOT, 'apps/cli/bin/oade.js'),
          'worker',
          '--redis',
          redis.url,
          '--threads',
          '1',
          '--jobs',
          '1',
        ];
        workers.push(spawn(process.execPath, args));
        await untilPrinted(workers[workers.length - 1], /Serving/);
        // Workers run for days, so their start is not timed.
        await onCluster(1);
        figures.empty ??= await onCluster(0);
        figures[name] = await onCluster();
      }
    } finally {
      for (const pid of [redis.pid(), ...workers.map((worker) => worker.pid)]) chargeProcess(pid);
      await Promise.all([...workers.map(kill), redis.kill()]);
    }
    if (files.size > 1) throw new Error("The cluster's model differs from the local one.");
    return { figures };
  },
  columns({ figures: { local, one, two, empty, jobs, longest, sharedBytes, resultBytes }, cost: { shared } }) {
    const speedUp = one / two;
    return [
      [local, one, two].map((seconds) => duration(seconds, shared)).join(', '),
      `${(one / local).toFixed(2)} (${verdict(one / local, 1.1)})`,
      `${speedUp.toFixed(2)} (≥ 1.7: ${speedUp >= 1.7 ? 'met' : 'missed'})`,
      `${jobs}, the longest ${duration(longest, shared)}`,
      duration(empty, shared),
      `${megabytes(sharedBytes)}, ${megabytes(resultBytes)}`,
    ];
  },
};

const CLUSTER: PeerSuite = {
  name: 'cluster',
  head: [
    'Fit',
    'One thread, one worker, two workers',
    'One worker ÷ one thread',
    'One worker ÷ two',
    'Jobs',
    'With no rounds',
    'Sent, returned',
  ],
  trials: [trial],
};

export const CLUSTER_STUDIES: readonly PeerSuite[] = [CLUSTER];
