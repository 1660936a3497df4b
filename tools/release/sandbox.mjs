// Temporary folders and loopback servers for rehearsing a release.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from './packages.mjs';
import { run } from './run.mjs';

const HOME = realpathSync(mkdtempSync(join(tmpdir(), 'oade-release-')));
process.on('exit', () => rmSync(HOME, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// Nothing of the checkout may be found by accident, and onnxruntime-node's script must not be told to skip.
process.env.PATH = process.env.PATH.split(delimiter)
  .filter((path) => !path.startsWith(ROOT))
  .join(delimiter);
for (const name of ['ONNXRUNTIME_NODE_INSTALL', 'NODE_PATH', 'OADE_REDIS_URL', 'GITHUB_REPOSITORY'])
  delete process.env[name];

/** A new folder that holds the given files, with a function that runs a program there, in the environment `usual`. */
export function folderWith(files = {}, usual = {}) {
  const path = mkdtempSync(join(HOME, 'f'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
  return { path, run: (command, env) => run(command, { cwd: path, env: { ...process.env, ...usual, ...env } }) };
}

/** An environment in which `node`, and any `npm`, are those of the npm packages of these names, such as `node@24`. */
export async function withPrograms(...packages) {
  const home = folderWith({ 'package.json': '{"allowScripts":{"node":true}}' });
  await home.run(['npm', 'install', '--no-audit', ...packages]);
  return { PATH: join(home.path, 'node_modules/.bin') + delimiter + process.env.PATH };
}

/** A clone of the last commit. */
export async function freshClone() {
  const clone = folderWith();
  await clone.run(['git', 'clone', '--quiet', ROOT, '.']);
  return clone;
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

/** Sends onnxruntime-node's install script to a proxy that hangs up. Gives a function that counts its tries. */
export async function cutInstallScriptOff() {
  let tries = 0;
  const port = await listen(
    createServer((socket) => {
      tries++;
      socket.destroy();
    }),
  );
  for (const scheme of ['HTTP', 'HTTPS']) process.env[`GLOBAL_AGENT_${scheme}_PROXY`] = `http://127.0.0.1:${port}`;
  return () => tries;
}

/** Starts Verdaccio, and gives the text of an .npmrc that takes the @oade packages, and no others, from it. */
export async function startRegistry() {
  const config = {
    storage: './storage',
    packages: { '@oade/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  const home = folderWith({ 'package.json': '{}', 'config.yaml': JSON.stringify(config) });
  mkdirSync(join(home.path, 'storage'));
  await home.run(['npm', 'install', '--no-audit', 'verdaccio@6']);
  const probe = createServer();
  const address = `127.0.0.1:${await listen(probe)}`;
  await once(probe.close(), 'close');
  const flags = ['--config', 'config.yaml', '--listen', address];
  const server = spawn(process.execPath, ['node_modules/verdaccio/bin/verdaccio', ...flags], {
    cwd: home.path,
    stdio: 'inherit',
  });
  server.unref();
  process.on('exit', () => server.kill());
  while (!(await fetch(`http://${address}/-/ping`).catch(() => {}))) {
    if (server.exitCode !== null) throw new Error('Verdaccio did not start.');
    await setTimeout(200);
  }
  return { url: `http://${address}/`, npmrc: `@oade:registry=http://${address}/\n//${address}/:_authToken=none\n` };
}
