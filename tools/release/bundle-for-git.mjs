// The root's `prepare` script. When npm installs this repository from git, it builds the command and the library
// into dist/, with all that they need, since the @oade packages of this commit are in no registry.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { PUBLIC_ENTRIES, ROOT } from './packages.mjs';
import { PNPM, run, tool } from './run.mjs';

const BUNDLE = join(ROOT, 'dist');

/** `oade` is @oade/auto, `oade/images` is @oade/auto/images, and `oade/nade` is @oade/nade. */
function writeLibrary() {
  for (const { specifier } of PUBLIC_ENTRIES) {
    const file = join(BUNDLE, 'library', specifier.replace(/^@oade\/(auto(\/|$))?/, '') || 'index');
    mkdirSync(dirname(file), { recursive: true });
    for (const ending of ['.js', '.d.ts']) writeFileSync(file + ending, `export * from '${specifier}';\n`);
  }
}

async function bundle() {
  if (existsSync(join(ROOT, 'node_modules/.pnpm')))
    throw new Error(`This would replace the node_modules of the clone ${ROOT}. Install it by a git+file: address.`);
  // The user's own flags, such as --global or --omit=dev, are for the outer install. Those of the network still hold.
  const isOuterFlag = ([name]) => /^npm_config_(global|location|prefix|local_prefix|omit|production|only)$/i.test(name);
  const env = { ...Object.fromEntries(Object.entries(process.env).filter((entry) => !isOuterFlag(entry))), CI: 'true' };
  // npm has just installed the development tools in its own layout.
  rmSync(join(ROOT, 'node_modules'), { recursive: true, force: true });
  await run(
    [
      ...PNPM,
      'install',
      '--frozen-lockfile',
      '--prod=false',
      '--ignore-scripts',
      '--filter=oade',
      '--filter=@oade/cli...',
    ],
    { env },
  );
  await run([tool('turbo'), 'build', '--filter=@oade/cli...', '--', '--noCheck'], {
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1' },
  });
  // Copies, since npm stops short when it packs hard links.
  const flat = [
    '--config.package-import-method=copy',
    '--config.inject-workspace-packages=true',
    '--prod',
    '--ignore-scripts',
    '--config.node-linker=hoisted',
  ];
  await run([...PNPM, '--filter=@oade/cli', 'deploy', ...flat, BUNDLE], { env });
  writeLibrary();

  // The bundle is made on the machine that will run it, so other systems' binaries are dead weight.
  const binaries = join(BUNDLE, 'node_modules/onnxruntime-node/bin');
  for (const api of readdirSync(binaries)) {
    const others = readdirSync(join(binaries, api)).filter((platform) => platform !== process.platform);
    for (const platform of others) rmSync(join(binaries, api, platform), { recursive: true });
  }
}

// An install in a checkout runs this script too, but starts inside the checkout.
const { INIT_CWD = ROOT, npm_config_user_agent: agent = '' } = process.env;
// On another drive of Windows, the way there is an absolute path.
const way = relative(ROOT, INIT_CWD);
if (agent.startsWith('npm/') && (way.startsWith('..') || isAbsolute(way))) await bundle();
