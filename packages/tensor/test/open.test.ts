import { execFileSync } from 'node:child_process';
import { BackendError, openBackend } from '@oade/tensor';
import { expect, test } from 'vitest';

/** Runs code in a fresh Node, as if the given packages were not installed. */
function runWithout(absent, code) {
  const hooks = `export function resolve(name, context, next) {
    if (${JSON.stringify(absent)}.includes(name)) throw new Error('Cannot find package ' + name);
    return next(name, context);
  }`;
  const script = `
    (await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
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
  [{ backend: 'tpu' }, /no back end "tpu".*cpu, wasm, tfjs/],
  [{ backend: 'constructor' }, /no back end/],
  [{ backend: null }, /no back end/],
  ...[0, 1.5, 1e6, Number.NaN].map((threads) => [{ threads }, /threads must be a whole number/]),
])('%o is refused', async (options, message) => {
  await expect(openBackend(options)).rejects.toThrow(BackendError);
  await expect(openBackend(options)).rejects.toThrow(message);
});

test.each(Object.entries(RUNTIMES))('an absent %s is an error that says what to install', (backend, module) => {
  const code = `await t.openBackend({ backend: '${backend}' }).then(report, (e) => report([e.name, e.message]));`;
  expect(runWithout([module], code)).toEqual(['BackendError', expect.stringContaining(`npm install ${module}`)]);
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
