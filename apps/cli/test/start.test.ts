import { beforeAll, describe, expect, it } from 'vitest';
import { QUICK, REGISTER_HOOK, shopCsv, workspace } from './harness.js';

const HEAVY =
  /onnxruntime|tensorflow|protobuf|arrow|hyparquet|excel|sql\.js|chardet|faker|observablehq|linkedom|bullmq|packages\/(neural|nn|heads|datasets)\//;
// About 65 are loaded, and about 290 without tools/bundle.mjs.
const MOST_MODULES = 100;

/** A folder with a table and a model of it, in which `hooked` runs oade under a module hook. */
function workspaceWith(hook) {
  const space = workspace();
  space.write('shop.csv', shopCsv(50));
  space.write('hook.mjs', hook);
  space.write('register.mjs', REGISTER_HOOK);
  beforeAll(() => space.output('fit shop.csv --family independent -o plain.oade'));
  return { ...space, hooked: (line) => space.oade(line, { node: ['--import', './register.mjs'] }) };
}

describe('a family with no network', () => {
  const { oade, hooked } = workspaceWith(`import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));`);

  it.each([
    'impute shop.csv --family independent -o filled.csv',
    'inspect shop.csv',
    'sample --model plain.oade',
    'check shop.csv --model plain.oade',
  ])('loads few modules, and no heavy package, for %s', async (line) => {
    const { status, stderr } = await hooked(line);
    const modules = stderr.match(/file:.*/g);
    expect(status).toBe(0);
    expect(modules.filter((url) => HEAVY.test(url))).toEqual([]);
    expect(modules.length).toBeLessThan(MOST_MODULES);
  });

  it('still refuses too many threads', async () => {
    const { status, stderr } = await oade('sample --model plain.oade --threads 257');
    expect([status, stderr]).toEqual([2, expect.stringContaining('1 to 256')]);
  });
});

describe('without the native runtime', () => {
  const { hooked } = workspaceWith(`export function resolve(name, context, next) {
    if (name === 'onnxruntime-node') throw new Error('Cannot find package ' + name);
    return next(name, context);
  }`);
  const warningsIn = (text) => text.match(/slower wasm/g)?.length ?? 0;

  it('refuses to stand in for a back end that is named, though the family would not use it', async () => {
    const { status, stderr } = await hooked('sample --model plain.oade --backend cpu');
    expect([status, stderr]).toEqual([2, expect.stringContaining('The cpu back end did not load')]);
  });

  it('warns once, and names the stand-in, when networks are fitted or restored', async () => {
    const fitted = await hooked(`fit shop.csv --family orderless-nade ${QUICK} --ensemble 2 --json -o nets.oade`);
    expect([JSON.parse(fitted.stdout).backend, warningsIn(fitted.stderr)]).toEqual(['wasm', 1]);
    expect(warningsIn((await hooked('sample --model nets.oade -n 1')).stderr)).toBe(1);
  });
});
