import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

/** A file's text, or nothing if it cannot be read. */
type Read = (path: string) => string | undefined;

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** A group and those above it. In a container, the mount may begin at any of them. */
const withAncestors = (group: string): string[] =>
  group.split('/').map((_, last, names) => names.slice(0, last + 1).join('/'));

/** The cores' worth of CPU time that Linux's control groups allow this process, in their version 1 or 2. */
export function cpuQuota(read: Read = readIfPresent): number {
  let least = Infinity;
  for (const [, controllers, group] of (read('/proc/self/cgroup') ?? '').matchAll(/^\d+:([^:]*):(.*)$/gm)) {
    if (controllers && !controllers.split(',').includes('cpu')) continue;
    for (const each of withAncestors(group)) {
      const [quota, period] = controllers
        ? ['quota', 'period'].map((name) => read(`/sys/fs/cgroup/cpu${each}/cpu.cfs_${name}_us`))
        : (read(`/sys/fs/cgroup${each}/cpu.max`)?.split(' ') ?? []);
      // No limit is written as "max" or as −1.
      const cores = Number(quota) / Number(period);
      if (cores > 0) least = Math.min(least, cores);
    }
  }
  return least;
}

let quota: number | undefined;

/** The cores that this process may keep busy. Node 20's own count ignores a container's quota. */
export function coreCount(): number {
  quota ??= cpuQuota();
  return Math.max(1, Math.min(availableParallelism(), Math.floor(quota)));
}
