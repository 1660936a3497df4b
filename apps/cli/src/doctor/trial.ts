// A process of its own, which tries one back end and sends its finding to the process that started it.
import { Random } from '@oade/core';
import { adamW, dense, initialWeights, type Loss, train } from '@oade/nn';
import { type Backend, BackendError, input, mean, openBackend, relu, square, sub } from '@oade/tensor';
import { type Finding, STEP, type Trial } from './finding.js';

const TIMED_SECONDS = 0.3;
const MAX_STEPS = 1e6;
const { widths, batch, stepsPerCall } = STEP;
const [INPUTS, ...LAYERS] = widths;
const OUTPUTS = LAYERS[LAYERS.length - 1];

const loss: Loss = (params, inputs) => {
  const x = inputs('x', [batch, INPUTS]);
  const guess = LAYERS.reduce((h, units, k) => dense(params, `layer${k}`, k > 0 ? relu(h) : h, units), x);
  return mean(square(sub(guess, inputs('y', [batch, OUTPUTS]))));
};

/** The median over calls, leaving out the first, which compiles the graph. */
async function millisecondsPerStep(backend: Backend, seed: number): Promise<number> {
  const random = new Random(seed);
  const [x, y] = [INPUTS, OUTPUTS].map((width) => Float32Array.from({ length: batch * width }, () => random.uniform()));
  const calls: { seconds: number; loss: number }[] = [];
  const enough = new AbortController();
  const { recoveries } = await train({
    backend,
    loss,
    stepsPerCall,
    weights: initialWeights((params) => loss(params, input, true), random),
    optimizer: adamW(),
    learningRate: 1e-3,
    steps: MAX_STEPS,
    nextBatch: () => ({ x, y }),
    signal: enough.signal,
    onProgress(progress) {
      calls.push(progress);
      if (progress.seconds - calls[0].seconds > TIMED_SECONDS) enough.abort();
    },
  });
  if (recoveries > 0 || !(calls[calls.length - 1].loss < calls[0].loss)) throw new Error('the loss did not fall');
  const lengths = calls.slice(1).map(({ seconds }, i) => seconds - calls[i].seconds);
  return (1000 * lengths.sort((a, b) => a - b)[(lengths.length - 1) >> 1]) / stepsPerCall;
}

async function attempt({ backend: name, threads, seed }: Trial): Promise<Finding> {
  const notes: string[] = [];
  try {
    const backend = await openBackend({ backend: name, threads, onWarning: (message) => notes.push(message) });
    const time = await millisecondsPerStep(backend, seed);
    return { name, status: 'works', gpu: backend.gpu, millisecondsPerStep: Number(time.toPrecision(3)), notes };
  } catch (error) {
    if (error instanceof BackendError) return { name, status: 'absent', notes: [error.message] };
    const reason = (error instanceof Error ? error.message : String(error)).split('\n')[0];
    return { name, status: 'failed', notes: [...notes, `The ${name} back end loaded, but did not train (${reason}).`] };
  }
}

process.send?.(await attempt(JSON.parse(process.argv[2])));
