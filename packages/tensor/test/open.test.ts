import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BackendError, openBackend } from '@oade/tensor';
import { describe, expect, test } from 'vitest';
import { nativeRemedy } from '../src/backends/remedies.node.js';

const asModule = (source) => `data:text/javascript,${encodeURIComponent(source)}`;

/** Runs code in a fresh Node, as if the given packages were not installed, and `standIns` were. */
function runWithout(absent, code, standIns = {}) {
  const hooks = `export function resolve(name, context, next) {
    const url = ${JSON.stringify(standIns)}[name];
    if (url) return { url, shortCircuit: true };
    if (${JSON.stringify(absent)}.includes(name)) throw new Error('Cannot find package ' + name);
    return next(name, context);
  }`;
  const script = `
    (await import('node:module')).register(${JSON.stringify(asModule(hooks))});
    const t = await import('@oade/tensor');
    const report = (value) => console.log(JSON.stringify(value));
    ${code}`;
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', timeout: 120_000 };
  return JSON.parse(execFileSync(process.execPath, ['-e', `(async () => {${script}})()`], options));
}

const RUNTIMES = { cpu: 'onnxruntime-node', wasm: 'onnxruntime-web', tfjs: '@tensorflow/tfjs' };

test('the default is cpu, with no warning, and is loaded once', async () => {
  const warnings = [];
  const backend = await openBackend({ threads: 1, onWarning: (message) => warnings.push(message) });
  expect([backend.name, warnings]).toEqual(['cpu', []]);
  expect(await openBackend({ backend: 'cpu', threads: 1 })).toBe(backend);
  expect(await openBackend({ backend })).toBe(backend);
});

test.each([
  [{ backend: 'tpu' }, /no back end "tpu".*cpu, wasm, webgpu, cuda, tfjs/],
  [{ backend: 'constructor' }, /no back end/],
  [{ backend: null }, /no back end/],
  ...[0, 1.5, 1e6, Number.NaN].map((threads) => [{ threads }, /threads must be a whole number/]),
])('%o is refused', async (options, message) => {
  await expect(openBackend(options)).rejects.toThrow(BackendError);
  await expect(openBackend(options)).rejects.toThrow(message);
});

test.each([...Object.entries(RUNTIMES), ['webgpu', RUNTIMES.cpu]])(
  'an absent %s is an error that says what to install',
  (backend, module) => {
    const code = `await t.openBackend({ backend: '${backend}' }).then(report, (e) => report([e.name, e.message]));`;
    expect(runWithout([module], code)).toEqual(['BackendError', expect.stringMatching(`npm install .*${module}`)]);
  },
);

test('the advice for a missing cpu back end suits the install and the machine', () => {
  const install = 'npm install --ignore-scripts onnxruntime-node';
  const project = fileURLToPath(new URL('..', import.meta.url)).slice(0, -1);
  const inside = (folder) => join(folder, 'node_modules/@oade/cli/node_modules/@oade/tensor/dist/a.js');
  expect(nativeRemedy(inside(project), 'linux x64')).toBe(`in ${project}, run ${install}`);
  expect(nativeRemedy(inside(join(project, 'lib')), 'win32 x64')).toBe(`${install} --global`);
  expect(nativeRemedy(inside(project), 'darwin x64')).toMatch(/^(?!.*npm).*no build for darwin x64/);
});

test.each([
  ['cuda', "CUDA_VISIBLE_DEVICES = '-1'", /To get it: .*CUDA 13.*run node ".*onnxruntime-node.script.install\.js"/],
  ...(process.platform === 'linux'
    ? [['webgpu', "VK_ICD_FILENAMES = '/none.json'", /To get it: .*driver.*Vulkan/]]
    : []),
])('%s with no device is an error on opening, and cpu still works', (backend, setting, remedy) => {
  const code = `
    process.env.${setting};
    const failure = await t.openBackend({ backend: '${backend}' }).catch((e) => [e.name, e.message]);
    const { y } = await t.compile(await t.openBackend({ threads: 1 }), { y: t.sum(t.constant([1, 2])) }).run();
    report([...failure, y[0]]);`;
  expect(runWithout([], code)).toEqual(['BackendError', expect.stringMatching(remedy), 3]);
});

// The real package needs TensorFlow's library, so these stand in for its ways of behaving.
describe('@tensorflow/tfjs-node-gpu', () => {
  const TFJS = pathToFileURL(createRequire(import.meta.url).resolve('@tensorflow/tfjs'));
  const loading = (rest) => asModule(`import tf from '${TFJS}'; ${rest}`);
  const finding = (gpu) => loading(`export default { ...tf, backend: () => ({ isUsingGpuDevice: ${gpu} }) };`);
  const withoutKernels = loading(`
    tf.registerBackend('tensorflow', () => new (tf.findBackend('cpu').constructor)(), 3);
    await tf.setBackend('tensorflow');
    export default tf;`);

  test.each([
    ['is not missed when it is not installed', undefined, null, []],
    ['is used when it works', finding(true), 'hardware', []],
    ['is said to have found no GPU', finding(false), null, [/found no GPU/]],
    ['counts as absent when it was never built', asModule("throw new Error('no addon')"), null, [/no addon.*slower/]],
    ['counts as absent when it loads and then fails', withoutKernels, null, [/did not load.*slower/]],
  ])('%s', (_, standIn, gpu, warnings) => {
    const code = `
      console.warn = () => {};
      const warnings = [];
      const backend = await t.openBackend({ backend: 'tfjs', onWarning: (message) => warnings.push(message) });
      const { y } = await t.compile(backend, { y: t.sum(t.constant([1, 2])) }).run();
      report([y[0], backend.gpu, warnings]);`;
    const found = runWithout([], code, { '@tensorflow/tfjs-node-gpu': standIn });
    expect(found).toEqual([3, gpu, warnings.map((pattern) => expect.stringMatching(pattern))]);
  });
});

test('wasm stands in for an absent default, and says so', () => {
  const code = `
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const backend = await t.openBackend({ threads: 1 });
    const { y } = await t.compile(backend, { y: t.sum(t.constant([1, 2])) }).run();
    report([backend.name, y[0], warnings]);`;
  expect(runWithout([RUNTIMES.cpu], code)).toEqual([
    'wasm',
    3,
    [expect.stringMatching(/slower wasm.*\n.*npm install/)],
  ]);
});

test('wasm computes on two threads, and lets the process end', () => {
  const code = `
    const backend = await t.openBackend({ backend: 'wasm', threads: 2 });
    const x = t.input('x', [128, 128]);
    const { y } = await t.compile(backend, { y: t.max(t.matmul(x, x)) }).run({ x: new Float32Array(128 * 128).fill(1) });
    report(y[0]);`;
  expect(runWithout([], code)).toBe(128);
});

test('a graph can be built with no runtime', () => {
  expect(runWithout(Object.values(RUNTIMES), 'report(t.exp(t.constant([1, 2])).shape);')).toEqual([2]);
});

test("the native runtime's telemetry is turned off before it loads", () => {
  const code = `
    delete process.env.ORT_DISABLE_TELEMETRY;
    await t.openBackend({ backend: 'cpu' }).catch(() => report(process.env.ORT_DISABLE_TELEMETRY));`;
  expect(runWithout([RUNTIMES.cpu], code)).toBe('1');
});
