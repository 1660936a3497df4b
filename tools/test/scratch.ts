import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

import { ROOT } from '../release/packages.mjs';

export { ROOT };

/** A folder that holds the given files until the test ends. */
export function scratch(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'oade-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Puts `oade` in a folder, and gives the options that run a program there with it on the PATH. */
export function withOade(folder) {
  const script = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'apps/cli/bin/oade.js')}" "$@"\n`;
  writeFileSync(join(folder, 'oade'), script, { mode: 0o755 });
  return { cwd: folder, env: { ...process.env, PATH: folder + delimiter + process.env.PATH } };
}
