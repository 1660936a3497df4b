import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { InputError } from '../src/errors.js';
import * as browser from '../src/files/browser.js';
import * as node from '../src/files/node.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'oade-files-'));
  path = join(folder, 'file');
  fs.writeFileSync(path, 'old');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

async function* pieces(...parts) {
  for (const part of parts) {
    if (part instanceof Error) throw part;
    yield Buffer.from(part);
  }
}

async function joined(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

const state = () => [fs.readdirSync(folder), fs.readFileSync(path, 'utf8')];

test('a file is replaced whole, and read back', async () => {
  await node.writeFileAtomically(path, pieces('ne', 'w'));
  expect(state()).toEqual([['file'], 'new']);
  expect(String(await joined(node.readFileChunks(path)))).toBe('new');
  expect(await node.readFileBytes(path)).toEqual(new TextEncoder().encode('new'));
});

test('a failure halfway leaves the old file and nothing else', async () => {
  const full = Object.assign(new Error('write failed'), { code: 'ENOSPC' });
  await expect(node.writeFileAtomically(path, pieces('half', full))).rejects.toThrow(/the disk is full/);
  expect(state()).toEqual([['file'], 'old']);
});

test.each([
  ['process.exit(3)', 1],
  ["process.kill(process.pid, 'SIGKILL')", 2],
])('%s halfway leaves the old file', (ending, entries) => {
  const script = `import { writeFileAtomically } from '${new URL('../dist/files/node.js', import.meta.url)}';
    await writeFileAtomically(process.argv[1], (async function* () { yield Buffer.from('half'); ${ending}; })());`;
  const { status, signal } = spawnSync(process.execPath, ['--input-type=module', '-e', script, path]);
  expect(status === 3 || signal === 'SIGKILL' || process.platform === 'win32').toBe(true);
  expect([fs.readdirSync(folder).length, fs.readFileSync(path, 'utf8')]).toEqual([entries, 'old']);
});

test.skipIf(process.platform === 'win32')('a link stays a link, and a private file stays private', async () => {
  fs.chmodSync(path, 0o600);
  fs.symlinkSync('file', join(folder, 'link'));
  await node.writeFileAtomically(join(folder, 'link'), Buffer.from('new'));
  expect(fs.lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
});

test('a wrong path is explained, and checking one creates nothing', async () => {
  await expect(node.readFileBytes(join(folder, 'none'))).rejects.toThrow(/no such file/);
  await expect(joined(node.readFileChunks(folder))).rejects.toThrow(/it is a folder/);
  await expect(node.checkWritable(join(folder, 'none', 'file'))).rejects.toThrow(/folder does not exist/);
  await expect(node.checkWritable(folder)).rejects.toBeInstanceOf(InputError);
  await node.checkWritable(join(folder, 'other'));
  expect(state()).toEqual([['file'], 'old']);
});

test('a browser is told to pass bytes', async () => {
  await expect(browser.readFileBytes('a.csv')).rejects.toThrow(/paths need Node/);
  await expect(joined(browser.readFileChunks('a.csv'))).rejects.toThrow(/paths need Node/);
});

describe.each([
  ['Node', node],
  ['a browser', browser],
])('gzip in %s', (_, { gzipChunks, gunzipChunks }) => {
  test('agrees with zlib', async () => {
    expect(String(gunzipSync(await joined(gzipChunks(pieces('a', 'bc')))))).toBe('abc');
    expect(String(await joined(gunzipChunks(pieces(gzipSync('abc')))))).toBe('abc');
  });

  test("passes on its source's error, and its own", async () => {
    await expect(joined(gzipChunks(pieces('a', new InputError('ragged'))))).rejects.toThrow('ragged');
    await expect(joined(gunzipChunks(pieces(gzipSync('abc').subarray(0, -3))))).rejects.toThrow();
  });
});
