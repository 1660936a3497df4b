import { existsSync, readFileSync } from 'node:fs';

const TICKS_A_SECOND = 100;

const childrenFile = (pid: number): string => `/proc/${pid}/task/${pid}/children`;

/** The CPU time of a process and of all its descendants, whether they still run or have ended. */
function treeSeconds(pid: number): number {
  try {
    // utime, stime, cutime and cstime, in proc(5).
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /, '')
      .split(' ')
      .slice(11, 15);
    const own = fields.reduce((total, ticks) => total + Number(ticks), 0) / TICKS_A_SECOND;
    const children = readFileSync(childrenFile(pid), 'utf8').match(/\d+/g) ?? [];
    return children.reduce((total, child) => total + treeSeconds(Number(child)), own);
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

/** The CPU time of the benchmark and of what it started. Node counts only the first. */
export function ownSeconds(): number {
  if (existsSync(childrenFile(process.pid))) return treeSeconds(process.pid);
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 + reportedSeconds;
}
