import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { manifestOf, ROOT } from './packages.mjs';

/** The pinned pnpm, whether or not the workspace is installed. */
export const PNPM = ['npx', '--yes', manifestOf(ROOT).packageManager];

/** A program of the workspace's development dependencies. */
export const tool = (name) => join(ROOT, 'node_modules', '.bin', name);

/**
 * On Windows, npm's programs are .cmd files, which only a shell starts. A plain word stays unquoted, as a quoted .cmd
 * that is found through PATH mistakes its own folder.
 */
export const windowsLine = (words) =>
  words.map((word) => (/^[\w@+./:\\=-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`)).join(' ');

/** Runs a program and gives what it printed. If it fails, the error holds that. With `live`, it prints as it goes. */
export async function run([program, ...args], { live = false, ...options } = {}) {
  const settings = { cwd: ROOT, stdio: live ? 'inherit' : ['ignore', 'pipe', 'pipe'], ...options };
  const child =
    process.platform === 'win32'
      ? spawn(windowsLine([program, ...args]), { ...settings, shell: true })
      : spawn(program, args, settings);
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) {
    child[name]?.setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  const [status, signal] = await once(child, 'close');
  if (status === 0) return printed;
  throw new Error(
    `${[program, ...args].join(' ')} ended with ${status ?? signal}.\n${printed.stdout}${printed.stderr}`,
  );
}
