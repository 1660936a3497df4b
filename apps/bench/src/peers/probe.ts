// Loaded into a child process, to report on descriptor 3 what the child used.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

function report(): void {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux, maxRSS starts from the size of the parent.
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  const usage = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakBytes: 1024 * Number(own ?? maxRSS) };
  writeSync(3, JSON.stringify(usage));
}

if (isMainThread) process.on('exit', report);
