// Tries the last commit as its users would get it, outside the checkout. docs/releases.md lists the parts.
import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesIn, penguinsCsv } from './examples.mjs';
import { manifestOf, PUBLISHED, ROOT } from './packages.mjs';
import { PNPM } from './run.mjs';
import { cutInstallScriptOff, folderWith, freshClone, startRegistry } from './sandbox.mjs';

const MANAGERS = {
  npm: { add: ['npm', 'install', '--no-audit'], exec: ['npx', '--no', '--'] },
  pnpm: { add: [...PNPM, 'add'], exec: [...PNPM, 'exec'] },
};
// The npm package `node` has no tag for it.
const LTS = '26';
const FAMILIES = ['nade', 'made', 'lbarn', 'forest', 'deformer', 'sfarm'];
const REMEDY = /slower wasm back end.*\nTo get it: (ONNXRUNTIME_NODE_INSTALL)=(\w+) (npm install onnxruntime-node)/;

const project = (files) => folderWith({ 'package.json': '{"type":"module"}', 'penguins.csv': penguinsCsv(), ...files });
const scriptTries = await cutInstallScriptOff();

async function step(name, work) {
  const started = performance.now();
  const remark = await work();
  console.log(`ok  ${name} (${Math.round((performance.now() - started) / 1000)} s)${remark ? `: ${remark}` : ''}`);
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
  const [advised, variable, value, command] = REMEDY.exec(stderr) ?? [];
  if (advised) await folder.run(command.split(' '), { [variable]: value });
  await doctor();
  return advised ? 'it began on wasm, and its advice brought the native back end' : 'on the native back end';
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
  await clone.run(['npm', 'run', 'release']);
  const { version } = manifestOf(join(clone.path, 'packages/auto'));
  for (const { name } of PUBLISHED) assert.equal((await (await fetch(url + name)).json())['dist-tags'].latest, version);
  return `${PUBLISHED.length} packages at ${version}`;
}

async function startsAndTests(release) {
  const node = project();
  await node.run(['npm', 'install', '--no-audit', `node@${release}`]);
  const env = { PATH: join(node.path, 'node_modules/.bin') + delimiter + process.env.PATH, NO_COLOR: '1' };
  const clone = await freshClone();
  const version = (await clone.run(['npm', 'exec', '--call', 'node --version'], env)).stdout.trim();
  assert.equal(version, `v${manifestOf(join(node.path, 'node_modules/node')).version}`);
  assert.match((await clone.run(['npm', 'start'], env)).stdout, /Penguins that the model made up/);
  return `${version}, ${/Tests +(.*)/.exec((await clone.run(['npm', 'test'], env)).stdout)[1]}`;
}

const PARTS = {
  async registry() {
    const registry = await startRegistry();
    await step('release to Verdaccio', () => release(registry));
    for (const [name, manager] of Object.entries(MANAGERS)) {
      await step(`${name}: @oade/cli fills a CSV`, async () => {
        const folder = project({ '.npmrc': registry.npmrc });
        await folder.run([...manager.add, '@oade/cli']);
        return imputes(folder, manager);
      });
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
  git: () =>
    step('npm install from git', async () => {
      const folder = project();
      await folder.run([...MANAGERS.npm.add, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`]);
      return imputes(folder, MANAGERS.npm);
    }),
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
