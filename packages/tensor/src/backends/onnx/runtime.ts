import type * as Ort from 'onnxruntime-web';
import { input } from '../../ops/sources.js';
import { takingTurns } from '../../turns.js';
import { type Backend, type Executable, type Graph, isOnHost, type Value } from '../backend.js';
import { DeviceState } from '../device-state.js';
import { type Dialect, lowerToOnnx } from './lower.js';
import { encodeModel, type OnnxGraph } from './protobuf.js';
import { SessionCache, type Source } from './sessions.js';

/** What onnxruntime-node and onnxruntime-web have in common. */
export type OnnxRuntime = Pick<typeof Ort, 'InferenceSession' | 'Tensor' | 'env'>;

export type Provider = 'cpu' | 'wasm' | 'webgpu' | 'cuda';

const DIALECT_OF: Record<Provider, Dialect> = { cpu: 'cpu', wasm: 'cpu', webgpu: 'webgpu', cuda: 'standard' };

type Data = Float32Array | Ort.Tensor;

interface Compiled extends Source, Pick<OnnxGraph, 'inputs' | 'outputs'> {}

interface Session<Feed> {
  run(feeds: readonly Feed[], graph?: Graph): Promise<Feed[]>;
  release(): Promise<void>;
}

function sessionOptions(
  provider: Provider,
  threads: number,
  kept: readonly string[],
): Ort.InferenceSession.SessionOptions {
  return {
    executionProviders: [provider],
    intraOpNumThreads: threads,
    graphOptimizationLevel: 'extended',
    logSeverityLevel: 3,
    ...(kept.length > 0 && { preferredOutputLocation: Object.fromEntries(kept.map((name) => [name, 'gpu-buffer'])) }),
    extra: {
      // It would undo the transposes that the cpu dialect makes on purpose.
      ...(DIALECT_OF[provider] === 'cpu' && { optimization: { disable_specified_optimizers: 'GemmTransposeFusion' } }),
      session: {
        // Each session has its own threads, which would otherwise keep spinning while another session runs.
        force_spinning_stop: '1',
        // An operator that WebGPU lacks is then an error, and not a silent trip to the CPU and back.
        ...(provider === 'webgpu' && { disable_cpu_ep_fallback: '1' }),
      },
    },
  };
}

export function onnxBackend(name: Provider, ort: OnnxRuntime, threads: number): Backend {
  // onnxruntime-node has no handle for CUDA's memory.
  const keepsState = name === 'webgpu';
  const sessions = new SessionCache<Session<Value>>();
  // onnxruntime-web allows one run at a time, and no session may be released in the middle of one.
  const inTurn = takingTurns();

  function translate(graph: Graph): Compiled {
    const lowered = lowerToOnnx(graph, DIALECT_OF[name]);
    const { inputs, outputs } = lowered;
    return { model: encodeModel(lowered), kept: keepsState ? (graph.kept ?? 0) : 0, inputs, outputs };
  }

  async function start({ model, kept, inputs, outputs }: Compiled): Promise<Session<Data>> {
    const names = outputs.map((value) => value.name);
    const session = await ort.InferenceSession.create(model, sessionOptions(name, threads, names.slice(0, kept)));
    return {
      async run(feeds): Promise<Data[]> {
        const tensors = feeds.map((feed, i) =>
          isOnHost(feed) ? new ort.Tensor('float32', feed, inputs[i].shape) : feed,
        );
        const results = await session.run(Object.fromEntries(inputs.map((value, i) => [value.name, tensors[i]])));
        return names.map((output, i) => (i < kept ? results[output] : (results[output].data as Float32Array)));
      },
      release: () => session.release(),
    };
  }

  async function startKeeping(compiled: Compiled): Promise<Session<Value>> {
    const session = await start(compiled);
    // Asking onnxruntime-node for a GPU tensor's data aborts the process, so a graph that only copies reads them.
    const copies = compiled.outputs.slice(0, compiled.kept).map((value) => input(value.name, value.shape));
    let reader: Session<Data> | undefined;
    async function download(tensors: readonly Ort.Tensor[]): Promise<Float32Array[]> {
      reader ??= await start(translate({ feeds: copies, outputs: copies }));
      return (await reader.run(tensors)) as Float32Array[];
    }
    const state = new DeviceState<Ort.Tensor>({ download, free: (tensor) => tensor.dispose() }, inTurn);
    return {
      run: (feeds, graph) => state.run(graph as Graph, feeds, session.run),
      async release(): Promise<void> {
        // A tensor that is freed after its session crashes the process.
        await state.vacate();
        await reader?.release();
        await session.release();
      },
    };
  }

  function prepare(graph: Graph): Executable {
    const compiled = translate(graph);
    const create = async (): Promise<Session<Value>> =>
      compiled.kept > 0 ? startKeeping(compiled) : (start(compiled) as Promise<Session<Float32Array>>);
    return {
      run: (feeds) => inTurn(async () => (await sessions.get(compiled, create)).run(feeds, graph)),
      release: () => inTurn(() => sessions.release(compiled)),
    };
  }
  return { name, keepsState, prepare };
}
