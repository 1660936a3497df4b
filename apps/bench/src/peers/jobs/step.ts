// Takes turns at one of the steps of suites/step.ts, or at a bare matrix product.
import { type FitControl, Random } from '@oade/core';
import { adamW, dense, initialWeights, type Loss, train } from '@oade/nn';
import {
  compile,
  input,
  matmul,
  mean,
  mul,
  openBackend,
  relu,
  sigmoid,
  slice,
  softplus,
  sub,
  withGradient,
} from '@oade/tensor';
import { fitTwin, type TwinCase } from '../twins.js';
import { takeTurns } from './job.js';

export interface MlpCase {
  readonly widths: readonly number[];
  readonly batch: number;
}

type Job = (MlpCase | TwinCase | { readonly side: number }) & { readonly steps: number; readonly threads: number };

const job: Job = JSON.parse(process.argv[2]);
const backend = await openBackend({ backend: 'cpu', threads: job.threads });
const random = new Random(0);
const normals = (length: number): Float32Array => Float32Array.from({ length }, () => random.normal());

function trainMlp({ widths, batch }: MlpCase, control: FitControl): Promise<unknown> {
  const [first, last] = [widths[0], widths[widths.length - 1]];
  const loss: Loss = (params, inputs) => {
    let h = inputs('x', [batch, first]);
    for (const [l, units] of widths.slice(1).entries()) h = dense(params, `layer${l}`, l > 0 ? relu(h) : h, units);
    const y = inputs('y', [batch, last]);
    return mean(withGradient(sub(softplus(h), mul(h, y)), h, (g) => mul(g, sub(sigmoid(h), y))));
  };
  const rows = { x: normals(batch * first), y: Float32Array.from({ length: batch * last }, () => random.integer(2)) };
  const weights = initialWeights((params) => loss(params, input, true), random);
  // Eight steps a call, as in a long fit.
  const run = { optimizer: adamW(), learningRate: 1e-3, steps: 1e9, checkEvery: 1e9, stepsPerCall: 8 };
  return train({ ...control, ...run, backend, weights, loss, nextBatch: () => rows });
}

async function multiply(side: number, { signal, onProgress }: FitControl): Promise<void> {
  const [a, b] = ['a', 'b'].map((name) => input(name, [side, side]));
  const program = compile(backend, { line: slice(matmul(a, b), 0, 0, 1) });
  const factors = { a: normals(side * side), b: normals(side * side) };
  for (let step = 1; !signal?.aborted; step++) {
    await program.run(factors);
    onProgress?.({ step, loss: 0, fraction: 0, seconds: 0 });
  }
}

await takeTurns(job.steps, (control) => {
  if ('side' in job) return multiply(job.side, control);
  return 'widths' in job ? trainMlp(job, control) : fitTwin(job, { ...control, threads: job.threads });
});
