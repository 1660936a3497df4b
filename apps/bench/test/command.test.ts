import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder } from './helpers.js';

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

function bench(args, env = {}, folder = temporaryFolder()) {
  const all = [MAIN, '--results', folder, '--threads', '1', ...args];
  return { folder, ...spawnSync(process.execPath, all, { encoding: 'utf8', env: { ...process.env, ...env } }) };
}

test('the quick suite writes only what Git ignores, with pictures in its report', () => {
  const { status, folder } = bench(['--only', 'independent/BARS']);
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(['.cache']);
  expect(readFileSync(join(folder, '.cache/report.html'), 'utf8')).toContain('<img src="data:image/png');
  expect(bench(['--list'], {}, folder).stdout.match(/.*: done/g)).toEqual(['quick: Independent/bars: done']);
});

test('a peer that is not installed is skipped, and shown as not run', () => {
  const { status, stdout, folder } = bench(['--suite', 'step'], { OADE_PYTHON: join(temporaryFolder(), 'python') });
  expect(status).toBe(0);
  expect(stdout).toContain('Skipped: it needs Python with torch');
  expect(readFileSync(join(folder, 'benchmarks.md'), 'utf8')).toContain('| MLP 24-50-220, batch 100 | not run |');
});

test.each([
  [['--suite', 'nope'], 'There is no suite "nope"'],
  [['--only', 'nope'], 'matches --only'],
  [['--threads', '0'], '--threads takes a whole number'],
  [['--nope'], 'See --help'],
])('%j is refused', (args, message) => {
  const { status, stderr } = bench(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
