import type * as Tfjs from '@tensorflow/tfjs';
import {
  cudaRemedy,
  hasNative,
  loadCuda,
  loadNative,
  loadTfjsGpu,
  loadWasm,
  loadWebGpu,
  nativeRemedy,
  webGpuKind,
} from '#native';
import { BackendError } from '../errors.js';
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

const GET_DRIVER = "install your GPU's driver. Linux needs x64, the Vulkan driver and its loader (libvulkan1).";
const GET_BROWSER = 'use a browser that has WebGPU turned on, and serve the page over HTTPS or from localhost.';

/** The first line of an error, without the failed assertion that onnxruntime puts before its reason. */
const reasonOf = ({ message }: Error): string => message.split('\n')[0].replace(/^.* was false\. /, '');

/** Turns the failure of a step of loading into an error that says how to get past that step. */
const orSay = <T>(name: BackendName, remedy: string, step: Promise<T>): Promise<T> =>
  step.catch((cause: Error) => {
    throw new BackendError(`The ${name} back end did not load (${reasonOf(cause)}).\nTo get it: ${remedy}`, { cause });
  });

/** A runtime reaches for its device only with its first graph, so one that loads may still not work. */
async function tried(backend: Backend): Promise<Backend> {
  // Not released: with its last session, WebGPU would close the device and drop every compiled shader.
  const { y } = await compile(backend, { y: add(input('x', [1]), 1) }).run({ x: Float32Array.of(2) });
  if (y[0] !== 3) throw new Error(`it made ${y[0]} of 2 + 1`);
  return backend;
}

async function openCpu(threads: number): Promise<Loaded> {
  return { backend: onnxBackend('cpu', await orSay('cpu', nativeRemedy(), loadNative()), threads) };
}

async function openWasm(threads: number): Promise<Loaded> {
  const ort = await orSay('wasm', 'npm install onnxruntime-web', loadWasm());
  ort.env.wasm.numThreads ??= threads;
  return { backend: onnxBackend('wasm', ort, threads) };
}

async function openCuda(threads: number): Promise<Loaded> {
  const ort = await orSay('cuda', nativeRemedy(), loadCuda());
  const backend = await orSay('cuda', cudaRemedy(), tried(onnxBackend('cuda', ort, threads)));
  return { backend: { ...backend, gpu: 'hardware' } };
}

async function openWebGpu(): Promise<Loaded> {
  const ort = await orSay('webgpu', hasNative ? nativeRemedy() : GET_BROWSER, loadWebGpu());
  const backend = await orSay('webgpu', hasNative ? GET_DRIVER : GET_BROWSER, tried(onnxBackend('webgpu', ort, 1)));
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
  const tf = await orSay('tfjs', 'npm install @tensorflow/tfjs', import('@tensorflow/tfjs'));
  await tf.ready();
  return { backend: tfjsBackend(tf), warning };
}

export const RUNTIMES: Readonly<Record<BackendName, (threads: number) => Promise<Loaded>>> = {
  cpu: openCpu,
  wasm: openWasm,
  webgpu: openWebGpu,
  cuda: openCuda,
  tfjs: openTfjs,
};
