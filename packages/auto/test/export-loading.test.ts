import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { fit } from '../dist/index.js';
import { openOnnx } from './plain-onnx.js';
import { shop } from './shop.js';

const urlOf = (name) => new URL(`../../${name}/dist/index.js`, import.meta.url).href;
const run = (code, cwd) => String(execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd }));

/** Every module that importing some packages loads. */
function modulesOf(...names) {
  const hooks = `import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(1, url + ' '), next(url, context));`;
  return run(`import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    for (const url of ${JSON.stringify(names.map(urlOf))}) await import(url);`);
}

it('loads no code for export until it is asked for, and no tensors for LBARN', () => {
  const all = modulesOf('auto', 'nade', 'made', 'deformer', 'sfarm', 'eval');
  expect(all).toContain('heads/dist/conditioner.js');
  expect(all).not.toMatch(/portable|heads\/dist\/onnx|table-onnx|onnx\/export-/);
  expect(modulesOf('lbarn')).not.toMatch(/packages\/(tensor|heads)\//);
});

it('runs the JavaScript of docs/export.md', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const model = await fit(shop(30), { family: 'independent', threads: 1 });
  await model.save(join(folder, 'penguins.oade'));
  const [, example] = /```js\n(.*?)```/s.exec(
    readFileSync(new URL('../../../docs/export.md', import.meta.url), 'utf8'),
  );
  run(example.replace('@oade/auto', urlOf('auto')), folder);
  const { score } = await openOnnx(readFileSync(join(folder, 'penguins.onnx')));
  expect((await score(shop(1)))[0]).toBeCloseTo((await model.logProb(shop(1))).values[0], 6);
});
