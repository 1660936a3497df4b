import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '@oade/core';
import { afterAll } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/oade.js', import.meta.url));
export const QUICK = '--set steps=120 --set hidden=24 --set depth=1 --set members=1 --set dropout=0';
export const HEADER = ['drink', 'price', 'town'];

/** Rows in which the drink sets the price. Row 2 lacks its price, row 3 its drink, and so on in every ten. */
export function shopRows(count) {
  const random = new Random(1);
  return Array.from({ length: count }, (_, row) => {
    const cheap = row % 2 === 0;
    const price = (cheap ? 2 : 8) + random.integer(10) / 10;
    const town = ['Malmö', 'São Paulo'][random.integer(2)];
    return [row % 10 === 2 ? null : cheap ? 'tea' : 'café', row % 10 === 1 ? null : price, town];
  });
}

export const shopCsv = (count) => `${[HEADER, ...shopRows(count)].map((row) => row.join(',')).join('\n')}\n`;

export const cellsOf = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

/** Makes a stream claim to be a terminal. */
export const asTerminal = (stream, columns = 80) => [
  '--import',
  `data:text/javascript,Object.assign(process.${stream}, { isTTY: true, columns: ${columns}, hasColors: () => false })`,
];

/** A folder for one test file, and the means to run oade in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** `line` is split at spaces. `shell` is a command that ends by running "$@". */
  function start(line, { node = [], shell } = {}) {
    const [name, ...rest] = line.split(' ').filter(Boolean);
    const args = name && !name.startsWith('-') ? [name, '--threads', '1', ...rest] : line.split(' ').filter(Boolean);
    const [command, ...words] = [...(shell ? ['sh', '-c', shell, 'sh'] : []), process.execPath, ...node, BIN, ...args];
    const child = spawn(command, words, { cwd: folder, env: { ...process.env, TERM: 'xterm' } });
    const seen = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        seen[stream] += text;
      });
    }
    // oade may stop before it has read all of its input.
    child.stdin.on('error', () => {});
    const finished = once(child, 'close').then(([status]) => ({ status, ...seen }));
    async function until(stream, pattern) {
      while (!pattern.test(seen[stream])) {
        const ended = await Promise.race([once(child[stream], 'data').then(() => false), finished]);
        if (ended) throw new Error(`oade ended without writing ${pattern}: ${seen.stderr}`);
      }
    }
    return { child, finished, until };
  }

  function oade(line, { input, ...options } = {}) {
    const { child, finished } = start(line, options);
    child.stdin.end(input);
    return finished;
  }

  return {
    start,
    oade,
    /** The standard output of a run that must succeed. */
    async output(line, options) {
      const { status, stdout, stderr } = await oade(line, options);
      if (status !== 0) throw new Error(`oade ${line} ended with ${status}: ${stderr}`);
      return stdout;
    },
    path: (name) => join(folder, name),
    write: (name, data) => writeFileSync(join(folder, name), data),
    read: (name) => readFileSync(join(folder, name)),
    files: () => readdirSync(folder),
  };
}

/** A module that installs ./hook.mjs. Node 20 has no other way to do it, and Node 26 warns of this one. */
export const REGISTER_HOOK = `import { register } from 'node:module';
  process.noDeprecation = true;
  register('./hook.mjs', import.meta.url);`;
