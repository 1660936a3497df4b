import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratch } from './scratch.js';

const VITEST = 'vitest run --globals --maxWorkers=1';
const PASSING = "test('a', () => {}); test('b', () => {}); test.skip('c', () => {});";

test.each([
  ['every test passes', VITEST, [PASSING], '2 passed, 0 failed'],
  ['tests fail', VITEST, [PASSING, "test.each([1, 2, 3])('d', (n) => expect(n).toBe(0));"], '2 passed, 3 failed'],
  ['a test file does not load', VITEST, [PASSING, "import 'absent';"], '2 passed, 1 failed'],
  ['a step before the tests fails', `printf 'no newline' && exit 2 && ${VITEST}`, [PASSING], '0 passed, 1 failed'],
  ['no test runs', 'true', [], '0 passed, 1 failed'],
])('.ci/run, when %s', (_name, script, tests, closing) => {
  const folder = scratch({
    'package.json': JSON.stringify({ scripts: { test: script } }),
    ...Object.fromEntries(tests.map((text, i) => [`${i}.test.js`, text])),
  });
  cpSync(join(ROOT, '.ci'), join(folder, '.ci'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const env = { ...process.env, npm_config_update_notifier: 'false' };
  const { status, stdout } = spawnSync(join(folder, '.ci/run'), { encoding: 'utf8', env });
  expect(stdout.match(/^\d+ passed, \d+ failed$/gm)).toEqual([closing]);
  expect(stdout.endsWith(`\n${closing}\n`)).toBe(true);
  expect(status === 0).toBe(closing.endsWith(' 0 failed'));
});
