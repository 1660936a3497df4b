import { Random } from '@oade/core';
import { adamW, dense, initialWeights, type Loss, train } from '@oade/nn';
import { type BackendName, input, mean, mul, openBackend, relu, softplus, sub } from '@oade/tensor';
import { serve, timeRounds } from './job.js';

interface Job {
  readonly widths: readonly number[];
  readonly batch: number;
  readonly steps: number;
  readonly rounds: number;
  readonly stepsPerCall?: number;
  readonly backend: BackendName;
  readonly threads: number;
}

await serve(async (job: Job) => {
  const { widths, batch, stepsPerCall } = job;
  const [first, last] = [widths[0], widths[widths.length - 1]];
  const loss: Loss = (params, inputs) => {
    let h = inputs('x', [batch, first]);
    for (const [l, units] of widths.slice(1).entries()) h = dense(params, `layer${l}`, l > 0 ? relu(h) : h, units);
    return mean(sub(softplus(h), mul(h, inputs('y', [batch, last]))));
  };
  const random = new Random(0);
  const x = Float32Array.from({ length: batch * first }, () => random.normal());
  const y = Float32Array.from({ length: batch * last }, () => random.integer(2));
  const weights = initialWeights((params) => loss(params, input, true), random);
  const backend = await openBackend(job);
  const steps = job.steps * (job.rounds + 1);
  const plan = {
    backend,
    weights,
    loss,
    optimizer: adamW(),
    learningRate: 1e-3,
    steps,
    checkEvery: steps,
    stepsPerCall,
  };
  return timeRounds(job, (control) => train({ ...control, ...plan, nextBatch: () => ({ x, y }) }));
});
