// Versions the packages from their changesets, commits that, builds them afresh, and publishes and tags them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLISHED } from './packages.mjs';
import { PNPM, run, tool } from './run.mjs';

const { stdout: uncommitted } = await run(['git', 'status', '--porcelain']);
if (uncommitted) {
  console.error(`A release is made from a commit. Commit or remove these first:\n${uncommitted}`);
  process.exit(1);
}
await run([...PNPM, 'install', '--frozen-lockfile'], { live: true });
await run([tool('changeset'), 'version'], { live: true });
// The compiler leaves the output of a deleted file behind, and so may turbo's cache.
for (const { folder } of PUBLISHED) rmSync(join(folder, 'dist'), { recursive: true, force: true });
await run([tool('turbo'), 'build', '--force', ...PUBLISHED.map(({ name }) => `--filter=${name}`)], { live: true });
await run([tool('changeset'), 'publish'], { live: true });
