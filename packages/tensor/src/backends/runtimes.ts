import type * as Tfjs from '@tensorflow/tfjs';
import { hasNative, loadCuda, loadNative, loadTfjsGpu, loadWasm, loadWebGpu, webGpuKind } from '#native';
import { add } from '../ops/elementwise.js';
import { input } from '../ops/sources.js';
import { compile } from '../program.js';
import type { Backend, BackendName } from './backend.js';
import { onnxBackend } from './onnx/runtime.js';
import { tfjsBackend } from './tfjs.js';

export interface Loaded {
  readonly backend: Backend;
  /** Why it is slower than its user may expect. */
  readonly warning?: string;
}

interface Runtime {
  /** How to get it. */
  readonly remedy: string;
  load(threads: number): Promise<Loaded>;
}

/** The first line of an error, without the failed assertion that onnxruntime puts before its reason. */
export const reasonOf = ({ message }: Error): string => message.split('\n')[0].replace(/^.* was false\. /, '');

/** A runtime reaches for its device only with its first graph, so one that loads may still not work. */
async function tried(backend: Backend): Promise<Backend> {
  // Not released: with its last session, WebGPU would close the device and drop every compiled shader.
  const { y } = await compile(backend, { y: add(input('x', [1]), 1) }).run({ x: Float32Array.of(2) });
  if (y[0] !== 3) throw new Error(`it made ${y[0]} of 2 + 1`);
  return backend;
}

async function openWebGpu(): Promise<Loaded> {
  const backend = await tried(onnxBackend('webgpu', await loadWebGpu(), 1));
  const gpu = await webGpuKind();
  const warning = `The webgpu back end has only a software GPU, which is far slower than ${hasNative ? 'cpu' : 'wasm'}.`;
  return { backend: { ...backend, gpu }, ...(gpu === 'software' && { warning }) };
}

async function openTfjsGpu(): Promise<Loaded | undefined> {
  const tf = (await loadTfjsGpu()) as typeof Tfjs | undefined;
  if (!tf) return undefined;
  const backend = await tried(tfjsBackend(tf)).catch((error: Error) => {
    // On Node 23 and later it loads and then fails. By then it has taken over the engine that it shares with tfjs.
    tf.removeBackend('tensorflow');
    throw error;
  });
  const warning = '@tensorflow/tfjs-node-gpu found no GPU, and computes on the CPU. It needs CUDA 11.2 and cuDNN 8.';
  return { backend, ...(!backend.gpu && { warning }) };
}

async function openTfjs(): Promise<Loaded> {
  let warning: string | undefined;
  try {
    const native = await openTfjsGpu();
    if (native) return native;
  } catch (error) {
    warning = `@tensorflow/tfjs-node-gpu did not load (${reasonOf(error as Error)}). Using the slower @tensorflow/tfjs.`;
  }
  const tf = await import('@tensorflow/tfjs');
  await tf.ready();
  return { backend: tfjsBackend(tf), warning };
}

const INSTALL_NATIVE = 'ONNXRUNTIME_NODE_INSTALL=skip npm install onnxruntime-node';

export const RUNTIMES: Readonly<Record<BackendName, Runtime>> = {
  cpu: {
    remedy: INSTALL_NATIVE,
    load: async (threads) => ({ backend: onnxBackend('cpu', await loadNative(), threads) }),
  },
  wasm: {
    remedy: 'npm install onnxruntime-web',
    async load(threads: number): Promise<Loaded> {
      const ort = await loadWasm();
      ort.env.wasm.numThreads ??= threads;
      return { backend: onnxBackend('wasm', ort, threads) };
    },
  },
  webgpu: {
    remedy: hasNative
      ? `a GPU with its driver (on Linux, x64 with Vulkan and libvulkan1), and ${INSTALL_NATIVE}`
      : 'a browser that has WebGPU turned on, and a page served over HTTPS or from localhost',
    load: openWebGpu,
  },
  cuda: {
    remedy:
      'Linux x64 with an NVIDIA GPU, CUDA 12 and cuDNN 9, and ONNXRUNTIME_NODE_INSTALL=cuda12 npm rebuild onnxruntime-node',
    load: async (threads) => ({
      backend: { ...(await tried(onnxBackend('cuda', await loadCuda(), threads))), gpu: 'hardware' },
    }),
  },
  tfjs: { remedy: 'npm install @tensorflow/tfjs', load: openTfjs },
};
