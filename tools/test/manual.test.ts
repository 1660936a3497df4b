import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hasRedis, startRedis } from '../../apps/bench/dist/studies/cluster/redis.js';
import { encodePng } from '../../packages/datasets/dist/index.js';
import { examplesIn, penguinsCsv } from '../release/examples.mjs';
import { PUBLISHED, ROOT } from '../release/packages.mjs';
import { run, tool } from '../release/run.mjs';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((file) =>
    file.endsWith('.md') ? `docs/${file}` : [],
  ),
  ...PUBLISHED.map(({ folder }) => relative(ROOT, join(folder, 'README.md'))),
];
const PROGRAMS = PAGES.flatMap((page) => examplesIn(page).map((code, k) => ({ name: `${page}, ${k + 1}`, code })));
// A worker and a server never end, and the doctor times every back end. They have tests of their own.
const COMMANDS = PAGES.flatMap((page) =>
  examplesIn(page, 'sh').flatMap((block) => block.match(/^oade (?!worker|serve|doctor)[^#\n]*/gm) ?? []),
);
const OADE = join(ROOT, 'apps/cli/bin/oade.js');

const folder = mkdtempSync(join(tmpdir(), 'oade-'));
const env = { ...process.env, OADE_DATA_DIR: folder };
const stops = [];

function write(path, data) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), data);
}
const lines = (count, width, cell) =>
  Array.from({ length: count }, (_, i) => Array.from({ length: width }, (_, j) => cell(i, j)).join()).join('\n');
const picture = (shade) =>
  encodePng({ width: 4, height: 4, channels: 1, pixels: Uint8Array.from({ length: 16 }, shade) });

// Small stand-ins for the files that the examples name. A folder comes before the data set of its name.
beforeAll(async () => {
  for (const name of ['penguins', 'data', 'new', 'table']) write(`${name}.csv`, penguinsCsv());
  const visits = Array.from({ length: 200 }, (_, k) => `P${k >> 2},${30 * (k % 4)},${(k >> 2) + (k % 3)}`);
  write('visits.csv', ['id,day,weight', ...visits].join('\n'));
  for (const name of ['train', 'valid']) write(`${name}.csv`, penguinsCsv({ whole: true }));
  for (const split of ['train', 'valid', 'test'])
    write(
      `binary/dna.${split}.data`,
      lines(20, 180, (i, j) => Number((i * j) % 5 < 2)),
    );
  write(
    'uci/winequality-red.csv',
    lines(50, 12, (i, j) => (i * (j + 2)) % 17),
  );
  for (const name of ['photos', 'scans', 'binarized-mnist']) {
    for (let k = 0; k < 12; k++)
      write(
        `${name}/${k}.png`,
        picture((_, at) => (at * k * 7) % 256),
      );
  }
  for (const name of ['cat.jpg', 'seven.png'])
    write(
      name,
      picture((_, at) => 16 * at),
    );
  for (const name of ['mask.png', 'lower-half.png'])
    write(
      name,
      picture((_, at) => (at < 8 ? 0 : 255)),
    );
  mkdirSync(join(folder, 'node_modules/@oade'), { recursive: true });
  for (const own of PUBLISHED) symlinkSync(own.folder, join(folder, 'node_modules', own.name));
  symlinkSync(join(ROOT, 'node_modules/@types'), join(folder, 'node_modules/@types'));
  await oade('oade fit penguins.csv -o penguins.oade');
  await oade('oade impute penguins.csv --model penguins.oade -o big.parquet');
  if (!hasRedis()) return;
  const server = await startRedis(folder, []);
  env.OADE_TEST_REDIS = `redis://127.0.0.1:${server.port}`;
  const worker = spawn(process.execPath, [OADE, 'worker', '--jobs', '1', '--redis', env.OADE_TEST_REDIS]);
  stops.push(
    () => worker.kill('SIGKILL'),
    () => server.kill(),
  );
  await new Promise((resolve) => worker.stderr.once('data', resolve));
});

afterAll(async () => {
  for (const stop of stops) await stop();
  rmSync(folder, { recursive: true });
});

/** Runs a line as a shell would, with any training cut short. */
function oade(line) {
  const trains = !/--model|^oade (export|inspect|compare)/.test(line);
  const short = `${line.replace(/--time \S+/, '').replace('--ensemble 16', '--ensemble 2')} --threads 1${trains ? ' --time 100ms' : ''}`;
  return run(['sh', '-c', short.replace('oade', '"$0" "$1"'), process.execPath, OADE], { cwd: folder, env });
}

test('every package has a README with an example', () => {
  for (const page of PAGES.filter((own) => own.endsWith('/README.md'))) {
    expect(examplesIn(page, page.startsWith('apps') ? 'sh' : 'ts'), page).toHaveLength(1);
  }
});

test('every link leads to a file, and to a heading in it', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of PAGES) {
    for (const [link, path, anchor] of readFileSync(join(ROOT, page), 'utf8').matchAll(
      /\]\(([\w./-]*)(?:#([\w-]+))?\)/g,
    )) {
      const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      expect(existsSync(file), `${page}: ${link}`).toBe(true);
      if (anchor)
        expect(
          readFileSync(file, 'utf8')
            .match(/(?<=^#+ ).*/gm)
            .map(slug),
          page,
        ).toContain(anchor);
    }
  }
});

test('the programs are well typed', async () => {
  const files = PROGRAMS.map(({ name }) => `${name.replace(/\W+/g, '-')}.mts`);
  for (const [k, file] of files.entries()) write(file, PROGRAMS[k].code);
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node'.split(' ');
  expect((await run([tool('tsc'), ...flags, ...files], { cwd: folder })).stdout).toBe('');
});

test.for(PROGRAMS)('the program of $name runs', async ({ code }, { skip }) => {
  if (code.includes('withCluster') && !hasRedis()) skip('It needs redis-server.');
  const short = code.includes("from '@oade/auto")
    ? code.replace(/seed: 1|seconds: 600/, 'seconds: 0.1').replaceAll(': 32', ': 4')
    : code;
  write('example.mjs', ts.transpile(short, { module: 'esnext', target: 'es2023' }));
  const own = { ...env, OADE_REDIS_URL: env.OADE_TEST_REDIS };
  const { stdout, stderr } = await run([process.execPath, 'example.mjs'], { cwd: folder, env: own });
  expect(stderr).toBe('');
  expect(stdout).not.toMatch(/NaN|not ok/);
  if (code.includes('console.log')) expect(stdout).toMatch(/\d/);
});

test.each([...new Set(COMMANDS.map((line) => line.trim()))])('%s', async (line) => {
  const output = / -o (\S+)/.exec(line)?.[1];
  if (output) rmSync(join(folder, output), { force: true });
  const { stdout } = await oade(line);
  // check lists nothing but its heading when no cell is suspect.
  expect((output ? readFileSync(join(folder, output)) : stdout).length).toBeGreaterThan(20);
});

test('the tour of `npm start` shows filled, odd and made-up penguins', async () => {
  const { stdout } = await run([process.execPath, 'tools/tour.mjs']);
  expect(stdout).toMatch(
    /1\. Some rows have blanks.*2\. The oddest rows.*3\. Penguins that the model made up:.*(Adelie|Gentoo)/s,
  );
});
