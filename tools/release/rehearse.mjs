// Tries the last commit as its users would get it, outside the checkout. docs/releases.md lists the parts.
import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesIn, penguinsCsv } from './examples.mjs';
import { manifestOf, PUBLISHED, ROOT } from './packages.mjs';
import { PNPM } from './run.mjs';
import { cutInstallScriptOff, folderWith, freshClone, startRegistry, withPrograms } from './sandbox.mjs';

const NPM = { add: ['npm', 'install', '--no-audit'], exec: ['npx', '--no', '--'] };
const MANAGERS = { npm: NPM, pnpm: { add: [...PNPM, 'add'], exec: [...PNPM, 'exec'] } };
// npm 12 needs Node 22.22 or later.
const NPMS = { 10: ['npm@10'], 11: ['npm@11'], 12: ['npm@12', 'node@24'] };
// The npm package `node` has no tag for it.
const LTS = '26';
const FAMILIES = ['nade', 'made', 'lbarn', 'forest', 'deformer', 'sfarm'];
const NATIVE = 'on the native back end';
const REMEDY = /slower wasm back end.*\nTo get it: .*?(npm install .*)/;

const project = (files, env) =>
  folderWith({ 'package.json': '{"type":"module"}', 'penguins.csv': penguinsCsv(), ...files }, env);
const scriptTries = await cutInstallScriptOff();

async function step(name, work) {
  const started = performance.now();
  const remark = await work();
  console.log(`ok  ${name} (${Math.round((performance.now() - started) / 1000)} s)${remark ? `: ${remark}` : ''}`);
}

async function withNpm(major) {
  const env = await withPrograms(...NPMS[major]);
  assert.match((await project({}, env).run(['npm', '--version'])).stdout, RegExp(`^${major}\\.`));
  return env;
}

/** Fills the penguins' blank. If the native back end is missing, follows the advice and expects it back. */
async function imputes(folder, { exec }) {
  async function fill(...flags) {
    const printed = await folder.run([...exec, 'oade', 'impute', 'penguins.csv', '--effort', 'fast', ...flags]);
    const mass = Number(printed.stdout.split('\n')[1].split(',')[5]);
    assert(mass > 2700 && mass < 5000, `An Adelie penguin got a mass of ${mass}.`);
    return printed;
  }
  await fill();
  // On a small table, the default needs no back end.
  const { stderr } = await fill('--family', 'orderless-nade');
  const doctor = () => folder.run([...exec, 'oade', 'doctor', '--backend', 'cpu']);
  const [, advised] = REMEDY.exec(stderr) ?? [];
  if (advised) await folder.run(advised.split(' '));
  await doctor();
  return advised ? 'it began on wasm, and its advice brought the native back end' : NATIVE;
}

async function runsReadme(npmrc, { add, exec }) {
  const [example] = examplesIn('README.md');
  const folder = project({
    '.npmrc': npmrc,
    'example.ts': example,
    'index.html': '<script type="module" src="example.ts"></script>',
    'vite.config.js': "export default { worker: { format: 'es' } };",
  });
  const { devDependencies } = manifestOf(ROOT);
  await folder.run([
    ...add,
    '@oade/auto',
    ...['typescript', 'vite', '@types/node'].map((name) => `${name}@${devDependencies[name]}`),
  ]);
  await folder.run([...exec, 'tsc', 'example.ts', '--strict', '--module', 'nodenext', '--target', 'es2023']);
  assert.match((await folder.run(['node', 'example.js'])).stdout, /Gentoo.*\n[\d.]+ \d+ \d+\n$/s);
  const { stdout, stderr } = await folder.run([...exec, 'vite', 'build']);
  assert.doesNotMatch(stdout + stderr, /externalized for browser/);
  assert(readdirSync(join(folder.path, 'dist/assets')).some((file) => file.endsWith('.wasm')));
}

async function fitsAlone(npmrc, { add }, family) {
  const [example] = examplesIn(`packages/${family}/README.md`);
  const folder = project({ '.npmrc': npmrc, 'example.js': example });
  await folder.run([...add, `@oade/${family}`]);
  assert.equal((await folder.run(['node', 'example.js'])).stdout.match(/-\d+\.\d+/g).length, 4);
}

async function release({ url, npmrc }) {
  const clone = await freshClone();
  writeFileSync(join(clone.path, '.npmrc'), npmrc);
  appendFileSync(join(clone.path, '.git/info/exclude'), '.npmrc\n');
  for (const setting of [
    ['user.name', 'oade'],
    ['user.email', 'oade@example.invalid'],
  ])
    await clone.run(['git', 'config', ...setting]);
  const origin = folderWith();
  await origin.run(['git', 'clone', '--quiet', '--bare', ROOT, '.']);
  const pushing = (remote) =>
    clone
      .run(['git', 'remote', 'set-url', 'origin', remote])
      .then(() => clone.run(['npm', 'run', 'release', '--', '--push']));
  await assert.rejects(pushing(join(origin.path, 'absent')), /git push ended/);
  assert.equal((await fetch(`${url}@oade/auto`)).status, 404, 'A release whose push failed was published.');
  await pushing(origin.path);
  assert.equal(
    (await origin.run(['git', 'tag', '--points-at', 'HEAD'])).stdout.match(/@oade/g).length,
    PUBLISHED.length,
  );
  const { version } = manifestOf(join(clone.path, 'packages/auto'));
  for (const { name } of PUBLISHED) assert.equal((await (await fetch(url + name)).json())['dist-tags'].latest, version);
  return `${PUBLISHED.length} packages at ${version}`;
}

async function startsAndTests(release) {
  const env = { ...(await withPrograms(`node@${release}`)), NO_COLOR: '1' };
  const clone = await freshClone();
  const version = (await clone.run(['npm', 'exec', '--call', 'node --version'], env)).stdout.trim();
  assert(version.startsWith(`v${release}.`));
  assert.match((await clone.run(['npm', 'start'], env)).stdout, /Penguins that the model made up/);
  return `${version}, ${/Tests +(.*)/.exec((await clone.run(['npm', 'test'], env)).stdout)[1]}`;
}

async function installsGlobally(npmrc, env) {
  const [prefix, home] = [folderWith().path, folderWith({ npmrc })];
  const bin = process.platform === 'win32' ? prefix : join(prefix, 'bin');
  const own = {
    npm_config_prefix: prefix,
    npm_config_globalconfig: join(home.path, 'npmrc'),
    PATH: bin + delimiter + env.PATH,
  };
  const folder = project({}, own);
  await folder.run([...NPM.add, '--global', '@oade/cli']);
  return imputes(folder, { exec: [] });
}

async function installsFromGit(env) {
  const [example] = examplesIn('README.md');
  const onCpu =
    "const { backend } = await fit(table, { family: 'orderless-nade', effort: 'fast' });\nconsole.log(backend);";
  const family = examplesIn('packages/nade/README.md')[0].replace('@oade/nade', 'oade/nade');
  const folder = project({ 'example.ts': example.replace('@oade/auto', 'oade') + onCpu, 'family.js': family }, env);
  const { devDependencies } = manifestOf(ROOT);
  const compiler = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
  await folder.run([...NPM.add, '--allow-git=root', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`, ...compiler]);
  assert.equal(await imputes(folder, NPM), NATIVE);
  await folder.run([...NPM.exec, 'tsc', 'example.ts', '--strict', '--module', 'nodenext', '--target', 'es2023']);
  assert.match((await folder.run(['node', 'example.js'])).stdout, /Gentoo.*\ncpu\n$/s);
  assert.match((await folder.run(['node', 'family.js'])).stdout, /-\d+\.\d+/);
  return `the command and the library, ${NATIVE}`;
}

const PARTS = {
  async registry() {
    const registry = await startRegistry();
    await step('a release to Verdaccio, after a failed push', () => release(registry));
    async function fills(manager, env) {
      const folder = project({ '.npmrc': registry.npmrc }, env);
      await folder.run([...manager.add, '@oade/cli']);
      return imputes(folder, manager);
    }
    for (const major of Object.keys(NPMS)) {
      const env = await withNpm(major);
      await step(`npm ${major}: @oade/cli fills a CSV`, () => fills(NPM, env));
      await step(`npm ${major}: so does a global install`, () => installsGlobally(registry.npmrc, env));
    }
    await step('pnpm: @oade/cli fills a CSV', () => fills(MANAGERS.pnpm));
    for (const [name, manager] of Object.entries(MANAGERS)) {
      await step(`${name}: the README's example is type-checked, run and bundled`, () =>
        runsReadme(registry.npmrc, manager),
      );
      for (const family of FAMILIES) {
        await step(`${name}: @oade/${family} fits and scores alone`, () => fitsAlone(registry.npmrc, manager, family));
      }
    }
    // Only there does the script download anything.
    if (process.platform === 'linux' && process.arch === 'x64')
      assert(scriptTries() > 0, 'No install script was cut off.');
  },
  async git() {
    for (const major of [10, 12])
      await step(`npm ${major}: an install from git`, async () => installsFromGit(await withNpm(major)));
  },
  'node-20': () => step('npm start and npm test on Node 20', () => startsAndTests('20')),
  'node-lts': () => step('npm start and npm test on the current LTS', () => startsAndTests(LTS)),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
for (const part of chosen) await PARTS[part]();
