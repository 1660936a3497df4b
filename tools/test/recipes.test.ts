import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { load } from '../../packages/auto/dist/index.js';
import { serve } from '../../packages/server/dist/index.js';
import { examplesIn, penguinsCsv } from '../release/examples.mjs';
import { run } from '../release/run.mjs';
import { withOade } from './scratch.js';

const folder = mkdtempSync(join(tmpdir(), 'oade-'));
const place = withOade(folder);
const recipes = (language) => examplesIn('docs/recipes.md', language);
const write = (name, text) => writeFileSync(join(folder, name), text);
const succeeds = (line) => spawnSync('sh', ['-c', line]).status === 0;

beforeAll(async () => {
  write('penguins.csv', penguinsCsv());
  await run(['sh', '-c', 'oade fit penguins.csv -o penguins.oade --effort fast --threads 1'], place);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('pandas fills a table through a pipe, and through the server', async ({ skip }) => {
  const python = ['python3', '/usr/bin/python3'].find((name) => succeeds(`${name} -c 'import pandas'`));
  skip(!python, 'it needs Python with pandas');
  const server = await serve(await load(join(folder, 'penguins.oade')), { port: 0 });
  onTestFinished(server.close);
  expect(recipes('python')).toHaveLength(2);
  for (const code of recipes('python')) {
    const own = code.replace('http://127.0.0.1:8080', server.url);
    expect((await run([python, '-c', own], { ...place, env: { ...place.env, no_proxy: '*' } })).stdout).toBe('0\n');
  }
});

test('R fills a table', async ({ skip }) => {
  skip(!succeeds('command -v Rscript'), 'it needs R');
  write('recipe.R', recipes('r')[0]);
  expect((await run(['Rscript', 'recipe.R'], place)).stdout).toBe('0');
});

test('a query of sqlite3 is filled through a pipe', async ({ skip }) => {
  skip(!succeeds('command -v sqlite3'), 'it needs sqlite3');
  await run(['sqlite3', 'zoo.db', '.import --csv penguins.csv penguins'], place);
  await run(['sh', '-c', recipes('sh')[0]], place);
  expect(readFileSync(join(folder, 'filled.csv'), 'utf8').split('\n')[1]).toMatch(
    /^Adelie,Torgersen,39.1,18.7,181,\d{4},MALE/,
  );
});

test('the step in CI passes a sound file, and stops one of repeated rows', () => {
  const step = recipes('yaml')[0].split('run: |')[1];
  const [header, ...rows] = penguinsCsv().trim().split('\n');
  const statuses = [rows, rows.map((_, k) => rows[k % 10])].map((lines) => {
    write('new.csv', [header, ...lines].join('\n'));
    return spawnSync('sh', ['-e', '-c', step], place).status;
  });
  expect(statuses).toEqual([0, 3]);
});
