// Packs each published package, and checks the archive with publint and Are the Types Wrong.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { PUBLIC_ENTRIES, PUBLISHED } from './packages.mjs';
import { run, tool } from './run.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'oade-'));
const waiting = [...PUBLISHED];

async function lint({ folder }) {
  const archive = join(scratch, `${basename(folder)}.tgz`);
  await run([tool('pnpm'), 'pack', '--out', archive], { cwd: folder });
  await run([tool('publint'), 'run', archive, '--strict']);
  if (!PUBLIC_ENTRIES.some((entry) => entry.folder === folder)) return;
  await run([tool('attw'), archive, '--profile', 'esm-only', '--no-definitely-typed']);
}

async function lintWaiting() {
  while (waiting.length > 0) {
    await lint(waiting.shift()).catch(({ message }) => {
      console.error(message);
      process.exitCode = 1;
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, lintWaiting));
rmSync(scratch, { recursive: true });
if (!process.exitCode) console.log(`${PUBLISHED.length} packages pass publint and attw.`);
