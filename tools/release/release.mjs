// Versions the packages from their changesets, commits that, builds them afresh, and publishes and tags them.
// With --push, it pushes the commit first, so that no version is ever published that the repository lacks.
import { rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { manifestOf, PUBLISHED, ROOT } from './packages.mjs';
import { PNPM, run, tool } from './run.mjs';

const LIVE = { live: true };
const pushes = process.argv.includes('--push');

/** npm takes a package from a trusted workflow only if it names that workflow's repository. */
function nameRepository({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name }) {
  if (!name) return;
  for (const { folder } of PUBLISHED) {
    const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: relative(ROOT, folder) };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifestOf(folder), repository }, null, 2));
  }
}

const { stdout: uncommitted } = await run(['git', 'status', '--porcelain']);
if (uncommitted) {
  console.error(`A release is made from a commit. Commit or remove these first:\n${uncommitted}`);
  process.exit(1);
}
await run([...PNPM, 'install', '--frozen-lockfile'], LIVE);
await run([tool('changeset'), 'version'], LIVE);
// The compiler leaves the output of a deleted file behind, and so may turbo's cache.
for (const { folder } of PUBLISHED) rmSync(join(folder, 'dist'), { recursive: true, force: true });
await run([tool('turbo'), 'build', '--force', ...PUBLISHED.map(({ name }) => `--filter=${name}`)], LIVE);
if (pushes) await run(['git', 'push'], LIVE);
nameRepository(process.env);
await run([tool('changeset'), 'publish', '--no-git-tag'], LIVE);
// Apart from publishing, so that a second run makes the tags that a first one lost.
await run([tool('changeset'), 'tag'], LIVE);
if (pushes) await run(['git', 'push', '--follow-tags'], LIVE);
