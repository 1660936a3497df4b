import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { fit, readTable, writeTable } from '../dist/index.js';
import { openOnnx } from './plain-onnx.js';
import { shop } from './shop.js';

it('runs the examples of docs/library.md', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const penguins = Array.from({ length: 12 }, (_, row) => ({
    species: row % 2 ? 'Gentoo' : 'Adelie',
    island: row % 3 ? 'Dream' : 'Biscoe',
    body_mass_g: row === 0 ? null : 3500 + 1500 * (row % 2) + 50 * (row % 5),
  }));
  await writeTable(penguins, join(folder, 'penguins.csv'));

  const page = readFileSync(new URL('../../../docs/library.md', import.meta.url), 'utf8');
  const examples = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    const code = example
      .replace('@oade/auto', new URL('../dist/index.js', import.meta.url).href)
      .replace('{ seed: 1 }', '{ seed: 1, threads: 1, options: { steps: 8 } }');
    execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd: folder });
    if (!example.includes('filled.csv')) continue;
    const filled = await readTable(join(folder, 'filled.csv'));
    expect(Number(filled.cell(0, 'body_mass_g'))).toBeGreaterThanOrEqual(3500);
    rmSync(join(folder, 'filled.csv'));
  }
});

it('runs the JavaScript of docs/export.md', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const model = await fit(shop(30), { family: 'independent', threads: 1 });
  await model.save(join(folder, 'penguins.oade'));
  const [, example] = /```js\n(.*?)```/s.exec(
    readFileSync(new URL('../../../docs/export.md', import.meta.url), 'utf8'),
  );
  const code = example.replace('@oade/auto', new URL('../dist/index.js', import.meta.url).href);
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd: folder });
  const { score } = await openOnnx(readFileSync(join(folder, 'penguins.onnx')));
  expect((await score(shop(1)))[0]).toBeCloseTo((await model.withoutRules().logProb(shop(1))).values[0], 6);
});
