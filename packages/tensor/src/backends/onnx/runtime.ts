import type * as Ort from 'onnxruntime-web';
import type { Backend, Executable, Graph } from '../backend.js';
import { lowerToOnnx } from './lower.js';
import { encodeModel } from './protobuf.js';
import { SessionCache } from './sessions.js';

/** What onnxruntime-node and onnxruntime-web have in common. */
export type OnnxRuntime = Pick<typeof Ort, 'InferenceSession' | 'Tensor' | 'env'>;

export function onnxBackend(name: 'cpu' | 'wasm', ort: OnnxRuntime, threads: number): Backend {
  const sessions = new SessionCache((model) =>
    ort.InferenceSession.create(model, {
      executionProviders: [name],
      intraOpNumThreads: threads,
      graphOptimizationLevel: 'extended',
      logSeverityLevel: 3,
      // Each session has its own threads, which would otherwise keep spinning while another session runs.
      extra: { session: { force_spinning_stop: '1' } },
    }),
  );

  function prepare(graph: Graph): Executable {
    const lowered = lowerToOnnx(graph);
    const { inputs, outputs } = lowered;
    const model = encodeModel(lowered);
    return {
      run: (feeds) =>
        sessions.use(model, async (session) => {
          const named = inputs.map((value, i) => [value.name, new ort.Tensor('float32', feeds[i], value.shape)]);
          const results = await session.run(Object.fromEntries(named));
          return outputs.map((value) => results[value.name].data as Float32Array);
        }),
      release: () => sessions.release(model),
    };
  }
  return { name, prepare };
}
