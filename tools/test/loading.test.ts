import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const urlOf = (name) => new URL(`../../packages/${name}/dist/index.js`, import.meta.url).href;
const run = (code) => String(execFileSync(process.execPath, ['--input-type=module', '--eval', code]));

/** Every module that importing some packages loads. */
function modulesOf(...names) {
  const hooks = `import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(1, url + ' '), next(url, context));`;
  return run(`import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    for (const url of ${JSON.stringify(names.map(urlOf))}) await import(url);`);
}

it('loads no code for export until it is asked for, and no tensors for LBARN or the orderings', () => {
  const all = modulesOf('auto', 'nade', 'made', 'deformer', 'sfarm', 'eval');
  expect(all).toContain('neural/dist/conditioner.js');
  expect(all).not.toMatch(/\/onnx\.js|(packages|neural\/dist)\/onnx|table-onnx|onnx\/export-/);
  expect(all).not.toMatch(/onnxruntime|tensorflow/);
  expect(modulesOf('lbarn', 'forest', 'orderings')).not.toMatch(/packages\/(tensor|heads)\/|onnxruntime|tensorflow/);
});
