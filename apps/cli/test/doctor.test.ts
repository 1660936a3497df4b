import { BACKEND_NAMES } from '@oade/tensor';
import { expect, it } from 'vitest';
import { REGISTER_HOOK, workspace } from './harness.js';

const { oade, output, write } = workspace();

/** Node's flags for a run in which each named package is the given source. The doctor's processes inherit them. */
function replacing(sources) {
  write(
    'hook.mjs',
    `export function resolve(name, context, next) {
      const source = ${JSON.stringify(sources)}[name];
      return source ? { url: 'data:text/javascript,' + encodeURIComponent(source), shortCircuit: true } : next(name, context);
    }`,
  );
  write('watch.mjs', REGISTER_HOOK);
  return { node: ['--import', './watch.mjs'] };
}

const MISSING = "throw new Error('not here')";

it('times a back end, and prints that as JSON', async () => {
  const { backends } = JSON.parse(await output('doctor --backend cpu --json'));
  expect(backends).toEqual([{ name: 'cpu', status: 'works', millisecondsPerStep: expect.any(Number), notes: [] }]);
  expect(backends[0].millisecondsPerStep).toBeGreaterThan(0);
});

it('outlives a crash, tries every other back end, and names one that works', async () => {
  const broken = replacing({ 'onnxruntime-node': "process.kill(process.pid, 'SIGKILL')", '@tensorflow/tfjs': MISSING });
  const { status, stdout, stderr } = await oade('doctor', broken);
  const rows = stdout.split('\n').slice(1, 1 + BACKEND_NAMES.length);
  expect(rows.map((row) => row.split(/ {2,}/))).toEqual([
    ['cpu (default)', 'crashed'],
    ['wasm', 'works', 'CPU', expect.stringMatching(/^\d+\.\d$/)],
    ['webgpu', 'crashed'],
    ['cuda', 'crashed'],
    ['tfjs', 'absent'],
  ]);
  expect(stdout).toContain('The cpu back end crashed its process (SIGKILL).');
  expect(stdout).toContain('To get it: npm install @tensorflow/tfjs');
  expect([status, stderr]).toEqual([2, 'oade: The cpu back end does not work here. Pass --backend wasm.\n']);
});

it('knows that wasm is the default without cpu, and that a runtime which computes nothing has failed', async () => {
  const hollow = `export const env = { wasm: {} }; export class Tensor {}
    export const InferenceSession = { create: async () => { throw new Error('no kernels'); } };`;
  const broken = replacing({ 'onnxruntime-node': MISSING, 'onnxruntime-web': hollow, '@tensorflow/tfjs': MISSING });
  const { status, stdout } = await oade('doctor --json', broken);
  const report = JSON.parse(stdout);
  expect([status, report.default]).toEqual([2, 'wasm']);
  expect(report.backends.map((one) => one.status)).toEqual(['absent', 'failed', 'absent', 'absent', 'absent']);
  expect(report.backends[1].notes).toEqual([expect.stringContaining('no kernels')]);
});

it.runIf(/swiftshader/.test(process.env.VK_ICD_FILENAMES))('says when a GPU is a software one', async () => {
  expect(await output('doctor --backend webgpu')).toMatch(/^webgpu +works +software GPU +\d.*far slower than cpu/ms);
});
