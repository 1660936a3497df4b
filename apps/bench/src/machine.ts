import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { coreCount } from '@oade/core/internal/cores';
import { ownSeconds, watchingDescendants } from './cpu-time.js';
import { ROOT } from './settings.js';

/** What a piece of work cost. */
export interface Cost {
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  /** The busy time of all cores, less our own. */
  readonly otherSeconds: number;
  /** Whether other work ran too, which makes the wall time only an upper bound. */
  readonly shared: boolean;
  /** Set when workers did it. The times are then the client's, whose wait includes the queue. */
  readonly cluster?: true;
  /** Set when it went on from a checkpoint. The wall time is then that of all its runs, and the rest is the last run's. */
  readonly resumed?: true;
}

/** Where and when a result was measured. */
export interface Provenance {
  readonly threads: number;
  readonly hardware: string;
  readonly date: string;
  /** With "+" after it if the code had changed since. Absent outside a Git checkout. */
  readonly commit?: string;
}

// Other work counts once it averages this much of a core.
const SHARED_CORES = 0.1;
// The kernel counts each core's time in ticks of 10 ms, so a short piece of work can seem a few ticks out.
const CLOCK_ERROR = 0.03;

export const rounded = (value: number, digits = 7): number => Number(value.toPrecision(digits));

export const finite = (value = Number.NaN): number | null => (Number.isFinite(value) ? rounded(value) : null);

const busySeconds = (): number =>
  cpus().reduce((total, { times }) => total + times.user + times.nice + times.sys + times.irq, 0) / 1000;

export function costOf(wallSeconds: number, cpuSeconds: number, busy: number): Cost {
  const otherSeconds = Math.max(0, busy - cpuSeconds);
  return {
    wallSeconds: rounded(wallSeconds, 4),
    cpuSeconds: rounded(cpuSeconds, 4),
    otherSeconds: rounded(otherSeconds, 3),
    shared: otherSeconds > SHARED_CORES * wallSeconds + CLOCK_ERROR,
  };
}

export function totalCost(costs: readonly Cost[]): Cost {
  const total = (seconds: (cost: Cost) => number): number => costs.reduce((sum, cost) => sum + seconds(cost), 0);
  const [wall, cpu] = [total((cost) => cost.wallSeconds), total((cost) => cost.cpuSeconds)];
  return costOf(wall, cpu, cpu + total((cost) => cost.otherSeconds));
}

export async function measure<T>(work: () => Promise<T>): Promise<[T, Cost]> {
  const [started, own, busy] = [performance.now(), ownSeconds(), busySeconds()];
  const result = await watchingDescendants(work);
  return [result, costOf((performance.now() - started) / 1000, ownSeconds() - own, busySeconds() - busy)];
}

/** A cost that was measured while waiting for workers. */
export const onCluster = (cost: Cost): Cost => ({ ...cost, shared: true, cluster: true });

const CODE = ['packages', 'apps', 'tools', ':!apps/bench/results'];

function currentCommit(): string | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' }).stdout?.trim();
  const commit = git('rev-parse', '--short=7', 'HEAD');
  return commit ? commit + (git('status', '--porcelain', '--', ...CODE) ? '+' : '') : undefined;
}

// Read at the start, as that is the code that runs.
const COMMIT = currentCommit();

export function provenance(threads: number): Provenance {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const cores = coreCount() === 1 ? '1 core' : `${coreCount()} cores`;
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return {
    threads,
    hardware: `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${cores}, ${memory}, ${system}`,
    date: new Date().toISOString(),
    commit: COMMIT,
  };
}
