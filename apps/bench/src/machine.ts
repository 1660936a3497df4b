import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';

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
}

/** Where and when a result was measured. */
export interface Provenance {
  readonly threads: number;
  readonly hardware: string;
  readonly date: string;
}

// Other work counts once it averages this much of a core.
const SHARED_CORES = 0.1;

export const rounded = (value: number, digits = 7): number => Number(value.toPrecision(digits));

const busySeconds = (): number =>
  cpus().reduce((total, { times }) => total + times.user + times.nice + times.sys + times.irq, 0) / 1000;

let childSeconds = 0;

/** Counts a finished child's CPU time as our own. Node does not. */
export function chargeChild(seconds: number): void {
  childSeconds += seconds;
}

const TICKS_A_SECOND = 100;

/** The same for a child that still runs, and for its own children. Only Linux says. */
export function chargeProcess(pid?: number): void {
  if (!existsSync(`/proc/${pid}/task/${pid}/children`)) return;
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(11)
    .map(Number);
  chargeChild((user + system) / TICKS_A_SECOND);
  for (const child of readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [])
    chargeProcess(Number(child));
}

function ownSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 + childSeconds;
}

export function costOf(wallSeconds: number, cpuSeconds: number, busy: number): Cost {
  const otherSeconds = Math.max(0, busy - cpuSeconds);
  return {
    wallSeconds: rounded(wallSeconds, 4),
    cpuSeconds: rounded(cpuSeconds, 4),
    otherSeconds: rounded(otherSeconds, 3),
    shared: otherSeconds > SHARED_CORES * wallSeconds,
  };
}

export async function measure<T>(work: () => Promise<T>): Promise<[T, Cost]> {
  const [started, own, busy] = [performance.now(), ownSeconds(), busySeconds()];
  const result = await work();
  return [result, costOf((performance.now() - started) / 1000, ownSeconds() - own, busySeconds() - busy)];
}

/** A cost that was measured while waiting for workers. */
export const onCluster = (cost: Cost): Cost => ({ ...cost, shared: true, cluster: true });

export function provenance(threads: number): Provenance {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return {
    threads,
    hardware: `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores, ${memory}, ${system}`,
    date: new Date().toISOString(),
  };
}
