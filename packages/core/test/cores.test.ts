import { expect, test } from 'vitest';
import { cpuQuota } from '../src/cores.node.js';

const V1 = '4:memory:/other\n2:cpu,cpuacct:/docker/a1\n1:cpuset:/\n';
const ofV1 = (folder, quota) => ({
  [`cpu${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`cpu${folder}/cpu.cfs_period_us`]: '100000\n',
});

test.each([
  ['another system', undefined, {}, Infinity],
  ['no limit', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['a container', '0::/\n', { 'cpu.max': '200000 100000\n' }, 2],
  ['a tighter limit above', '0::/pod/app\n', { 'pod/app/cpu.max': '400000 100000', 'pod/cpu.max': '75000 50000' }, 1.5],
  ['version 1', V1, ofV1('/docker/a1', 300_000), 3],
  ['version 1, mounted at its own group', V1, ofV1('', 50_000), 0.5],
  ['version 1 with no limit', V1, { ...ofV1('', -1), ...ofV1('/other', 100_000) }, Infinity],
])('the CPU quota of %s', (_, groups, files, cores) => {
  const read = (path) => (path === '/proc/self/cgroup' ? groups : files[path.replace('/sys/fs/cgroup/', '')]);
  expect(cpuQuota(read)).toBe(cores);
});
