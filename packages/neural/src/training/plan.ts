import type { Weights } from '@oade/core';
import {
  adadelta,
  adagrad,
  adamW,
  constantRate,
  cosineDecay,
  linearDecay,
  muon,
  nesterov,
  type Optimizer,
  type TrainingOptions,
  type TrainOptions,
  withWarmup,
} from '@oade/nn';

const SCHEDULES = { constant: constantRate, linear: linearDecay, cosine: cosineDecay };

export function optimizerOf({ optimizer, momentum, epsilon, weightDecay }: TrainingOptions): Optimizer {
  switch (optimizer) {
    case 'adamw':
      return adamW({ beta1: momentum, epsilon, weightDecay });
    case 'muon':
      return muon({ beta1: momentum, epsilon, weightDecay });
    case 'nesterov':
      return nesterov({ momentum, weightDecay });
    case 'adagrad':
      return adagrad({ epsilon, weightDecay });
    case 'adadelta':
      return adadelta({ decay: momentum, epsilon, weightDecay });
  }
}

const LARGE_NETWORK = 4e6;

// Unrolling costs compile time, which a short run does not earn back.
function stepsPerCall(steps: number, size: number): number {
  if (size > LARGE_NETWORK) return steps >= 200 ? 4 : 1;
  if (steps >= 1000) return steps >= 4000 ? 8 : 4;
  return steps > 100 ? 2 : 1;
}

/** The arguments of `train` that a family's options decide. */
export function trainingPlan(
  options: TrainingOptions,
  weights: Weights,
  maxStepsPerCall = Infinity,
): Omit<TrainOptions, 'backend' | 'loss' | 'nextBatch'> {
  const { steps, warmup } = options;
  const schedule = SCHEDULES[options.schedule];
  const size = Object.values(weights).reduce((total, { data }) => total + data.length, 0);
  return {
    weights,
    optimizer: optimizerOf(options),
    learningRate: options.learningRate,
    schedule: withWarmup(schedule, Math.min(0.25, warmup / steps)),
    steps,
    clipNorm: options.clipNorm || undefined,
    averageOver: options.averageOver || undefined,
    checkEvery: options.checkEvery || undefined,
    patience: options.patience || undefined,
    plateau: options.plateau,
    stepsPerCall: Math.min(maxStepsPerCall, stepsPerCall(steps, size)),
  };
}
