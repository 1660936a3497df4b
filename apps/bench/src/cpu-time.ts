import { existsSync, readdirSync, readFileSync } from 'node:fs';

const TICKS_A_SECOND = 100;
// A reading takes about 0.1 ms.
const WATCH_MS = 250;

const childrenFile = (pid: number, thread: number | string = pid): string => `/proc/${pid}/task/${thread}/children`;

/** The kernel lists a child under the thread that started it. */
function childrenOf(pid: number): number[] {
  return readdirSync(`/proc/${pid}/task`).flatMap((thread) => {
    try {
      return (readFileSync(childrenFile(pid, thread), 'utf8').match(/\d+/g) ?? []).map(Number);
    } catch {
      // The thread ended just now.
      return [];
    }
  });
}

/** The CPU time of a process and of all its descendants, whether they still run or have ended. */
function treeSeconds(pid: number): number {
  try {
    // utime, stime, cutime and cstime, in proc(5).
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /, '')
      .split(' ')
      .slice(11, 15);
    const own = fields.reduce((total, ticks) => total + Number(ticks), 0) / TICKS_A_SECOND;
    return childrenOf(pid).reduce((total, child) => total + treeSeconds(child), own);
  } catch {
    // It ended just now.
    return 0;
  }
}

let reportedSeconds = 0;

/** What a child says that it used. That misses its exit and its own children, so it counts only outside Linux. */
export function chargeChild(seconds: number): void {
  reportedSeconds += seconds;
}

const tree = { last: 0, orphaned: 0 };

/** A descendant that outlives its parent, as a browser's do, takes its time out of the tree. So any fall is added back. */
function treeAndOrphanSeconds(): number {
  let now = treeSeconds(process.pid);
  // A child that is reaped during one reading is missing from that one alone.
  if (now < tree.last) now = treeSeconds(process.pid);
  tree.orphaned += Math.max(0, tree.last - now);
  tree.last = now;
  return now + tree.orphaned;
}

/** The CPU time of the benchmark and of what it started. Node counts only the first. */
export function ownSeconds(): number {
  if (existsSync(childrenFile(process.pid))) return treeAndOrphanSeconds();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 + reportedSeconds;
}

/** Does the work, and reads our time often enough to see a descendant before it leaves. */
export async function watchingDescendants<T>(work: () => Promise<T>): Promise<T> {
  const timer = setInterval(ownSeconds, WATCH_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
