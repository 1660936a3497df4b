import * as t from '@oade/tensor';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { lowerToOnnx } from '../src/backends/onnx/lower.js';
import { encodeModel } from '../src/backends/onnx/protobuf.js';
import { cpu, evaluate, expectClose, spread, webgpu } from './helpers.js';

// After the helpers, which turn its telemetry off.
const { InferenceSession } = (await import('onnxruntime-node')).default;

afterEach(() => vi.restoreAllMocks());

/** A step of descent on `weight`, which also reads a variable that is never updated. */
function descent(backend) {
  const [weight, target] = [0, 8].map((value) => t.variable(new Float32Array(3).fill(value), [3]));
  const error = t.sub(target, weight);
  const updates = [[weight, t.add(weight, t.mul(error, 0.5))]];
  return { weight, program: t.compile(backend, { loss: t.sumSquares(error) }, { updates }) };
}

/** Records where the inputs and the outputs of each of onnxruntime's runs are. */
function watchRuns() {
  const { run } = InferenceSession.prototype;
  const runs = [];
  const places = (tensors) => Object.values(tensors).map(({ location }) => location);
  vi.spyOn(InferenceSession.prototype, 'run').mockImplementation(async function (feeds) {
    const results = await run.call(this, feeds);
    runs.push(`${places(feeds)} → ${places(results).sort()}`);
    return results;
  });
  return runs;
}

test('on cpu, a variable that is never updated is not copied', async () => {
  const runs = watchRuns();
  await descent(cpu).program.run();
  expect(runs).toEqual(['cpu,cpu → cpu,cpu']);
});

describe.runIf(webgpu)('on webgpu', () => {
  test('variables stay on the device between runs, and are fetched only when they are read', async () => {
    const runs = watchRuns();
    const { weight, program } = descent(webgpu);
    for (let step = 0; step < 3; step++) await program.run();
    expect([await program.read(weight), await program.read(weight)]).toEqual(Array(2).fill(Float32Array.of(7, 7, 7)));
    expect((await program.run()).loss).toEqual(Float32Array.of(3));
    const step = 'gpu-buffer,gpu-buffer → cpu,gpu-buffer,gpu-buffer';
    const read = 'gpu-buffer,gpu-buffer → cpu,cpu';
    expect(runs).toEqual(['cpu,cpu → cpu,gpu-buffer,gpu-buffer', step, step, read, step]);
  });

  test('an operator that WebGPU lacks is refused, and does not fall back to the CPU', async () => {
    const create = vi.spyOn(InferenceSession, 'create');
    const x = t.input('x', [3]);
    const outputs = t.gradients(t.sum(t.abs(x)), [x]);
    expect(await evaluate(webgpu, outputs, { x: Float32Array.of(-2, 0, 2) })).toEqual([Float32Array.of(-1, 0, 1)]);
    const [[, options]] = create.mock.calls;
    const withSign = encodeModel(lowerToOnnx({ feeds: [x], outputs }));
    await expect(InferenceSession.create(withSign, options)).rejects.toThrow(/fallback to CPU EP .* disabled/);
  });

  test('graphs past the limits of one workgroup or one shader agree with cpu', async () => {
    const [a, b] = [t.input('a', [70, 36]), t.input('b', [36, 70])];
    const [dataA, dataB] = spread([a.shape, b.shape]);
    const product = t.matmul(a, b);
    const manyParts = t.concat(t.split(a, 0, Array(70).fill(1)).reverse(), 1);
    const long = t.reshape(t.abs(a), [-1]);
    const outputs = [
      product,
      manyParts,
      t.softmax(long, 0),
      t.cumsum(long, 0),
      t.max(product),
      t.sum(t.square(product), 1),
    ];
    const [wanted, found] = await Promise.all([cpu, webgpu].map((on) => evaluate(on, outputs, { a: dataA, b: dataB })));
    for (const i of outputs.keys()) expectClose(found[i], wanted[i], 1e-4);
  });

  test('products of many small matrices agree with cpu', async () => {
    const [a, b] = [t.input('a', [40, 2, 3, 5]), t.input('b', [40, 2, 5, 7])];
    const [dataA, dataB] = spread([a.shape, b.shape]);
    const stored = (x, transposed) => (transposed ? t.reshape(x, [40, 2, x.shape[3], x.shape[2]]) : x);
    const outputs = [false, true].flatMap((transposeA) =>
      [false, true].map((transposeB) =>
        t.matmul(stored(a, transposeA), stored(b, transposeB), { transposeA, transposeB }),
      ),
    );
    const [wanted, found] = await Promise.all([cpu, webgpu].map((on) => evaluate(on, outputs, { a: dataA, b: dataB })));
    for (const i of outputs.keys()) expectClose(found[i], wanted[i]);
  });

  test.runIf(/swiftshader/.test(process.env.VK_ICD_FILENAMES))(
    'a software GPU is named, and never chosen',
    async () => {
      const onWarning = vi.fn();
      expect((await t.openBackend({ threads: 1, onWarning })).name).toBe('cpu');
      expect((await t.openBackend({ backend: 'webgpu', onWarning })).gpu).toBe('software');
      expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/software GPU.*slower than cpu/)]]);
    },
  );
});
